package lamella.studies.sweep;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;

/** Refuses a study that varies or reads something which its switches have turned off. */
public final class Usage {
    private Usage() {}

    /** Each variation and target must be in use in at least one of the designs, as the varied choices run through. */
    public static void require(List<Design> designs, List<Variation> variations, List<Target> targets) {
        Set<Scalar> seen = new HashSet<>();
        for (Variation variation : variations) {
            if (!seen.add(variation.parameter())) {
                throw InputException.of(
                        "{0} is varied twice; give it once",
                        variation.parameter().key());
            }
        }
        variations.stream()
                .filter(variation -> variation.kind() == Variation.Kind.STOCK)
                .forEach(stocked -> requireSteadyStock(designs.get(0), stocked, variations));
        List<Design> all = switched(designs, variations);
        variations.forEach(variation -> require(all, variation.parameter()));
        for (Target target : targets) {
            Output output = target.output();
            if (output != null) {
                require(all, output);
            }
        }
    }

    /** Those that are in use in the design, or become so as the varied choices run through. */
    @Internal
    public static List<Variation> inUse(Design design, List<Variation> variations) {
        List<Design> all = switched(List.of(design), variations);
        return variations.stream()
                .filter(variation -> all.stream().anyMatch(one -> one.uses(variation.parameter())))
                .toList();
    }

    /** Refuses an option, set or listed, that the other settings rule out, unless another varied choice allows it. */
    public static void requireNoConflict(Design design, List<Variation> variations) {
        for (Parameter parameter : design.model().parameters()) {
            if (parameter instanceof Choice<?> choice) {
                variations.stream()
                        .filter(variation -> variation.parameter().equals(choice))
                        .findFirst()
                        .map(own -> each(design, own))
                        .orElseGet(() -> Stream.of(design))
                        .forEach(chosen -> requireAllowed(chosen, choice, variations));
            }
        }
    }

    private static void requireAllowed(Design design, Choice<?> choice, List<Variation> variations) {
        Optional<Message> conflict = design.objection(choice);
        if (conflict.isPresent()
                && variations.stream()
                        .filter(other -> other.parameter() instanceof Choice<?>
                                && !other.parameter().equals(choice))
                        .flatMap(other -> each(design, other))
                        .allMatch(changed -> changed.conflict(choice).isPresent())) {
            throw new InputException(conflict.get());
        }
    }

    /** Whole lamellas of one thickness are not whole lamellas of the next. */
    private static void requireSteadyStock(Design design, Variation stocked, List<Variation> variations) {
        ToDoubleFunction<Design> step = ((Quantity) stocked.parameter()).stock().step();
        for (Variation other : variations) {
            Variation axis = other.resolved(design);
            if (step.applyAsDouble(design.with(axis.parameter(), axis.from())) != step.applyAsDouble(design)
                    || step.applyAsDouble(design.with(axis.parameter(), axis.to())) != step.applyAsDouble(design)) {
                throw InputException.of(
                        "{0}: its buildable sizes depend on {1}, which is varied too; fix one of the two, or list the sizes",
                        stocked.parameter().key(), other.parameter().key());
            }
        }
    }

    private static Stream<Design> each(Design design, Variation options) {
        return options.listed().stream().distinct().map(option -> design.with(options.parameter(), option));
    }

    /** The most microseconds that one of these designs takes, as the varied choices run through. */
    public static double effort(List<Design> designs, List<Variation> variations) {
        return switched(designs, variations).stream()
                .mapToDouble(design -> design.model().effort(design))
                .max()
                .orElse(1);
    }

    public static void require(List<Design> designs, Declared declared) {
        if (designs.stream().noneMatch(design -> design.uses(declared))) {
            Design design = designs.get(0);
            throw new InputException(
                    whyUnused(design, declared, design.unmet(declared).orElseThrow()));
        }
    }

    /** A warning for each of these settings that has no effect, whatever the changing parameters are. */
    public static List<String> unused(
            Design design, Collection<Parameter> given, Collection<? extends Parameter> changing) {
        return idle(design, given, changing).stream().map(Message::english).toList();
    }

    /** The same, to be translated. */
    @Internal
    public static List<Message> idle(
            Design design, Collection<Parameter> given, Collection<? extends Parameter> changing) {
        List<Variation> switches = changing.stream()
                .filter(Choice.class::isInstance)
                .map(choice -> Variation.all((Scalar) choice, design))
                .toList();
        List<Design> all = switched(List.of(design), switches);
        return given.stream()
                .distinct()
                .filter(parameter -> all.stream().noneMatch(one -> one.uses(parameter)))
                .flatMap(parameter ->
                        design.unmet(parameter).stream().map(needed -> whyUnused(design, parameter, needed)))
                .toList();
    }

    private static Message whyUnused(Design design, Declared declared, Condition needed) {
        return Message.quoting(
                "{0} is not in use with {1}; set {2}",
                declared.key(),
                needed.choice() + "=" + design.text(design.model().parameter(needed.choice())),
                needed.said());
    }

    /** The designs with every setting of those varied choices that are switches. */
    public static List<Design> switched(List<Design> designs, List<Variation> variations) {
        List<Design> all = designs;
        for (Variation variation : variations) {
            if (variation.parameter() instanceof Choice<?> choice
                    && isSwitch(designs.get(0).model(), choice)) {
                all = all.stream().flatMap(design -> each(design, variation)).toList();
            }
        }
        return all;
    }

    private static boolean isSwitch(Model model, Choice<?> choice) {
        return Stream.of(model.parameters(), model.checks(), model.values())
                .<Declared>flatMap(List::stream)
                .flatMap(declared -> declared.conditions().stream())
                .anyMatch(condition -> condition.choice().equals(choice.key()));
    }
}
