package lamella.engine.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** Makes a model in which a design passes only if it passes for every combination of some parameters' values. */
@Internal
public final class ForAll {
    private final Model model;
    private final List<Map<Scalar, Double>> combinations;

    private ForAll(Model model, List<Map<Scalar, Double>> combinations) {
        this.model = model;
        this.combinations = List.copyOf(combinations);
    }

    /** The design in such a model. Each of its checks and values is the greatest over the combinations. */
    public static Design of(Design design, List<Map<Scalar, Double>> combinations) {
        Model model = design.model();
        ForAll all = new ForAll(model, combinations);
        ModelBuilder builder = model.extended(model.key(), model.title())
                .effort(any -> combinations.size() * (1 + model.effort(design)))
                .secondOpinion(all::secondOpinion);
        builder.limits.clear(); // they come with each combination's result
        return design.in(builder.solvedBy(all::solve));
    }

    private Design at(Map<Scalar, Double> combination, Design start, ToDoubleFunction<Scalar> given) {
        return Design.of(
                        model,
                        parameter -> combination.containsKey(parameter)
                                ? combination.get(parameter)
                                : given.applyAsDouble(parameter),
                        start::get)
                .priced(start::rate);
    }

    /** The worst: one that is invalid, or else the highest. */
    private Optional<SecondOpinion> secondOpinion(Design design) {
        return combinations.stream()
                .flatMap(combination -> at(combination, design, design::get).secondOpinion().stream())
                .max(Comparator.comparingDouble(
                        opinion -> opinion.result().utilisation().orElse(Double.MAX_VALUE)));
    }

    private void solve(Sheet whole) {
        Details details = whole.details();
        List<Value> wanted = model.values().stream().filter(whole::wants).toList();
        double largest = -1;
        Message worst = Message.EMPTY;
        for (Map<Scalar, Double> combination : combinations) {
            Design design = at(combination, whole.design(), whole::number);
            Sheet own = new Sheet(design, details == null ? null : new Details(Set.of(), false), wanted);
            if (details == null) {
                own.within(whole).solve();
            } else {
                Result result = own.result();
                Stream.concat(result.notes().stream(), result.warnings().stream())
                        .forEach(note -> details.notes.putIfAbsent(note.text(), note));
                details.unchecked.addAll(result.assumptions());
            }
            if (own.isInvalid() || own.largest < 0 != model.checks().isEmpty()) {
                Message why =
                        own.reasonText().map(Note::message).orElse(Message.of("No check applies with these settings."));
                whole.invalid(Remark.of(Message.of("{0}: {1}", named(combination, design), why), false));
                return;
            }
            whole.breaksRule |= own.breaksRule;
            model.checks().stream()
                    .filter(check -> !Double.isNaN(own.figure(check)))
                    .forEach(check -> whole.check(check, own.figure(check)));
            for (Value value : model.values()) {
                if (!Double.isNaN(own.figure(value)) && !(whole.figure(value) >= own.figure(value))) {
                    whole.value(value, own.figure(value));
                }
            }
            if (details != null && own.largest > largest) {
                largest = own.largest;
                worst = named(combination, design);
            }
        }
        if (largest >= 0) {
            whole.note(Remark.of(
                    Message.of(
                            "Each figure is the greatest of {0} combinations. The one that governs is {1}.",
                            combinations.size(), worst),
                    false));
        }
    }

    private static Message named(Map<Scalar, Double> combination, Design design) {
        return Message.verbatim(combination.keySet().stream()
                .map(parameter -> parameter.key() + " = " + design.text(parameter))
                .collect(Collectors.joining(", ")));
    }
}
