package lamella.studies.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.work.Ceiling;

/** How a variation is written, on the command line and in study files alike. */
final class VariationText {
    /** A slash before a number parts a list; one before a letter belongs to a unit. */
    private static final Pattern LIST_SEPARATOR = Pattern.compile("\\s*(?:;|/(?=\\s*[-+−.,\\d]))\\s*");

    private static final Pattern TRAILING_UNIT =
            Pattern.compile("[\\d.]\\s*([\\p{L}°%](?!\\d*$)(?![-+]).*|[\\p{L}°%])$");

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
                    Arrays.stream(values.split("[,/;]", -1))
                            .map(name -> parameter.read(name, notation))
                            .toList());
        } else if (values.startsWith("±") || values.startsWith("+-")) {
            return Variation.around(
                    quantity, number(quantity, values.replaceFirst("±|\\+-", ""), Unit.PERCENT, notation));
        }
        return values.contains(":") ? range(quantity, values, notation) : list(quantity, values, notation);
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
            throw new InputException(quantity.key() + ": " + InputException.quote(text)
                    + " is not a range; write from:to or from:to:count");
        }
        double count = parts.size() == 3 ? number(quantity, parts.get(2), Unit.NONE, notation) : 0;
        if (parts.size() == 3 && (count < 2 || count != Math.rint(count))) {
            throw new InputException(quantity.key() + ": the count " + InputException.quote(parts.get(2))
                    + " is not allowed; it must be a whole number, at least 2");
        }
        Ceiling.AXIS_VALUES.require(count);
        return Variation.range(
                quantity, kind, quantity.read(parts.get(0), notation), quantity.read(parts.get(1), notation), (int)
                        count);
    }

    /** A unit after the last number holds for all of them: 40/80/120 cm. */
    private static Variation list(Quantity quantity, String text, Notation notation) {
        List<String> parts = List.of(LIST_SEPARATOR.split(text, -1));
        if (parts.size() == 1 && text.chars().filter(letter -> letter == ',').count() > 1) {
            throw new InputException(quantity.key() + ": " + InputException.quote(text)
                    + " is not a list of numbers; part them with slashes, as in 120/140/180");
        }
        Matcher trailing = TRAILING_UNIT.matcher(parts.get(parts.size() - 1));
        Unit unit =
                trailing.find() ? quantity.unit().alike(trailing.group(1)).orElse(quantity.unit()) : quantity.unit();
        return Variation.listed(
                quantity,
                parts.stream().map(part -> quantity.read(part, notation, unit)).toList());
    }

    private static double number(Quantity quantity, String text, Unit unit, Notation notation) {
        try {
            return notation.read(text, unit);
        } catch (InputException e) {
            throw e.at(quantity.key());
        }
    }
}
