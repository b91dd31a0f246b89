package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Verdicts;

/**
 * What a lesson's step asks the student to reach, as conditions with commas between them: {@code passes},
 * {@code volume < 8 m3}, {@code least height}, {@code greatest span}.
 */
@Internal
public final class Task {
    /** Whether a design does what is asked, and a sentence that says so or what it lacks. */
    public record Mark(boolean done, Message sentence) {}

    private record Extreme(Quantity parameter, boolean least) {}

    /** "The least" is met within this share, or within one buildable size. */
    private static final double TOLERANCE = 0.02;

    private static final Pattern EXTREME = Pattern.compile("(?i)(least|greatest) +(.+)");
    private static final Pattern BOUND = Pattern.compile("([^<>≤≥]+?) *(<=|>=|<|>|≤|≥) *(.+)");

    /** Each gives the sentence for a design that misses it. */
    private final List<BiFunction<Result, Display, Optional<Message>>> conditions = new ArrayList<>();

    private final List<Extreme> extremes = new ArrayList<>();

    private Task() {}

    public static Task parse(String text, Model model) {
        Task task = new Task();
        for (String part : text.strip().split(",\\s+|;\\s*|\\s+and\\s+", -1)) {
            Matcher extreme = EXTREME.matcher(part);
            Matcher bound = BOUND.matcher(part);
            if (part.equalsIgnoreCase("passes") && !model.checks().isEmpty()) {
                task.conditions.add((result, display) -> result.status() == Status.FAIL
                        ? Optional.of(Message.of(
                                "Not yet: the design fails, with η = {0} ({1}).",
                                Verdicts.figure(result), Verdicts.governing(result)))
                        : Verdicts.isUncovered(result)
                                ? Optional.of(Message.of(Verdicts.UNCOVERED))
                                : Optional.empty());
            } else if (extreme.matches() && model.scalar(extreme.group(2)) instanceof Quantity quantity) {
                task.extremes.add(new Extreme(quantity, extreme.group(1).equalsIgnoreCase("least")));
            } else if (bound.matches()) {
                task.conditions.add(bound(bound.group(1), bound.group(2), bound.group(3), model));
            } else {
                throw InputException.of(
                        "task: {0} is not a condition; write any of passes, volume < 8 m3, least height and greatest span, with commas between them",
                        InputException.quote(part));
            }
        }
        if (task.conditions.isEmpty()) {
            throw InputException.of("task: least and greatest need a condition beside them, such as passes");
        }
        return task;
    }

    /** The parameters whose least or greatest value is asked for. */
    public List<Quantity> sought() {
        return extremes.stream().map(Extreme::parameter).toList();
    }

    /** Whether a sought parameter is to be least, and not greatest. */
    public boolean seeksLeast(Quantity parameter) {
        return extremes.contains(new Extreme(parameter, true));
    }

    /** Whether a design meets the conditions, be it the least or not. */
    public boolean isMetBy(Design design) {
        return miss(design, Display.MM).isEmpty();
    }

    /**
     * Marks a design that may differ from {@code start} in the {@code free} parameters alone. {@code coarseness} gives
     * the step in which a slider moves, or 0.
     */
    public Mark mark(
            Design design, Design start, List<String> free, ToDoubleFunction<Quantity> coarseness, Display display) {
        for (Parameter parameter : design.model().parameters()) {
            if (!free.contains(parameter.key())
                    && design.uses(parameter)
                    && !design.text(parameter).equals(start.text(parameter))) {
                return new Mark(
                        false,
                        Message.of(
                                "Not yet: the {0} must stay at {1}.",
                                Display.inSentence(parameter.label()), display.told(start, parameter)));
            }
        }
        Optional<Message> miss = miss(design, display);
        if (miss.isPresent()) {
            return new Mark(false, miss.get());
        }
        for (Extreme extreme : extremes) {
            Quantity parameter = extreme.parameter;
            double value = design.get(parameter);
            double reach = Math.max(
                    Math.max(TOLERANCE * Math.abs(value), coarseness.applyAsDouble(parameter)),
                    parameter.isWhole() ? 1 : parameter.stock().step().applyAsDouble(design));
            double further = value + (extreme.least ? -1 : 1) * (parameter.isWhole() ? Math.ceil(reach) : reach);
            if (parameter.allows(further)
                    && miss(design.with(parameter, further), display).isEmpty()) {
                return new Mark(
                        false,
                        Message.of(
                                extreme.least
                                        ? "That works, but the {0} can still be less."
                                        : "That works, but the {0} can still be greater.",
                                Display.inSentence(parameter.label())));
            }
        }
        return new Mark(true, Message.of("Solved."));
    }

    private Optional<Message> miss(Design design, Display display) {
        Result result = design.evaluate();
        return result.status() == Status.INVALID
                ? Optional.of(Message.of("Not yet: the method does not apply to this design."))
                : conditions.stream()
                        .flatMap(condition -> condition.apply(result, display).stream())
                        .findFirst();
    }

    private static BiFunction<Result, Display, Optional<Message>> bound(
            String key, String sign, String number, Model model) {
        Quantity parameter =
                Spelling.find(key, model.inputs(), Parameter::key).orElse(null) instanceof Quantity quantity
                        ? quantity
                        : null;
        Target target = parameter == null ? Target.parse(key, model) : Target.GOVERNING;
        Unit unit = parameter == null ? target.unit() : parameter.unit();
        String name = Display.inSentence(parameter == null ? target.label() : parameter.label());
        double limit = Notation.UNKNOWN.read(number, unit);
        boolean below = "<=≤".contains(sign);
        boolean strict = sign.equals("<") || sign.equals(">");
        String wording = below
                ? (strict
                        ? "Not yet: the {0} is {1}, and must be under {2}."
                        : "Not yet: the {0} is {1}, and may be at most {2}.")
                : (strict
                        ? "Not yet: the {0} is {1}, and must be over {2}."
                        : "Not yet: the {0} is {1}, and must be at least {2}.");
        return (result, display) -> {
            Reading reading = parameter == null
                    ? target.reading(result.design(), 0)
                    : new Reading(0, result.design().get(parameter), null);
            if (!reading.exists()) {
                return Optional.of(Message.of("Not yet: this design has no figure for the {0}.", name));
            }
            boolean met = reading.y() == limit ? !strict : (reading.y() < limit) == below;
            return met
                    ? Optional.empty()
                    : Optional.of(
                            Message.of(wording, name, display.show(reading.y(), unit), display.show(limit, unit)));
        };
    }
}
