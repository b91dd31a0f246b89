package lamella.engine.frame;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.fem.Gauss;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Point;

/** The ridge's deflection and the knee's sway, by virtual work with M, N and V and a shear area of 5/6. */
record Movements(Knee knee, LoadCases cases) {
    /** The forces in half a frame under a unit force. */
    private record Virtual(MemberForces column, MemberForces rafter) {}

    static final double SHEAR_AREA = 5.0 / 6;

    private static final String WORK = "Virtual work";
    private static final String[] INPUTS = {"E_0,mean", "G_mean", "b", "h", "h_f", "h_0", "L_c", "L_r"};
    private static final Term UNDER_DEAD = new Term("Deflection of the ridge under dead load", "w_G", Unit.MM, WORK)
            .by(
                    "The integral of M m / (E I) + N n / (E A) + 1.2 V v / (G A) along the four tapered members, where M, N and V are the load case's forces, and m, n and v those under a unit force at the ridge.",
                    INPUTS);
    private static final Term UNDER_SNOW = UNDER_DEAD.named("Deflection of the ridge under full snow", "w_Q");
    private static final Term SWAY = new Term("Largest sway of the knee under wind", "u_W", Unit.MM, WORK)
            .by("The same integral with a horizontal unit force at the knee, for each case of wind.", INPUTS);
    private static final Formula FEET = Formula.define("Span", "L = 2 * (o + l)", Unit.M, "Geometry");

    static void check(Sheet sheet, Knee knee, LoadCases cases) {
        Movements movements = new Movements(knee, cases);
        Frame frame = knee.frame();
        double[] inputs = {
            knee.glulam().modulus(),
            knee.glulam().shearModulus(),
            frame.width(),
            frame.depth(),
            frame.column().hingeDepth(),
            frame.rafter().hingeDepth(),
            frame.column().length(),
            frame.rafter().length()
        };
        sheet.topic("Deflections");
        double dead = UNDER_DEAD.from(sheet, movements.ridge(LoadCases.DEAD), inputs);
        double snow = UNDER_SNOW.from(sheet, movements.ridge(LoadCases.FIRST_SNOW), inputs);
        double instant = Deflections.AT_ONCE.of(sheet, dead, snow);
        double afterCreep =
                Deflections.WITH_CREEP.of(sheet, dead, ServiceClass.kDef(sheet), snow, sheet.get(Deflections.PSI2));
        double span = sheet.get(Inputs.GEOMETRY) == Inputs.Geometry.OUTLINE
                ? sheet.get(Inputs.SPAN)
                : FEET.of(
                        sheet,
                        frame.knee().x(),
                        frame.ridge().x() - frame.knee().x());
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, afterCreep);
        if (sheet.wants(Outputs.SWAY)) {
            double most = 0;
            for (int wind = LoadCases.FIRST_WIND; wind < cases.count(); wind++) {
                most = Math.max(most, Math.abs(movements.sway(wind)));
            }
            sheet.value(Outputs.SWAY, most == 0 ? 0 : SWAY.from(sheet, most, inputs));
        }
        Deflections.check(sheet, sheet.renaming("l", "L"), span, Math.abs(instant), Math.abs(afterCreep));
        PartialFactors.noteLastingSnow(sheet, Roof.isHighSite(sheet));
    }

    /** Downward, in a symmetric case. */
    double ridge(int loadCase) {
        Point ridge = knee.frame().ridge();
        double thrust = ridge.x() / (2 * ridge.y());
        return 2 * work(virtual(thrust, thrust, 0.5), loadCase);
    }

    /** Of the left knee, inward. */
    double sway(int loadCase) {
        Point ridge = knee.frame().ridge();
        double thrust = knee.frame().knee().y() / (2 * ridge.y());
        double lift = knee.frame().knee().y() / (2 * ridge.x());
        return work(virtual(thrust - 1, thrust, -lift), loadCase)
                + work(virtual(thrust, thrust, lift), LoadCase.ALL.get(loadCase).mirror());
    }

    private Virtual virtual(double atFoot, double atRidge, double up) {
        return new Virtual(
                MemberForces.pushed(knee.frame().column(), atFoot, up),
                MemberForces.pushed(knee.frame().rafter(), atRidge, up));
    }

    private double work(Virtual unit, int loadCase) {
        return work(cases.column, unit.column, loadCase) + work(cases.rafter, unit.rafter, loadCase);
    }

    /** In ξ, where 1/h is linear and dx = L h² / (h_0 h_1) dξ, so that one panel serves a strong taper. */
    private double work(MemberCases side, MemberForces unit, int loadCase) {
        Member member = side.member;
        MemberForces real = side.forces[loadCase];
        double stiffer = knee.glulam().modulus() / (SHEAR_AREA * knee.glulam().shearModulus());
        double sum = 0;
        for (int i = 0; i < Gauss.POINTS; i++) {
            double x = member.position((1 + Gauss.point(i)) / 2);
            double depth = member.depthAt(x);
            sum += Gauss.weight(i)
                    / 2
                    * (12 * real.moment(x) * unit.moment(x) / depth
                            + depth * (real.axial(x) * unit.axial(x) + stiffer * real.shear(x) * unit.shear(x)));
        }
        return sum
                * member.length()
                / (member.hingeDepth()
                        * member.depthAt(member.length())
                        * knee.glulam().modulus()
                        * knee.frame().width());
    }
}
