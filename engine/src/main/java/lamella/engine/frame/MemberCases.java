package lamella.engine.frame;

import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/**
 * One member's forces in every load case. The arrays run over the cases; moment, axial and shear are at the knee.
 * {@code across} is the load across the member at its hinge.
 */
final class MemberCases {
    final Member member;
    final MemberForces[] forces;
    final double[] moment;
    final double[] axial;
    final double[] shear;
    final double[] hingeAxial;
    final double[] hingeShear;
    final double[] across;

    private static final Formula MEAN = Formula.define(
                    "Mean axial force", "N_m = (max(N_h, 0) + max(N_i, 0)) / 2", Unit.KN, "Krištof 4.1.1")
            .marked(Basis.DERIVED);

    MemberCases(Member member, int count) {
        this.member = member;
        forces = new MemberForces[count];
        moment = new double[count];
        axial = new double[count];
        shear = new double[count];
        hingeAxial = new double[count];
        hingeShear = new double[count];
        across = new double[count];
    }

    void enter(int loadCase, MemberForces solved) {
        forces[loadCase] = solved;
        moment[loadCase] = solved.moment(member.length());
        axial[loadCase] = solved.axial(member.length());
        shear[loadCase] = solved.shear(member.length());
        hingeAxial[loadCase] = solved.hingeAxial();
        hingeShear[loadCase] = solved.hingeShear();
        across[loadCase] = solved.across();
    }

    MemberForces under(LoadCombination combination) {
        return MemberForces.sum(
                combination.factors(), forces[LoadCases.DEAD], forces[combination.snow()], forces[combination.wind()]);
    }

    double axial(Recorder working, LoadCombination by) {
        return by.of(working, axial, "Axial force at the knee", member.isColumn() ? "N_c" : "N_r", Unit.KN);
    }

    double shear(Recorder working, LoadCombination by) {
        return by.of(working, shear, "Shear force at the knee", member.isColumn() ? "V_c" : "V_r", Unit.KN);
    }

    double hingeAxial(Recorder working, LoadCombination by) {
        return by.of(working, hingeAxial, "Axial force at the hinge", member.isColumn() ? "N_f" : "N_a", Unit.KN);
    }

    double hingeShear(Recorder working, LoadCombination by) {
        return by.of(working, hingeShear, "Shear force at the hinge", member.isColumn() ? "V_f" : "V_a", Unit.KN);
    }

    double across(Recorder working, LoadCombination by) {
        return by.of(
                working,
                across,
                "Load across the member at its hinge",
                member.isColumn() ? "p_c" : "p_r",
                Unit.KN_PER_M);
    }

    /** Of the two ends, either of which counts as 0 in tension. */
    double meanAxial(Recorder working, LoadCombination by) {
        return MEAN.of(member.named(working), hingeAxial(working, by), axial(working, by));
    }
}
