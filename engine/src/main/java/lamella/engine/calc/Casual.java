package lamella.engine.calc;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Value;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Formulas as they are typed into a field: with either decimal mark, bare units, and parameters by key or by symbol. */
public final class Casual {
    private static final Pattern PART = Pattern.compile("(?<kept>\\{[^}]*}|\\[[^\\]]*])"
            + "|(?<number>(?:\\d+(?:[.,]\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(?: ?(?<unit>[\\p{L}°%][\\p{L}\\d/²³⁴]*))?"
            + "|(?<name>\\p{L}[\\p{L}\\d]*(?:_[\\p{L}\\d]+(?:,[\\p{L}\\d]+)*|(?:-[\\p{L}\\d]+)*))");
    private static final Pattern TRIGONOMETRY = Pattern.compile("\\b(sin|cos|tan)\\(");
    private static final Pattern ANGLE = Pattern.compile("deg|°|π|\\bpi\\b|\\ba(sin|cos|tan)\\(");

    private Casual() {}

    /**
     * The figure of a piece of arithmetic, in the engine's units. One without units is in {@code bare}; but an angle
     * that a function gives is converted.
     */
    public static double arithmetic(String typed, Unit bare) {
        String text = rewrite(typed, name -> null);
        if (TRIGONOMETRY.matcher(text).find() && !ANGLE.matcher(text).find()) {
            throw InputException.of("{0} needs the unit of its angle, as in sin(30°)", InputException.quote(typed));
        }
        Checker checker = new Draft().checker;
        Machine machine;
        Typed formula;
        try {
            Passage whole = Passage.of(1, text);
            Bound.LINE_CHARACTERS.require(text.length(), whole);
            formula = checker.number(checker.scope.parse(whole));
            if (!checker.scope.settings.isEmpty()) {
                throw whole.refusal("a rule of the code needs a sheet");
            }
            machine = new Machine(checker.program);
            machine.run(checker.program.main);
        } catch (Refusal refusal) {
            Message reason = Objects.requireNonNull(refusal.fault).said();
            throw InputException.of(
                    "{0} cannot be worked out: {1}",
                    InputException.quote(typed),
                    reason.template().equals(Scope.UNDEFINED)
                            ? Message.quoting(
                                    "{0} is no number; to follow other parameters, start with =",
                                    reason.arguments().get(0))
                            : reason);
        }
        double figure = machine.registers[formula.register()];
        boolean converts = bare == Unit.DEGREE
                ? ANGLE.matcher(text).find() && !TRIGONOMETRY.matcher(text).find()
                : bare == Unit.PERCENT ? text.contains("%") : !formula.fits(Dimension.NONE);
        if (!formula.fits(converts ? bare.dimension() : Dimension.NONE)) {
            throw InputException.of(
                    "{0} gives {1}, but this is {2}",
                    InputException.quote(typed), formula.kind(), Units.describe(bare.dimension()));
        } else if (!Double.isFinite(figure)) {
            throw InputException.of("{0} gives no finite number", InputException.quote(typed));
        }
        double value = converts ? Units.outward(figure, bare) : bare.toEngine(figure);
        return Numbers.rounded(value, 13);
    }

    /** Whether a formula names any parameter or output of the design's model. */
    public static boolean namesAny(String typed, Design design) {
        return !formula(typed, design).equals(rewrite(typed, name -> null)) || typed.contains("{");
    }

    /** The formula as a line of a sheet has it: "span + 2 m" is "{span} + 2 [m]". */
    public static String formula(String typed, Design design) {
        Model model = design.model();
        Map<String, String> keys = new HashMap<>();
        Map<String, String> symbols = new HashMap<>();
        Stream.of(model.inputs(), model.checks(), model.values())
                .<Declared>flatMap(List::stream)
                .sorted(Comparator.comparing(one -> !design.uses(one)))
                .forEach(one -> {
                    boolean shadowed = one instanceof Value
                            && Stream.<Declared>concat(model.inputs().stream(), model.checks().stream())
                                    .anyMatch(other -> other.key().equals(one.key()));
                    keys.put(one.key(), "{" + one.key() + "}");
                    if (!(one instanceof Check)) {
                        symbols.putIfAbsent(
                                Lexer.spelled(one.symbol()), (shadowed ? "{values." : "{") + one.key() + "}");
                    }
                });
        return rewrite(
                typed, name -> keys.getOrDefault(name, name.contains("-") ? null : symbols.get(Lexer.spelled(name))));
    }

    private static String rewrite(String typed, Function<String, @Nullable String> known) {
        if (typed.contains("|") || typed.contains("#")) {
            throw InputException.of("{0} is not a formula; | and # have no place in one", InputException.quote(typed));
        }
        String text = typed.replaceAll("[\\h\\v\\p{Cc}]", " ").strip();
        StringBuilder formula = new StringBuilder();
        Matcher part = PART.matcher(text);
        int done = 0;
        while (part.find(done)) {
            formula.append(text, done, part.start());
            done = part.end();
            if (part.group("number") != null) {
                formula.append(Unit.NONE.exact(Notation.UNKNOWN.read(part.group("number"), Unit.NONE)));
                String unit = longest(
                        Objects.requireNonNullElse(part.group("unit"), ""),
                        '/',
                        word -> Units.find(word).filter(Unit.class::isInstance).isPresent());
                formula.append(unit.isEmpty() ? "" : " [" + unit + "]");
                done = unit.isEmpty() ? part.end("number") : part.start("unit") + unit.length();
            } else if (part.group("name") != null && !text.startsWith("(", done)) {
                String name = longest(part.group(), '-', word -> known.apply(word) != null);
                formula.append(name.isEmpty() ? part.group() : known.apply(name));
                done = name.isEmpty() ? done : part.start() + name.length();
            } else {
                formula.append(part.group());
            }
        }
        return formula.append(text, done, text.length()).toString();
    }

    /** The longest start of a word that is known and ends before this sign: span of span-2. Empty if there is none. */
    private static String longest(String word, char sign, Predicate<String> known) {
        String start = word;
        while (!start.isEmpty() && !known.test(start)) {
            start = start.substring(0, Math.max(0, start.lastIndexOf(sign)));
        }
        return start;
    }
}
