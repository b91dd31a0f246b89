package lamella.engine.frame;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.fem.Gauss;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.load.Roof;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The ridge's deflection and the knee's sway, by virtual work with M, N and V and a shear area of 5/6. */
record Movements(Knee knee, LoadCases cases) {
    /** The forces in half a frame under a unit force. */
    private record Virtual(MemberForces column, MemberForces rafter) {}

    /** A movement but for the timber: E times its part from M and N, and G times its part from V. */
    record Work(double direct, double shear) {
        Work plus(Work other) {
            return new Work(direct + other.direct, shear + other.shear);
        }

        double in(JointedGlulam glulam) {
            return direct / glulam.modulus() + shear / glulam.shearModulus();
        }
    }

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

    static void check(Sheet sheet, Knee knee, Statics statics) {
        LoadCases cases = statics.cases();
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
        double dead = UNDER_DEAD.from(sheet, statics.deadAtRidge().in(knee.glulam()), inputs);
        double snow = UNDER_SNOW.from(sheet, statics.snowAtRidge().in(knee.glulam()), inputs);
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
        Deflections.noteLastingLoad(sheet);
        Deflections.check(sheet, sheet.renaming("l", "L"), span, Math.abs(instant), Math.abs(afterCreep));
        PartialFactors.noteLastingSnow(sheet, Roof.isHighSite(sheet));
    }

    /** Downward, in a symmetric case. */
    double ridge(int loadCase) {
        return atRidge(knee.frame(), cases, loadCase).in(knee.glulam());
    }

    static Work atRidge(Frame frame, LoadCases cases, int loadCase) {
        double thrust = frame.ridge().x() / (2 * frame.ridge().y());
        Work half = work(frame, cases, virtual(frame, thrust, thrust, 0.5), loadCase);
        return half.plus(half);
    }

    /** Of the left knee, inward. */
    double sway(int loadCase) {
        Frame frame = knee.frame();
        double thrust = frame.knee().y() / (2 * frame.ridge().y());
        double lift = frame.knee().y() / (2 * frame.ridge().x());
        int mirror = LoadCase.ALL.get(loadCase).mirror();
        return work(frame, cases, virtual(frame, thrust - 1, thrust, -lift), loadCase)
                .plus(work(frame, cases, virtual(frame, thrust, thrust, lift), mirror))
                .in(knee.glulam());
    }

    private static Virtual virtual(Frame frame, double atFoot, double atRidge, double up) {
        return new Virtual(
                MemberForces.pushed(frame.column(), atFoot, up), MemberForces.pushed(frame.rafter(), atRidge, up));
    }

    private static Work work(Frame frame, LoadCases cases, Virtual unit, int loadCase) {
        return work(frame, cases.column, unit.column, loadCase).plus(work(frame, cases.rafter, unit.rafter, loadCase));
    }

    /** In ξ, where 1/h is linear and dx = L h² / (h_0 h_1) dξ, so that one panel serves a strong taper. */
    private static Work work(Frame frame, MemberCases side, MemberForces unit, int loadCase) {
        Member member = side.member;
        MemberForces real = side.forces[loadCase];
        double direct = 0;
        double shear = 0;
        for (int i = 0; i < Gauss.POINTS; i++) {
            double x = member.position((1 + Gauss.point(i)) / 2);
            double depth = member.depthAt(x);
            double weight = Gauss.weight(i) / 2;
            direct += weight * (12 * real.moment(x) * unit.moment(x) / depth + depth * real.axial(x) * unit.axial(x));
            shear += weight * depth * real.shear(x) * unit.shear(x);
        }
        double scale = member.length() / (member.hingeDepth() * member.depthAt(member.length()) * frame.width());
        return new Work(direct * scale, shear * scale / SHEAR_AREA);
    }
}
