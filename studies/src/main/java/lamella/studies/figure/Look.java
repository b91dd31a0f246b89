package lamella.studies.figure;

import lamella.engine.api.Internal;

/**
 * How a figure is to appear.
 *
 * @param captioned whether it carries its own title and line of settings, as an exported one does
 * @param lit the key of the parameter to pick out, or empty
 */
public record Look(
        Palette palette,
        boolean captioned,
        Framing framing,
        String lit,
        @Internal boolean decimalComma) {
    public static final Look EXPORT = new Look(Palette.LIGHT, true, Framing.AUTOMATIC, "");

    @Internal
    public Look {}

    public Look(Palette palette, boolean captioned, Framing framing, String lit) {
        this(palette, captioned, framing, lit, false);
    }
}
