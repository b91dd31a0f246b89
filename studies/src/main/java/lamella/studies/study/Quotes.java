package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * Computes the figures that a lesson quotes, so that its text cannot drift from the engine. In braces stands an output,
 * a parameter, {@code governing}, {@code limit PARAMETER [CHECK]} or {@code change OUTPUT}, then perhaps {@code with}
 * and other settings: {@code {rafter with grade=GL28h height=160cm}}. Anything else in braces stays as it is.
 */
public final class Quotes {
    private static final Pattern QUOTE = Pattern.compile("\\{([^{}]{1,300})}");

    private Quotes() {}

    public static String fill(String text, Design design, Display display) {
        return fill(text, design, display, Translator.ENGLISH);
    }

    static String fill(String text, Design design, Display display, Translator translator) {
        return QUOTE.matcher(text).replaceAll(quote -> {
            try {
                return Matcher.quoteReplacement(translator.say(figure(quote.group(1), design, display)));
            } catch (InputException notAQuote) {
                return Matcher.quoteReplacement(quote.group());
            }
        });
    }

    /** A sentence for each pair of braces that would show as it was typed, with the reason. */
    static List<Message> problems(String text, Design design) {
        List<Message> problems = new ArrayList<>();
        QUOTE.matcher(text).results().forEach(quote -> {
            try {
                figure(quote.group(1), design, Display.MM);
            } catch (InputException e) {
                problems.add(Message.quoting(
                        "{0} cannot be computed: {1}", quote.group().replaceAll("\\s+", " "), e.message()));
            }
        });
        return problems;
    }

    /** The designs that a text's quotes speak of. */
    @Internal
    public static List<Design> designs(String text, Design base) {
        return sound(text, quote -> design(parts(quote), base));
    }

    /** The figures that a text quotes, but for the settings that it repeats. */
    @Internal
    public static List<Message> results(String text, Design design, Display display) {
        return sound(text, quote -> quote).stream()
                .filter(quote -> Spelling.find(parts(quote)[0], design.model().parameters(), Parameter::key)
                        .isEmpty())
                .flatMap(quote -> sound("{" + quote + "}", own -> figure(own, design, display)).stream())
                .toList();
    }

    private static <T> List<T> sound(String text, Function<String, T> reading) {
        return QUOTE.matcher(text)
                .results()
                .flatMap(quote -> {
                    try {
                        return Stream.of(reading.apply(quote.group(1)));
                    } catch (InputException notAQuote) {
                        return Stream.<T>empty();
                    }
                })
                .toList();
    }

    private static String[] parts(String quote) {
        return quote.strip().replaceAll("\\s+", " ").split(" with ", 2);
    }

    private static Design design(String[] parts, Design base) {
        return parts.length == 1 ? base : Settings.apply(base, List.of(parts[1].split(" ", -1)));
    }

    private static Message figure(String quote, Design base, Display display) {
        String[] parts = parts(quote);
        Design design = design(parts, base);
        Model model = design.model();
        List<String> words = List.of(parts[0].split(" ", -1));
        if (parts[0].equals("governing")) {
            return design.evaluate()
                    .governing()
                    .map(check -> Message.of(Display.inSentence(check.label())))
                    .orElseThrow(Quotes::none);
        } else if (words.get(0).equals("limit") && words.size() > 1) {
            Variation range = Variation.parse(words.get(1), design, Notation.UNKNOWN);
            Target target = words.size() > 2 ? Target.parse(words.get(2), model) : Target.GOVERNING;
            Limits.Limit limit = Limits.find(design, range, target, 1, new Job()).limits().stream()
                    .findFirst()
                    .orElseThrow(Quotes::none);
            return Message.of(
                    range.isContinuous()
                            ? limit.show(display.unit(range.parameter()))
                            : display.show(range.parameter(), limit.value()));
        } else if (words.get(0).equals("change") && words.size() == 2) {
            Target target = Target.parse(words.get(1), model);
            return Message.of(Unit.PERCENT.show(Math.abs(read(target, design) / read(target, base) - 1), 2));
        }
        Optional<Parameter> parameter = Spelling.find(parts[0], model.parameters(), Parameter::key);
        if (parameter.isPresent()) {
            return display.told(design, parameter.get());
        }
        Target target = Target.parse(parts[0], model);
        return Message.of(
                target.isUtilisation()
                        ? Numbers.utilisation(read(target, design), 2)
                        : display.unit(target.unit()).show(read(target, design), 3));
    }

    private static double read(Target target, Design design) {
        Reading reading = target.reading(design, 0);
        if (!reading.exists()) {
            throw none();
        }
        return reading.y();
    }

    private static InputException none() {
        return InputException.of("this design has no such figure");
    }
}
