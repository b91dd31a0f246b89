package lamella.studies.example;

import lamella.engine.formula.Formula;
import lamella.engine.model.Check;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

public final class PlainBeam {
    static final Quantity HEIGHT = Quantity.of("height", "h", "Height", Unit.MM).slider(100, 300, 200);
    static final Quantity WIDTH = Quantity.of("width", "b", "Width", Unit.MM).slider(40, 160, 80);
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M).slider(2, 8, 4);
    static final Quantity LOAD = Quantity.of("load", "q_d", "Design load", Unit.KN_PER_M)
            .slider(0, 10, 3)
            .atLeast(0);
    static final Quantity STRENGTH =
            Quantity.of("strength", "f_m,d", "Design strength", Unit.MPA).slider(8, 24, 14);
    static final Check BENDING = Check.of("bending", "Bending");
    static final Value STRESS = Value.of("stress", "σ_m,d", "Bending stress", Unit.MPA);

    private static final Formula EDGE =
            Formula.define("Bending stress", "σ_m,d = 3 * q_d * l^2 / (4 * b * h^2)", Unit.MPA, "statics");
    private static final Formula USED = Formula.define("Bending", "η = σ_m,d / f_m,d", Unit.NONE, "EN 1995-1-1 (6.11)");
    private static final Remark DEEP = Remark.of("Beam theory needs a span of at least {}.", Unit.M);

    public static final Model MODEL = Model.named("plain-beam", "Simply supported beam")
            .source("EN 1995-1-1, 6.1.6")
            .limits("Only bending is checked.")
            .group("Geometry", HEIGHT, WIDTH, SPAN)
            .group("Load and material", LOAD, STRENGTH)
            .checks(BENDING)
            .values(STRESS)
            .leading(HEIGHT, SPAN)
            .solvedBy(PlainBeam::solve);

    private PlainBeam() {}

    private static void solve(Sheet sheet) {
        if (sheet.get(SPAN) < 2 * sheet.get(HEIGHT)) {
            sheet.invalid(DEEP, 2 * sheet.get(HEIGHT));
            return;
        }
        sheet.topic(BENDING, "At midspan");
        double stress = EDGE.of(sheet, sheet.get(LOAD), sheet.get(SPAN), sheet.get(WIDTH), sheet.get(HEIGHT));
        sheet.value(STRESS, stress);
        sheet.check(BENDING, USED.of(sheet, stress, sheet.get(STRENGTH)));
    }
}
