package lamella.engine.interaction;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** A section of two layers, 1 on top of 2, whose centroids are {@code lever} apart. */
public record Layers(Layer top, Layer bottom, double lever) {
    public static final Term TOP_MODULUS =
            new Term("Modulus of the top layer, E_0,mean", "E_1", Unit.MPA, "Strength class");
    private static final Term BOTTOM_MODULUS =
            new Term("Modulus of the bottom layer, E_0,mean", "E_2", Unit.MPA, "Strength class");

    private static final Formula TOP_AREA =
            Formula.define("Area of the top layer", "A_1 = b_1 * h_1", Unit.CM2, "EN 1995-1-1 (B.2)");
    private static final Formula BOTTOM_AREA =
            TOP_AREA.as("Area of the bottom layer", "A_1", "A_2", "b_1", "b_2", "h_1", "h_2");
    private static final Formula TOP_INERTIA =
            Formula.define("Second moment of the top layer", "I_1 = b_1 * h_1^3 / 12", Unit.CM4, "EN 1995-1-1 (B.3)");
    private static final Formula BOTTOM_INERTIA =
            TOP_INERTIA.as("Second moment of the bottom layer", "I_1", "I_2", "b_1", "b_2", "h_1", "h_2");
    private static final String LEVER_LABEL = "Distance between the centroids";
    private static final Formula LEVER =
            Formula.define(LEVER_LABEL, "r = (h_1 + h_2) / 2", Unit.MM, "EN 1995-1-1 figure B.1");
    private static final Formula LEVER_OVER_GAP =
            Formula.define(LEVER_LABEL, "r = (h_1 + h_2) / 2 + t", Unit.MM, "EN 1995-1-1 figure B.1");
    private static final Formula NO_BOND = Formula.define(
            "Stiffness with no bond", "EI_0 = E_1 * I_1 + E_2 * I_2", Unit.KNM2, "EN 1995-1-1 (B.1), γ = 0");
    private static final Formula FULL_BOND = Formula.define(
            "Stiffness with full bond",
            "EI_∞ = EI_0 + E_1 * A_1 * E_2 * A_2 * r^2 / (E_1 * A_1 + E_2 * A_2)",
            Unit.KNM2,
            "EN 1995-1-1 (B.1), γ = 1");
    private static final Formula TOP_CREEP =
            Formula.define("Modulus after creep", "E_1 = E_0,mean / (1 + k_def)", Unit.MPA, "EN 1995-1-1 (2.7)");
    private static final Formula BOTTOM_CREEP = TOP_CREEP.as("Modulus after creep", "E_1", "E_2");

    public static Layer top(Recorder working, double width, double height, double modulus) {
        return new Layer(
                width, height, modulus, TOP_AREA.of(working, width, height), TOP_INERTIA.of(working, width, height));
    }

    public static Layer bottom(Recorder working, double width, double height, double modulus) {
        return new Layer(
                width,
                height,
                BOTTOM_MODULUS.is(working, modulus),
                BOTTOM_AREA.of(working, width, height),
                BOTTOM_INERTIA.of(working, width, height));
    }

    /** The layers with a gap between them, such as boarding, that carries nothing. */
    public static Layers of(Recorder working, Layer top, Layer bottom, double gap) {
        return new Layers(
                top,
                bottom,
                gap == 0
                        ? LEVER.of(working, top.height(), bottom.height())
                        : LEVER_OVER_GAP.of(working, top.height(), bottom.height(), gap));
    }

    /** Two timber layers after creep. */
    public Layers afterCreep(Recorder working, double kDef) {
        return afterCreep(working, TOP_CREEP.of(working, top.modulus(), kDef), kDef);
    }

    /** A timber bottom layer after creep, under a top layer that creeps by its own law to {@code topModulus}. */
    public Layers afterCreep(Recorder working, double topModulus, double kDef) {
        return new Layers(
                top.withModulus(topModulus),
                bottom.withModulus(BOTTOM_CREEP.of(working, bottom.modulus(), kDef)),
                lever);
    }

    /**
     * Says that the figures that follow are read from a solution along the beam, for these layers and further inputs.
     * Each of those is a symbol in {@code method} and a figure in {@code inputs}.
     */
    @Internal
    public void solvedBy(Recorder working, Method method, double... inputs) {
        if (working.recording()) {
            new Method(
                            method.text(),
                            Stream.concat(
                                            Stream.of("E_1", "A_1", "I_1", "E_2", "A_2", "I_2", "r"),
                                            method.inputs().stream())
                                    .toList())
                    .use(
                            working,
                            DoubleStream.concat(
                                            DoubleStream.of(
                                                    top.modulus(),
                                                    top.area(),
                                                    top.inertia(),
                                                    bottom.modulus(),
                                                    bottom.area(),
                                                    bottom.inertia(),
                                                    lever),
                                            DoubleStream.of(inputs.clone()))
                                    .toArray());
        }
    }

    public double depth() {
        return lever + (top.height() + bottom.height()) / 2;
    }

    public double noBond(Recorder working) {
        return NO_BOND.of(working, top.modulus(), top.inertia(), bottom.modulus(), bottom.inertia());
    }

    public double fullBond(Recorder working) {
        return FULL_BOND.of(
                working, noBond(working), top.modulus(), top.area(), bottom.modulus(), bottom.area(), lever);
    }
}
