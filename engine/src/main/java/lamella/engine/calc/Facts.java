package lamella.engine.calc;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import lamella.engine.model.Choice;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;

/** Says in words why a condition came out as it did, so that the working shows no program text. */
final class Facts {
    private final Scope scope;
    private final Machine machine;
    private final Function<Typed, String> formula;

    /** {@code formula} writes a side of a comparison. */
    Facts(Scope scope, Machine machine, Function<Typed, String> formula) {
        this.scope = scope;
        this.machine = machine;
        this.formula = formula;
    }

    /** A sentence for each comparison that decides it. */
    List<Message> facts(Typed condition) {
        Map<Integer, Message> facts = new LinkedHashMap<>();
        collect(condition, facts, new HashSet<>());
        return List.copyOf(facts.values());
    }

    private void collect(Typed condition, Map<Integer, Message> facts, Set<Integer> seen) {
        Syntax syntax = condition.syntax();
        Symbol symbol = condition.symbol();
        boolean holds = machine.holds(condition.register());
        Typed named = symbol == null ? null : scope.conditions.get(symbol);
        if (named != null) {
            if (seen.add(condition.register())) {
                collect(named, facts, seen);
            }
        } else if (syntax.is("not")) {
            collect(condition.part(0), facts, seen);
        } else if (syntax.is("and") || syntax.is("or")) {
            condition.parts().stream()
                    .filter(part -> machine.holds(part.register()) == holds)
                    .limit(holds == syntax.is("and") ? 2 : 1)
                    .forEach(part -> collect(part, facts, seen));
        } else if (symbol != null) {
            facts.put(symbol.register(), chosen(symbol));
        } else {
            String sign = switch (syntax.text()) {
                case "<" -> holds ? "<" : "≥";
                case ">" -> holds ? ">" : "≤";
                case "<=" -> holds ? "≤" : ">";
                case ">=" -> holds ? "≥" : "<";
                default -> holds == syntax.is("==") ? "=" : "≠";
            };
            facts.put(
                    condition.register(),
                    Message.of(
                            "The condition “{0}” holds.",
                            Message.verbatim(formula.apply(condition.part(0)) + " " + sign + " "
                                    + formula.apply(condition.part(1)))));
        }
    }

    /** What a choice is set to. */
    Message chosen(Symbol choice) {
        double index = machine.registers[choice.register()];
        if (scope.parameters.get(Spelling.fold(choice.shown())) instanceof Choice<?> parameter
                && choice.role() != Symbol.Role.TIMBER
                && !parameter.key().endsWith("grade")) {
            return Message.of(
                    "{0}: {1}.", parameter.label(), parameter.option(index).label());
        }
        return Message.of(
                "{0}: {1}.",
                "Timber",
                Objects.requireNonNullElse(machine.timber == null ? null : machine.timber.name(), choice.label()));
    }
}
