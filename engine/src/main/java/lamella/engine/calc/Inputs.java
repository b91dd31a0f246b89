package lamella.engine.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** Reads the lines that declare a parameter. */
final class Inputs {
    /** An option of a sheet's own choice. */
    private record Word(String name) implements Option {
        @Override
        public String key() {
            return name;
        }
    }

    private static final Pattern AMOUNT =
            Pattern.compile("([-+−]? ?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?) *(.*)");

    private Inputs() {}

    /** {@code amount} is what follows the equals sign; the fields are label, range, limits, help and headings. */
    static Quantity quantity(String key, String symbol, Passage amount, Fields fields) {
        Matcher parts = amount(
                amount,
                Message.of("an input takes a number and its unit, as in 4 m; a formula goes on a line of its own"));
        Measure unit = Units.read(amount.part(amount.from() + parts.start(2), amount.to()));
        double initial = number(amount, unit);
        Quantity quantity = limited(
                        Quantity.in(key, symbol, fields.label(key), unit).signed(), fields.get(3))
                .help(fields.get(4).text());
        if (!quantity.allows(unit.unit().toEngine(BigDecimal.valueOf(initial)))) {
            throw amount.refusal(
                    "{0} lies outside this input's own limits; it must be {1}", amount.quoted(), quantity.limits());
        }
        quantity = fields.get(5).isEmpty() ? quantity : force(quantity, fields.get(5), fields.get(4));
        Passage range = fields.get(2);
        int word = range.text().indexOf("step");
        Passage ends = word < 0 ? range : range.part(range.from(), range.from() + word);
        quantity = ends.isEmpty() ? usualRange(quantity, initial) : ranged(quantity, initial, ends);
        return word < 0
                ? quantity
                : stocked(quantity, range.part(range.from() + word + "step".length(), range.to()), !ends.isEmpty());
    }

