package lamella.engine.calc;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.formula.Term;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.Unit;

/**
 * A rule in Java that a sheet can call. Its arguments and results are in the engine's units, and their symbols are those
 * of the rule's own formulas, which the working replaces with the sheet's.
 *
 * @param results the first is the call's value
 * @param settings the parameters that it reads, which a call brings into the sheet
 * @param outputs the checks and values that it makes in place of results; such a rule stands alone on its line
 */
record Rule(
        String name,
        String clause,
        List<Term> arguments,
        List<Term> results,
        boolean needsTimber,
        Supplier<List<Parameter>> settings,
        Supplier<List<Output>> outputs,
        Consumer<RuleCall.Work> body) {

    private static final List<Rule> ALL = Stream.of(
                    MemberRules.all(), FloorRules.all(), LoadRules.all(), FastenerRules.all())
            .flatMap(List::stream)
            .toList();

    static List<Rule> all() {
        return ALL;
    }

    /** Its forms, which differ in the number of their arguments. */
    static List<Rule> named(String name) {
        return ALL.stream().filter(rule -> rule.name.equals(name)).toList();
    }

    /** One about the sheet's timber. */
    static Rule of(String name, String clause, List<Term> arguments, List<Term> results, Consumer<RuleCall.Work> body) {
        return new Rule(name, clause, arguments, results, true, List::of, List::of, body);
    }

    static Term term(String symbol, Unit unit, String label) {
        return new Term(label, symbol, unit, "");
    }

    Rule reading(Supplier<List<Parameter>> parameters) {
        return new Rule(name, clause, arguments, results, needsTimber, parameters, outputs, body);
    }

    Rule withoutTimber() {
        return new Rule(name, clause, arguments, results, false, settings, outputs, body);
    }

    Rule making(Supplier<List<Output>> made) {
        return new Rule(name, clause, arguments, results, needsTimber, settings, made, body);
    }

    /** A moment, a shear force and the loads of {@code opposed} count by their size; nothing else may be negative. */
    static boolean takesEitherSign(Term argument) {
        return Set.of("M", "M_ap", "M_fi", "M_z,fi", "V", "G_k", "W_k", "w_G", "w_Q")
                .contains(argument.symbol());
    }

    String form() {
        return arguments.stream().map(Term::symbol).collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** What it gives and takes, for the editor and the manual. */
    String meaning() {
        return (results.isEmpty() ? "Makes its own checks" : "Gives " + described(results)) + ". Takes "
                + described(arguments) + ". " + clause;
    }

    static String described(List<Term> terms) {
        return terms.stream()
                .map(term -> term.symbol()
                        + (term.unit() == Unit.NONE ? "" : " [" + term.unit().symbol() + "]") + ", "
                        + Character.toLowerCase(term.label().charAt(0))
                        + term.label().substring(1))
                .collect(Collectors.joining("; "));
    }
}
