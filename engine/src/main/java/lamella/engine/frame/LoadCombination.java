package lamella.engine.frame;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;

/** Load factors with one case of snow and one of wind. A case whose factor is 0 is of no account. */
record LoadCombination(LoadFactors factors, int snow, int wind) {
    private static final String STATICS = "Statics of the three-hinged frame";
    /** The design value of a force that is known in every load case. */
    double of(double[] force) {
        return factors.sum(force[LoadCases.DEAD], force[snow], force[wind]);
    }
    /** As {@link #of(double[])}, and enters the force of each action and their sum in the working. */
    double of(Recorder working, double[] force, String label, String symbol, Unit unit) {
        if (!working.recording()) {
            return of(force);
        }
        String stem = symbol + (symbol.contains("_") ? "," : "_");
        double ofDead =
                new Term(label + " from dead load", stem + "G", unit, STATICS).is(working, force[LoadCases.DEAD]);
        double ofSnow = factors.snow() == 0
                ? 0
                : new Term(label + " from snow", stem + "S", unit, STATICS).is(working, force[snow]);
        double ofWind = factors.wind() == 0
                ? 0
                : new Term(label + " from wind", stem + "W", unit, STATICS).is(working, force[wind]);
        Formula sum = LoadFactors.SUM.as(label, "F_G", stem + "G", "F_S", stem + "S", "F_W", stem + "W");
        return new Formula(
                        new Term(label, symbol, unit, sum.term().clause()), sum.expression(), sum.arity(), sum.kernel())
                .of(working, factors.dead(), ofDead, factors.snow(), ofSnow, factors.wind(), ofWind);
    }

    double kMod() {
        return factors.kMod();
    }
    /** Heads a check's working with the place and this combination. */
    void head(Sheet sheet, Check check, Member member) {
        if (sheet.recording()) {
            sheet.topic(check, member.name() + ": " + name());
        }
    }

    private String name() {
        return part(factors.dead(), LoadCases.DEAD)
                + (factors.snow() == 0 ? "" : " + " + part(factors.snow(), snow))
                + (factors.wind() == 0 ? "" : " + " + part(factors.wind(), wind));
    }

    private static String part(double factor, int loadCase) {
        return Numbers.significant(factor, 4) + " × " + LoadCases.name(loadCase);
    }
}
