package lamella.engine.corner;

import static lamella.engine.corner.Inputs.ACROSS_GRAIN;
import static lamella.engine.corner.Inputs.ALONG_GRAIN;
import static lamella.engine.corner.Inputs.HEIGHT;
import static lamella.engine.corner.Inputs.JOINT;
import static lamella.engine.corner.Inputs.TENSION;
import static lamella.engine.corner.Inputs.WIDTH;
import static lamella.engine.corner.Outputs.ALPHA;
import static lamella.engine.corner.Outputs.CLOSING;
import static lamella.engine.corner.Outputs.MODULUS;
import static lamella.engine.corner.Outputs.NEUTRAL_AXIS;
import static lamella.engine.corner.Outputs.OPENING;
import static lamella.engine.corner.Outputs.STRENGTH;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.joint.KneeJoint;
import lamella.engine.model.Model;
import lamella.engine.model.Profile;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** The mean moment at which a right-angled, finger-jointed glulam corner fails in a test, after Komatsu et al. (2001). */
public final class CornerCapacity {
    private static final Profile STRESS = Profile.of(
            "stress",
            "Stress along the joint at failure",
            new Profile.Scale("s", "From the inner corner", Unit.MM),
            new Profile.Scale("σ", "Stress, tension positive", Unit.MPA),
            Profile.Layout.UPWARD);
    public static final Model MODEL = Model.named("corner-capacity", "Test capacity of a corner")
            .source(
                    "Komatsu et al. 2001, as given in Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana, 3.4.6.")
            .limits(
                    "These are mean capacities in a short test, not design values: they hold no safety factor, load duration or size effect.",
                    "The formulas were compared with nine unreinforced larch corners of 150 × 300 mm. Other sizes are extrapolated.",
                    "The corner is right-angled, and axial and shear forces are left out.")
            .group("Geometry", JOINT, HEIGHT, WIDTH)
            .group("Material", ALONG_GRAIN, ACROSS_GRAIN, TENSION)
            .values(CLOSING, OPENING, NEUTRAL_AXIS, MODULUS, STRENGTH, ALPHA)
            .profiles(STRESS)
            .drawings(Drawings.CORNER)
            .leading(HEIGHT, JOINT, WIDTH)
            .effort(design -> 0.1)
            .solvedBy(CornerCapacity::solve);
    private static final String FIGURE = "Krištof figure 22";
    private static final Term ANGLE = new Term("Angle between force and grain", "α", Unit.DEGREE, FIGURE);
    private static final Formula JOINT_LENGTH =
            Formula.define("Length of the joint", "l_j = h / cos(α)", Unit.MM, FIGURE);
    private static final Term LINEAR = new Term("Length over which the stress is linear", "g", Unit.MM, FIGURE);
    private static final Formula TIP =
            Formula.define("Length over which it fades to the outer tip", "a = l_j - g", Unit.MM, FIGURE);
    private static final Formula AXIS = Formula.define(
                    "Neutral axis", "λ = g * (g + a) / (2 * g + a)", Unit.MM, "Krištof (3.10)")
            .marked(Basis.DERIVED);
    private static final Formula REST =
            Formula.define("From the neutral axis to the outer peak", "r = g - λ", Unit.MM, FIGURE);
    private static final Formula SECTION = Formula.define(
                    "Section modulus of the joint",
                    "Z = b * (λ^2 / 3 + r / λ * (r^2 / 3 + a / 2 * (r + a / 3)))",
                    Unit.CM3,
                    "Krištof (3.8)")
            .marked(Basis.DERIVED);
    private static final Formula AT_ANGLE = Formula.define(
                    "Compression strength at α",
                    "f_c,α = f_c,0 - (f_c,0 - f_c,90) * sin(α)",
                    Unit.MPA,
                    "Krištof (3.11)")
            .marked(Basis.DERIVED);
    private static final Formula CLOSED = Formula.define(
                    "Mean closing capacity", "M_c = Z * f_c,α", Unit.KNM, "Krištof (3.8)")
            .marked(Basis.DERIVED);
    private static final Formula OPENED = Formula.define(
                    "Mean opening capacity", "M_t = Z * f_t", Unit.KNM, "Krištof (3.9)")
            .marked(Basis.DERIVED);
    private static final Remark MEAN_VALUES = Remark.of("These are mean capacities in a test, not design values.");
    private static final Remark SWAPPED = Remark.of(
            "The strength across the grain, {}, is above that along it; it may be at most {}.", Unit.MPA, Unit.MPA);

    private CornerCapacity() {}

    private static void solve(Sheet sheet) {
        if (sheet.get(ACROSS_GRAIN) > sheet.get(ALONG_GRAIN)) {
            sheet.invalid(SWAPPED, sheet.get(ACROSS_GRAIN), sheet.get(ALONG_GRAIN));
            return;
        }
        sheet.note(MEAN_VALUES);
        boolean single = sheet.get(JOINT) == KneeJoint.SINGLE;
        sheet.topic("The joint's section");
        double alpha = ANGLE.is(sheet, single ? 45 : 22.5);
        double length = JOINT_LENGTH.of(sheet, sheet.get(HEIGHT), alpha);
        double linear = LINEAR.is(sheet, single ? sheet.get(HEIGHT) : length);
        double tip = TIP.of(sheet, length, linear);
        double axis = AXIS.of(sheet, linear, tip);
        double modulus = SECTION.of(sheet, sheet.get(WIDTH), axis, REST.of(sheet, linear, axis), tip);
        sheet.topic("Capacities");
        double strength = AT_ANGLE.of(sheet, sheet.get(ALONG_GRAIN), sheet.get(ACROSS_GRAIN), alpha);
        sheet.value(CLOSING, CLOSED.of(sheet, modulus, strength));
        sheet.value(OPENING, OPENED.of(sheet, modulus, sheet.get(TENSION)));
        sheet.value(NEUTRAL_AXIS, axis);
        sheet.value(MODULUS, modulus);
        sheet.value(STRENGTH, strength);
        sheet.value(ALPHA, alpha);
        if (sheet.wantsFigures()) {
            sheet.profile(
                    STRESS,
                    () -> List.of(
                            stress("Closing", -strength, axis, linear, length).marked("neutral axis", axis, 0),
                            stress("Opening", sheet.get(TENSION), axis, linear, length)));
            sheet.drawing(Drawings.CORNER, () -> Drawings.of(sheet, single, alpha, axis));
        }
    }

    private static Trace stress(String name, double atCorner, double axis, double linear, double length) {
        List<Trace.Sample> samples = new ArrayList<>(Trace.sample(0, linear, 20, s -> atCorner * (1 - s / axis)));
        if (length > linear) {
            samples.add(new Trace.Sample(length, 0));
        }
        return new Trace(name, samples);
    }
}
