package lamella.studies.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.work.Ceiling;

/** How a variation is written, on the command line and in study files alike. */
final class VariationText {

    private VariationText() {}

    static Variation parse(String text, Design design, Notation notation) {
        String[] sides = text.split("=", 2);
        Scalar parameter = design.model().scalar(sides[0].strip());
        if (sides.length == 1) {
            return Variation.all(parameter, design);
        }
        String values = sides[1].strip();
        if (!(parameter instanceof Quantity quantity)) {
            return Variation.listed(
                    parameter,
                    names(parameter, values).stream()
                            .map(name -> parameter.read(name, notation))
                            .toList());
        } else if (isAround(values)) {
            return Variation.around(
                    quantity, number(quantity, values.replaceFirst("±|\\+/?-", ""), Unit.PERCENT, notation));
        }
        return values.contains(":") ? range(quantity, values, notation) : list(quantity, values, notation);
    }

    static boolean isOneValue(String text, Model model) {
        String[] sides = text.split("=", 2);
        Parameter parameter = model.parameter(sides[0].strip());
        if (sides.length == 1 || parameter instanceof Positions) {
            return sides.length == 2;
        }
        String values = sides[1].strip();
        return parameter instanceof Choice<?> choice
                ? names(choice, values).size() == 1
                : !isAround(values)
                        && !values.contains(":")
                        && Notation.items(values).size() == 1
                        && values.indexOf(',') == values.lastIndexOf(',');
    }

    static String write(Variation variation) {
        Scalar parameter = variation.parameter();
        String start = parameter.key() + "=";
        if (!(parameter instanceof Quantity quantity)) {
            return variation.listed().stream().map(parameter::write).collect(Collectors.joining(",", start, ""));
        }
        String ends = start + quantity.write(variation.from()) + ":" + quantity.write(variation.to())
                + (variation.count() > 0 ? ":" + variation.count() : "");
        return switch (variation.kind()) {
            case LISTED ->
                variation.listed().stream()
                        .map(quantity.unit()::exact)
                        .collect(Collectors.joining(
                                "/", start, " " + quantity.unit().plain()))
                        .strip();
            case AROUND -> start + "±" + Unit.PERCENT.exact(variation.to()) + "%";
            case EVEN -> ends;
            case LOGARITHMIC -> ends + ":log";
            case STOCK -> ends + ":stock";
        };
    }

    private static boolean isAround(String values) {
        return Stream.of("±", "+-", "+/-").anyMatch(values::startsWith);
    }

    /** A slash parts options too, unless it belongs to their names, as in C30/37. */
    private static List<String> names(Scalar choice, String values) {
        return List.of(values.split(choice.allowed().contains("/") ? "[,;]" : "[,;/]", -1));
    }

    private static Variation range(Quantity quantity, String text, Notation notation) {
        List<String> parts = new ArrayList<>(List.of(text.split(":", -1)));
        String last = Spelling.fold(parts.get(parts.size() - 1));
        Variation.Kind kind = last.equals("log")
                ? Variation.Kind.LOGARITHMIC
                : last.equals("stock") ? Variation.Kind.STOCK : Variation.Kind.EVEN;
        if (kind != Variation.Kind.EVEN) {
            parts.remove(parts.size() - 1);
        }
        if (parts.size() < 2 || parts.size() > (kind == Variation.Kind.STOCK ? 2 : 3)) {
            throw InputException.of(
                    "{0}: {1} is not a range; write from:to or from:to:count",
                    quantity.key(), InputException.quote(text));
        }
        double count = parts.size() == 3 ? number(quantity, parts.get(2), Unit.NONE, notation) : 0;
        if (parts.size() == 3 && (count < 2 || count != Math.rint(count))) {
            throw InputException.of(
                    "{0}: the count {1} is not allowed; it must be a whole number, at least 2",
                    quantity.key(), InputException.quote(parts.get(2)));
        }
        Ceiling.AXIS_VALUES.require(count);
        requireClearUnits(quantity, parts.get(0), parts.get(1), notation);
        return Variation.range(
                quantity, kind, quantity.read(parts.get(0), notation), quantity.read(parts.get(1), notation), (int)
                        count);
    }

    /** In 100:200 cm the first end may be meant in cm, although a bare number is in the parameter's own unit. */
    private static void requireClearUnits(Quantity quantity, String from, String to, Notation notation) {
        Unit own = quantity.unit();
        Optional<Unit> first = Notation.unitIn(from, own);
        Optional<Unit> second = Notation.unitIn(to, own);
        if (first.isPresent() == second.isPresent()) {
            return;
        }
        Unit named = first.or(() -> second).orElseThrow();
        String bare = first.isPresent() ? to : from;
        if (number(quantity, bare, named, notation) != number(quantity, bare, own, notation)
                && number(quantity, from, named, notation) < number(quantity, to, named, notation)) {
            throw InputException.of(
                    "{0}: {1} may be in {2} or in {3}; give both ends of the range their unit",
                    quantity.key(), InputException.quote(bare.strip()), own.plain(), named.plain());
        }
    }

    /** A unit after the last number alone holds for all of them: 40/80/120 cm. */
    private static Variation list(Quantity quantity, String text, Notation notation) {
        List<String> parts = Notation.items(text);
        if (parts.size() == 1 && text.contains(",")) { // 80,90 is far more often two numbers than one
            throw InputException.of(
                    "{0}: {1} is not a list of numbers; part them with slashes, as in 120/140/180, or put a space after each comma",
                    quantity.key(), InputException.quote(text));
        }
        Unit unit =
                Notation.unitIn(parts.get(parts.size() - 1), quantity.unit()).orElse(quantity.unit());
        if (spread(quantity, parts, unit, notation) > spread(quantity, parts, quantity.unit(), notation)) {
            throw InputException.of(
                    "{0}: in {1} the bare numbers may be in {2} or in {3}; give each its unit",
                    quantity.key(), InputException.quote(text), quantity.unit().plain(), unit.plain());
        }
        return Variation.listed(
                quantity,
                parts.stream().map(part -> quantity.read(part, notation, unit)).toList());
    }

    /** The ratio of the largest size to the smallest, which shows a list such as 800/1000/1.2 m to be mixed. */
    private static double spread(Quantity quantity, List<String> parts, Unit bare, Notation notation) {
        DoubleSummaryStatistics sizes = parts.stream()
                .mapToDouble(part -> Math.abs(number(quantity, part, bare, notation)))
                .filter(size -> size > 0)
                .summaryStatistics();
        return sizes.getMax() / sizes.getMin();
    }

    private static double number(Quantity quantity, String text, Unit unit, Notation notation) {
        try {
            return notation.read(text, unit);
        } catch (InputException e) {
            throw e.at(quantity.key());
        }
    }
}
