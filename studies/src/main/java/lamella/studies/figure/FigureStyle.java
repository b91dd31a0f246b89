package lamella.studies.figure;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;

/**
 * What an author has decided about one figure. Whatever is empty is left to Lamella.
 *
 * @param ratio two parameters' keys, "height/span", to show on x in place of the one that is varied
 */
@Internal
public record FigureStyle(
        AxisStyle x,
        AxisStyle y,
        String ratio,
        List<Curve> curves,
        LegendPlace legend,
        List<Note> notes,
        Set<Part> hidden,
        boolean greyscale,
        boolean decimalComma,
        Manner manner) {
    public static final FigureStyle USUAL = new FigureStyle(
            AxisStyle.USUAL,
            AxisStyle.USUAL,
            "",
            List.of(),
            LegendPlace.AUTOMATIC,
            List.of(),
            Set.of(),
            false,
            false,
            Manner.USUAL);

    /** The words around a figure, which a document gives in its caption instead. */
    public static final Set<Part> WORDS = Set.of(Part.TITLE, Part.SETTINGS, Part.REMARKS);

    /** What can be left out. */
    public enum Part implements Option {
        TITLE,
        SETTINGS,
        REMARKS,
        LIMIT_LABELS,
        CURRENT_DESIGN,
        RULE_SHADING
    }

    public enum LegendPlace implements Option {
        AUTOMATIC,
        ABOVE,
        BELOW,
        RIGHT,
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT,
        ON_CURVES,
        NONE
    }

    public enum Dash implements Option {
        AUTOMATIC,
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG_DASH
    }

    /**
     * One curve's look.
     *
     * @param of the name that Lamella gives it
     * @param colour "#RRGGBB"
     */
    public record Curve(String of, String name, String colour, Dash dash) {
        private static final List<String> NAMED = List.of(
                "black #000000",
                "grey #6B6B6B",
                "blue #0072B2",
                "red #C1272D",
                "green #009E73",
                "orange #D55E00",
                "purple #5B4B9E",
                "brown #8C510A",
                "pink #B8568F",
                "yellow #C98A00");

        public Curve {
            String typed = colour.strip();
            colour = typed.isEmpty()
                    ? typed
                    : NAMED.stream()
                            .filter(pair -> pair.split(" ", 2)[0].equalsIgnoreCase(typed))
                            .findFirst()
                            .map(pair -> pair.split(" ", 2)[1])
                            .orElse(typed.matches("\\p{XDigit}{6}") ? "#" + typed : typed);
            if (!colour.isEmpty() && !colour.matches("#\\p{XDigit}{6}")) {
                throw InputException.of(
                        "colour: {0} is not allowed; write one such as \"#0072B2\", or {1}",
                        InputException.quote(typed),
                        String.join(
                                ", ",
                                NAMED.stream()
                                        .map(pair -> pair.split(" ", 2)[0])
                                        .toList()));
            }
        }

        public static Curve usual(String of) {
            return new Curve(of, "", "", Dash.AUTOMATIC);
        }

        public Optional<Color> paint() {
            return colour.isEmpty() ? Optional.empty() : Optional.of(Color.decode(colour));
        }
    }

    /** Words pinned to a point of a chart. */
    public record Note(String text, Amount x, Amount y) {}

    private static final Pattern CENTIMETRES = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)\\h?cm\\b");
    private static final int MOST_NOTES = 100;

    public FigureStyle {
        curves = curves.stream()
                .filter(curve -> !curve.equals(Curve.usual(curve.of)))
                .toList();
        notes = List.copyOf(notes);
        hidden = Set.copyOf(hidden);
        if (notes.size() > MOST_NOTES) {
            throw InputException.of("too many notes on a figure; the limit is {0}", MOST_NOTES);
        }
    }

    public boolean shows(Part part) {
        return !hidden.contains(part);
    }

    /** The look of the curve that Lamella names so, whether lengths are shown in mm or in cm. */
    public Curve curve(String name) {
        return curves.stream()
                .filter(curve -> isSameName(curve.of, name))
                .findFirst()
                .orElseGet(() -> Curve.usual(name));
    }

    public static boolean isSameName(String one, String other) {
        return inMillimetres(one).equals(inMillimetres(other));
    }

    private static String inMillimetres(String name) {
        return Spelling.fold(CENTIMETRES
                .matcher(name.replace('−', '-'))
                .replaceAll(
                        length -> new BigDecimal(length.group(1))
                                        .movePointRight(1)
                                        .stripTrailingZeros()
                                        .toPlainString() + " mm"));
    }

    public FigureStyle withAxes(AxisStyle across, AxisStyle up) {
        return new FigureStyle(across, up, ratio, curves, legend, notes, hidden, greyscale, decimalComma, manner);
    }

    public FigureStyle withRatio(String keys) {
        return new FigureStyle(x, y, keys, curves, legend, notes, hidden, greyscale, decimalComma, manner);
    }

    public FigureStyle with(Curve curve) {
        List<Curve> others = Stream.concat(
                        curves.stream().filter(old -> !isSameName(old.of, curve.of)), Stream.of(curve))
                .toList();
        return new FigureStyle(x, y, ratio, others, legend, notes, hidden, greyscale, decimalComma, manner);
    }

    public FigureStyle with(LegendPlace place) {
        return new FigureStyle(x, y, ratio, curves, place, notes, hidden, greyscale, decimalComma, manner);
    }

    public FigureStyle with(Manner other) {
        return new FigureStyle(x, y, ratio, curves, legend, notes, hidden, greyscale, decimalComma, other);
    }

    public FigureStyle withNotes(List<Note> others) {
        return new FigureStyle(x, y, ratio, curves, legend, others, hidden, greyscale, decimalComma, manner);
    }

    public FigureStyle showing(Set<Part> parts, boolean shown) {
        Set<Part> others = EnumSet.noneOf(Part.class);
        Arrays.stream(Part.values())
                .filter(part -> parts.contains(part) ? !shown : !shows(part))
                .forEach(others::add);
        return new FigureStyle(x, y, ratio, curves, legend, notes, others, greyscale, decimalComma, manner);
    }

    public FigureStyle printed(boolean grey, boolean comma) {
        return new FigureStyle(x, y, ratio, curves, legend, notes, hidden, grey, comma, manner);
    }

    /** As a panel of a figure with another style, which decides all but the axes and notes. */
    public FigureStyle within(FigureStyle whole) {
        return whole.withAxes(x, y)
                .withRatio(ratio)
                .withNotes(notes)
                .showing(hidden, false)
                .showing(WORDS, false)
                .with(whole.manner.showing(whole.manner.peaks() || manner.peaks(), manner.upright()));
    }

    /** With the ranges that a zoom sets left to the chart. */
    public FigureStyle unzoomed() {
        return withAxes(x.between(null, null), y.between(null, null));
    }
}
