package lamella.engine.frame;

import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.model.Check;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** Load factors with one case of snow and one of wind. A case whose factor is 0 is of no account. */
record LoadCombination(Combination factors, int snow, int wind) {
    /** The design value of a force that is known in every load case. */
    double of(double[] force) {
        return factors.of(force[LoadCases.DEAD], force[snow], force[wind]);
    }

    /** As {@link #of(double[])}, entered in the working as a sum of figures from the load cases' tables. */
    double of(Recorder working, double[] force, String label, String symbol, Unit unit) {
        if (!working.recording()) {
            return of(force);
        }
        return factors.of(
                working,
                new Combination.Sum(
                        label, symbol, unit, in(symbol, LoadCases.DEAD), in(symbol, snow), in(symbol, wind)),
                force[LoadCases.DEAD],
                force[snow],
                force[wind]);
    }

    double kMod() {
        return factors.kMod();
    }

    /** Heads a check's working with the place and this combination. */
    void head(Sheet sheet, Check check, Member member, JointedGlulam atJoint) {
        if (sheet.recording()) {
            sheet.topic(check, atJoint.atJoint(sheet, Message.of("{0}: {1}", member.name(), name())));
        }
    }

    void head(Sheet sheet, Check check, Member member) {
        if (sheet.recording()) {
            sheet.topic(check, Message.of("{0}: {1}", member.name(), name()));
        }
    }

    /** Enters a check's utilisation, and this as the combination that governs it. */
    void govern(Sheet sheet, Check check, Member member, double utilisation) {
        sheet.check(check, utilisation);
        if (sheet.recording()) {
            sheet.list(new Listing(
                    "Governing combinations",
                    "Each check is tried in every combination, with its own concurrent forces and k_mod.",
                    List.of("Check", "Member", "Combination"),
                    List.of(new Listing.Column("k_mod", Unit.NONE), new Listing.Column("η", Unit.NONE)),
                    List.of(Listing.Row.of(
                            List.of(check.label(), member.name(), name()), "gov", kMod(), utilisation))));
        }
    }

    @SuppressWarnings("PiecedText") // factors, and the keys of load cases
    private String name() {
        return part(factors.gammaG(), LoadCases.DEAD)
                + (factors.gammaQ() == 0 ? "" : " + " + part(factors.gammaQ(), snow))
                + (factors.gammaW() == 0 ? "" : " + " + part(factors.gammaW(), wind));
    }

    private static String part(double factor, int loadCase) {
        return Numbers.significant(factor, 4) + " " + LoadCase.ALL.get(loadCase).key();
    }

    private static String in(String symbol, int loadCase) {
        return Listing.symbol(symbol, LoadCase.ALL.get(loadCase).key());
    }
}
