package lamella.engine.model;

import lamella.engine.quantity.Unit;

/** A quantity along the member or over its depth, or one quantity against another for a single design. */
public final class Profile extends Declared {
    /** An axis of the profile. */
    public record Scale(String symbol, String label, Unit unit) {}

    /** How the profile is drawn. */
    public enum Layout {
        /** Position to the right, quantity up. */
        UPWARD,
        /** Position to the right, quantity down, as deflections and bending moments are drawn. */
        DOWNWARD,
        /** Position downward, quantity to the right, as over a section's depth. */
        OVER_DEPTH,
        /** As UPWARD, with the limit line at 1. */
        UTILISATION
    }

    /** Distance along a member. */
    public static final Scale ALONG = new Scale("x", "Position", Unit.M);

    /** Distance down from the top of a section. */
    public static final Scale BELOW_TOP = new Scale("z", "Depth below the top", Unit.MM);

    private final Scale position;
    private final Scale quantity;
    private final Layout layout;

    private Profile(Naming naming, Scale position, Scale quantity, Layout layout) {
        super(naming);
        this.position = position;
        this.quantity = quantity;
        this.layout = layout;
    }

    /** The label says which load the profile is for: "Deflection at service load". */
    public static Profile of(String key, String label, Scale position, Scale quantity, Layout layout) {
        return new Profile(Naming.of(key, quantity.symbol(), label), position, quantity, layout);
    }

    /** A profile along the member. */
    public static Profile along(String key, String label, Scale quantity, Layout layout) {
        return of(key, label, ALONG, quantity, layout);
    }

    public Profile when(Condition condition) {
        return new Profile(naming.when(condition), position, quantity, layout);
    }

    Profile named(Naming other) {
        return new Profile(other, position, quantity, layout);
    }

    public Scale position() {
        return position;
    }

    public Scale quantity() {
        return quantity;
    }

    public Layout layout() {
        return layout;
    }
}
