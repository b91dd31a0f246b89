package lamella.engine.frame;

/** One member's forces in every load case. The arrays run over the cases; moment, axial and shear are at the knee. */
final class MemberCases {
    final Member member;
    final MemberForces[] forces;
    final double[] moment;
    final double[] axial;
    final double[] shear;
    final double[] meanAxial;
    final double[] hingeShear;

    MemberCases(Member member, int count) {
        this.member = member;
        forces = new MemberForces[count];
        moment = new double[count];
        axial = new double[count];
        shear = new double[count];
        meanAxial = new double[count];
        hingeShear = new double[count];
    }

    void enter(int loadCase, MemberForces solved) {
        forces[loadCase] = solved;
        moment[loadCase] = solved.moment(member.length());
        axial[loadCase] = solved.axial(member.length());
        shear[loadCase] = solved.shear(member.length());
        meanAxial[loadCase] = (solved.hingeAxial() + axial[loadCase]) / 2;
        hingeShear[loadCase] = solved.hingeShear();
    }

    MemberForces under(LoadCombination combination) {
        return MemberForces.sum(
                combination.factors(), forces[LoadCases.DEAD], forces[combination.snow()], forces[combination.wind()]);
    }
}