    static Choice<?> choice(String key, Passage list, Fields fields) {
        List<Word> options = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Passage option : list.split(',')) {
            Bound.OPTIONS.require(options.size() + 1, option);
            Bound.NAME_CHARACTERS.require(option.text().length(), option);
            if (!option.text().matches("[\\p{L}\\d][\\p{L}\\d._-]*")) {
                throw option.refusal(
                        "{0}; write plain words with commas between them, as in simple, cantilever",
                        option.isEmpty()
                                ? Message.of("an option is missing")
                                : Message.quoting("{0} is not an option", option.quoted()));
            } else if (!taken.add(Spelling.fold(option.text()))) {
                throw option.refusal("{0} is given twice; give each option once", option.text());
            }
            options.add(new Word(option.text()));
        }
        return Choice.of(key, fields.label(key), options, options.get(0))
                .help(fields.get(2).text());
    }

    /** An internal force, which tables may give under these headings. Its help must say which sign is meant. */
    private static Quantity force(Quantity quantity, Passage headings, Passage help) {
        if (!List.of(Unit.N, Unit.NMM).contains(quantity.unit().engineUnit())) {
            throw headings.refusal(
                    "only a force or a moment takes headings, and this input is {0}",
                    Units.describe(quantity.unit().dimension()));
        } else if (help.isEmpty()) {
            throw headings.refusal("an input with headings needs help before them that says which sign is positive");
        }
        List<String> symbols = new ArrayList<>();
        for (Passage heading : headings.split(',')) {
            if (!heading.text().matches("\\p{L}[\\p{L}\\d_]*")) {
                throw heading.refusal(
                        "{0}; write symbols with commas between them, as in M, My, M3",
                        heading.isEmpty()
                                ? Message.of("a heading is missing")
                                : Message.quoting("{0} is not a heading", heading.quoted()));
            }
            symbols.add(heading.text());
        }
        return quantity.force(help.text(), symbols.toArray(String[]::new));
    }

    private static Quantity ranged(Quantity quantity, double initial, Passage ends) {
        if (ends.split(':').size() != 2) {
            throw ends.refusal(
                    "{0} is not a range; write from:to, and perhaps a step, as in 100:300 step 20", ends.quoted());
        }
        double from = number(ends.before(':'), quantity.written());
        double to = number(ends.after(':'), quantity.written());
        if (!(from < to)) {
            throw ends.refusal("the range {0} is empty; give the lower end first", ends.quoted());
        }
        Quantity ranged = quantity.slider(from, to, initial);
        if (!ranged.allows(ranged.sliderFrom()) || !ranged.allows(ranged.sliderTo())) {
            throw ends.refusal(
                    "the range {0} goes beyond this input's own limits; its ends must be {1}",
                    ends.quoted(), quantity.limits());
        }
        return ranged;
    }

    /** From half the value to twice it, as far as the limits let. */
    private static Quantity usualRange(Quantity quantity, double initial) {
        double near = quantity.isWhole() ? Math.rint(initial / 2) : initial / 2;
        double far = initial == 0 ? (quantity.unit() == Unit.NONE && !quantity.isWhole() ? 1 : 10) : 2 * initial;
        near = quantity.allows(quantity.unit().toEngine(near)) ? near : initial;
        far = quantity.allows(quantity.unit().toEngine(far)) ? far : initial;
        return quantity.slider(Math.min(near, far), Math.max(near, far), initial);
    }

    /** Sizes run from the range's lower end, so that 45:245 step 25 gives 45, 70 and 95. */
    private static Quantity stocked(Quantity quantity, Passage written, boolean ranged) {
        Unit unit = quantity.unit();
        double step = unit.toEngine(BigDecimal.valueOf(number(written, quantity.written())));
        if (!(step > 0)) {
            throw written.refusal("the step {0} is not allowed; it must be above 0", written.quoted());
        }
        @SuppressWarnings("PiecedText") // Stock.said takes it apart again
        String label = Stock.STEPS + unit.show(step, 6);
        double from = ranged ? quantity.sliderFrom() : 0;
        boolean multiple = Math.abs(from / step - Math.rint(from / step)) < 1e-9;
        return quantity.stocked(new Stock(label, design -> step, List.of(), multiple ? 0 : from));
    }

    private static Quantity limited(Quantity free, Passage limits) {
        Quantity quantity = free;
        for (Passage limit : limits.isEmpty() ? List.<Passage>of() : limits.split(',')) {
            String text = limit.text();
            if (text.equals("whole")) {
                quantity = quantity.whole();
            } else if (text.startsWith(">=")) {
                quantity = quantity.atLeast(number(limit.after('='), free.written()));
            } else if (text.startsWith(">")) {
                quantity = quantity.above(number(limit.after('>'), free.written()));
            } else if (text.startsWith("<=")) {
                quantity = quantity.atMost(number(limit.after('='), free.written()));
            } else {
                throw limit.refusal(
                        "{0} is not a limit; write any of > 0, >= 0, <= 1 and whole, with commas between them",
                        limit.quoted());
            }
        }
        return quantity;
    }

    private static Matcher amount(Passage passage, Message advice) {
        Matcher parts = AMOUNT.matcher(passage.text());
        if (!parts.matches()) {
            throw passage.refusal(
                    passage.isEmpty() ? "a number is missing; {1}" : "{0} is not a number; {1}",
                    passage.quoted(),
                    advice);
        } else if (parts.group(2).startsWith(",")) {
            throw passage.refusal(
                    "a comma between two digits is ambiguous; write a point for a decimal mark, and no mark between thousands");
        }
        return parts;
    }

    /** In the input's own unit, which a bare number is in. */
    static double number(Passage passage, Measure unit) {
        Matcher parts = amount(passage, Message.of("write one such as 2 or 0.5"));
        BigDecimal number = new BigDecimal(parts.group(1).replace('−', '-').replace(" ", ""));
        double value = number.doubleValue();
        if (value != 0 && !(Math.abs(value) > 1e-30 && Math.abs(value) < 1e30)) {
            throw passage.refusal(
                    "{0} is out of range; an input's size lies between 1e-30 and 1e30, or is 0", passage.quoted());
        }
        Measure given = parts.group(2).isEmpty()
                ? unit
                : Units.read(passage.part(passage.from() + parts.start(2), passage.to()));
        boolean alike = (unit instanceof Unit own && given instanceof Unit other)
                ? own.alike().contains(other)
                : unit.dimension().equals(given.dimension());
        if (!alike) {
            throw passage.refusal(
                    "{0} is {1}, but this input is {2}",
                    passage.quoted(),
                    Units.describe(given.dimension()),
                    unit == Unit.NONE ? Message.of("a pure number") : Message.quoting("in {0}", unit.plain()));
        }
        return given.equals(unit)
                ? value
                : (unit instanceof Unit own && given instanceof Unit other)
                        ? Double.parseDouble(own.exact(other.toEngine(number)))
                        : Numbers.rounded(
                                unit.fromEngine(Units.outward(Units.inward(given.toEngine(value), given), unit)), 15);
    }
}
