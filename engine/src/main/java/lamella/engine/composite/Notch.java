package lamella.engine.composite;

import java.util.List;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.ConcreteClass;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A notch in the web, filled by the slab's concrete. It stays linear until it fails, so one slip modulus serves.
 *
 * @param front the timber before the first notch
 * @param between the timber between two notches
 * @param angle of the concrete strut
 */
record Notch(
        double width,
        double depth,
        double length,
        double front,
        double between,
        double angle,
        double fck,
        double service)
        implements Connector {
    private static final String RULES = "Composites thesis 2.3.2.2";
    private static final Formula WIDTH = Formula.define("Width of the notch", "b = min(b_N, b_2, b_1)", Unit.MM, RULES);
    private static final Formula SHALLOW =
            Formula.define("Slip modulus, to 30 mm deep", "K_ser = 1000 [N/mm²] * b", Unit.N_PER_MM, RULES);
    private static final Formula DEEP =
            Formula.define("Slip modulus, over 30 mm deep", "K_ser = 1500 [N/mm²] * b", Unit.N_PER_MM, RULES);
    private static final Formula LINEAR =
            Formula.define("Slip modulus for strength", "K_u = K_ser", Unit.N_PER_MM, RULES);
    private static final Formula BETWEEN =
            Formula.define("Timber between two notches", "l_s = s_min - l_N", Unit.MM, "Geometry");
    private static final Formula ANGLE = Formula.define(
                    "Angle of the strut",
                    "θ = max(θ_0, atan((h_1 + h_N) / (2 * (l_N + l_s))), atan(h_N / l_N))",
                    Unit.DEGREE,
                    "Composites thesis (45)")
            .marked(Basis.RECALLED);
    private static final Formula CRACKING = Formula.define(
            "Reduction for cracking", "ν = 0.6 * (1 - f_ck / 250 [MPa])", Unit.NONE, "EN 1992-1-1 (6.6N)");
    private static final Formula CONCRETE_SHEAR = Formula.define(
            "Shear of the concrete",
            "F_c,v = ν * f_cd * b * l_N / (1 / tan(θ) + tan(θ))",
            Unit.KN,
            "Composites thesis (38), (42)");
    private static final Formula CONCRETE_CRUSHING =
            Formula.define("Crushing of the concrete", "F_c,c = f_cd * b * h_N", Unit.KN, "Composites thesis (39)");
    private static final Formula TIMBER_SHEAR = Formula.define(
                    "Shear of the timber",
                    "F_t,v = k_cr * f_v,d * b * min(l_V, l_s, 8 * h_N)",
                    Unit.KN,
                    "Composites thesis (40)")
            .marked(Basis.RECALLED);
    private static final Formula TIMBER_CRUSHING =
            Formula.define("Crushing of the timber", "F_t,c = f_c,0,d * b * h_N", Unit.KN, "Composites thesis (41)");
    private static final Formula LEAST = Formula.define(
            "Design resistance", "F_v,Rd = min(F_c,v, F_c,c, F_t,v, F_t,c)", Unit.KN, "Composites thesis 3.5.3.2");
    private static final Term LARGEST_FORCE =
            new Term("Largest force on a notch at any age and load", "F_v,Ed", Unit.KN, "The fastener checks");
    private static final Term FRONT =
            new Term("Timber that the layout leaves before the first notch", "l_V", Unit.MM, "Geometry");
    private static final Formula TIE = Formula.define(
            "Force in the uplift tie", "F_t,Ed = max(0.1, tan(θ)) * F_v,Ed", Unit.KN, "Composites thesis (44)");

    private static final Remark CUTS_THROUGH =
            Remark.of("A notch {} deep cuts through the web of {}; it must be shallower.", Unit.MM, Unit.MM);
    private static final Remark OVERLAP = Remark.of(
            "Notches {} long run into each other at a spacing of {}; the spacing must be more than their length.",
            Unit.MM,
            Unit.MM);
    private static final Remark AT_SUPPORT = Remark.of(
            "A notch {} long with its centre {} from a support leaves no timber before it; the centre must be more than half its length away.",
            Unit.MM,
            Unit.MM);
    private static final Remark NEAR_SUPPORT = Remark.of(
            "The layout leaves {} of timber between a support and the nearest notch, and l_V is cut to that.", Unit.MM);
    private static final Remark SHORT = Remark.rule("The notch is {} long; it needs 150 mm.", Unit.MM);
    private static final Remark TOO_SHALLOW =
            Remark.rule("The notch is {} deep; it needs 20 mm, and its slip modulus is not known below that.", Unit.MM);
    private static final Remark SHORT_FRONT =
            Remark.rule("The timber before the first notch is {} long; it needs 8 h_N = {}.", Unit.MM, Unit.MM);
    private static final Remark WEAK_TIMBER = Remark.rule("Notches need at least C24 or GL24h.");
    private static final Remark WEAK_CONCRETE =
            Remark.of("The composites thesis recommends at least C25/30 for notches.");
    private static final Remark NO_ROOM = Remark.of(
            "With {} of timber before the first notch at each end, the span of {} has no room for two notches {} apart.",
            Unit.MM,
            Unit.M,
            Unit.MM);
    private static final Remark TOO_MANY =
            Remark.of("The span would take more than {} notches; space them further apart.", Unit.NONE);
    private static final Remark EXPOSED = Remark.rule("Notches are allowed in service classes 1 and 2 only.");

    /** Null, with the sheet marked invalid, where the notches cannot be cut. */
    static @Nullable Notch of(Sheet sheet, StrengthClass timber, ConcreteClass concrete, Spacing spacing) {
        double depth = sheet.get(Inputs.NOTCH_DEPTH);
        double length = sheet.get(Inputs.NOTCH_LENGTH);
        double front = front(sheet, spacing);
        if (depth >= sheet.get(Inputs.WEB_HEIGHT)) {
            sheet.invalid(CUTS_THROUGH, depth, sheet.get(Inputs.WEB_HEIGHT));
        } else if (spacing.closest() <= length) {
            sheet.invalid(OVERLAP, length, spacing.closest());
        } else if (front <= 0) {
            sheet.invalid(AT_SUPPORT, length, front + length / 2);
        } else if (spacing.count() == 0) {
            sheet.invalid(NO_ROOM, front, sheet.get(Inputs.SPAN), spacing.closest());
        } else if (spacing.count() > NotchRow.MOST) {
            sheet.invalid(TOO_MANY, NotchRow.MOST);
        }
        if (sheet.isInvalid()) {
            return null;
        }
        noteRules(sheet, timber, depth, length, front);
        if (concrete.fck() < 25) {
            sheet.note(WEAK_CONCRETE);
        }
        double width = width(sheet, sheet);
        double service = (depth <= 30 ? SHALLOW : DEEP).of(sheet, width);
        double between = BETWEEN.of(sheet, spacing.closest(), length);
        double angle =
                ANGLE.of(sheet, sheet.get(Inputs.STRUT_ANGLE), sheet.get(Inputs.SLAB_HEIGHT), depth, length, between);
        return new Notch(width, depth, length, front, between, angle, concrete.fck(), LINEAR.of(sheet, service));
    }

    static double width(Sheet sheet, Recorder working) {
        return WIDTH.of(
                working, sheet.get(Inputs.NOTCH_WIDTH), sheet.get(Inputs.WEB_WIDTH), sheet.get(Inputs.SLAB_WIDTH));
    }

    /** The frame knows where its first notch is, and the beam is taken to end at its support. */
    static double front(Sheet sheet, Spacing spacing) {
        List<Double> positions = spacing.positions();
        if (positions.isEmpty()) {
            return sheet.get(Inputs.END_LENGTH);
        }
        double nearest = Math.min(positions.get(0), sheet.get(Inputs.SPAN) - positions.get(positions.size() - 1));
        return Math.min(sheet.get(Inputs.END_LENGTH), nearest - sheet.get(Inputs.NOTCH_LENGTH) / 2);
    }

    @Override
    public double ultimate() {
        return service;
    }

    @Override
    public double steelMass() {
        return 0;
    }

    @Override
    public double resistance(Sheet sheet, Strengths strengths, double concreteStrength) {
        return LEAST.of(
                sheet,
                CONCRETE_SHEAR.of(sheet, CRACKING.of(sheet, fck), concreteStrength, width, length, angle),
                CONCRETE_CRUSHING.of(sheet, concreteStrength, width, depth),
                TIMBER_SHEAR.of(
                        sheet,
                        Strengths.crackFactor(sheet, strengths.timber()),
                        strengths.shear(sheet),
                        width,
                        front,
                        between,
                        depth),
                TIMBER_CRUSHING.of(sheet, strengths.compression(sheet), width, depth));
    }

    double tieForce(Recorder working, double force) {
        return TIE.of(working, angle, LARGEST_FORCE.is(working, force));
    }

    /** The least concrete for a notch, C20/25, is the weakest in the table. */
    private static void noteRules(Sheet sheet, StrengthClass timber, double depth, double length, double front) {
        if (length < 150) {
            sheet.note(SHORT, length);
        }
        if (depth < 20) {
            sheet.note(TOO_SHALLOW, depth);
        }
        if (front < 8 * depth - 1e-9) {
            sheet.note(SHORT_FRONT, front, 8 * depth);
        }
        if (timber.fm() < 24 || timber.name().equals("GL24c")) {
            sheet.note(WEAK_TIMBER);
        }
        if (sheet.get(ServiceClass.PARAMETER) == ServiceClass.THREE) {
            sheet.note(EXPOSED);
        }
        if (front < sheet.get(Inputs.END_LENGTH) - 1e-9) {
            sheet.note(NEAR_SUPPORT, FRONT.is(sheet, front));
        }
    }
}
