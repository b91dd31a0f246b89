package lamella.studies.figure;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import lamella.engine.api.Internal;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;

/**
 * How a figure is drawn and printed. A figure of 0 is left to Lamella.
 *
 * @param width in mm, as is the height
 * @param font the size of the main text in points, as is the line's width
 * @param markers how many stand on each curve; −1 leaves that to Lamella
 * @param upright whether a profile's position runs up the page
 */
@Internal
public record Manner(
        double width, double height, double font, double line, int markers, boolean peaks, boolean upright) {
    public static final Manner USUAL = new Manner(0, 0, 0, 0, -1, false, false);

    /** The keys of its parts that are typed, in a file or a field. */
    public static final List<String> KEYS = List.of("width", "height", "font-size", "line-width", "markers");

    private static final Quantity WIDTH =
            Quantity.of("width", "", "Width", Unit.MM).atLeast(10).atMost(5000);
    private static final Quantity HEIGHT =
            Quantity.of("height", "", "Height", Unit.MM).atLeast(10).atMost(5000);
    private static final Quantity FONT =
            Quantity.of("font-size", "", "", Unit.NONE).atLeast(4).atMost(48);
    private static final Quantity LINE =
            Quantity.of("line-width", "", "", Unit.NONE).atLeast(0.1).atMost(8);
    private static final Quantity MARKERS =
            Quantity.of("markers", "", "", Unit.NONE).atLeast(0).atMost(100).whole();

    /** The type of a thesis's page, in points. */
    private static final double USUAL_FONT = 8.5;

    /** A blank text leaves the part to Lamella. */
    public Manner with(String key, String text, Notation notation) {
        ToDoubleBiFunction<Quantity, Double> part = (field, old) -> !field.key().equals(key)
                ? old
                : text.isBlank()
                        ? field.equals(MARKERS) ? -1 : 0
                        : field.read(text.strip().replaceFirst("(?i)\\h*pt$", ""), notation);
        return new Manner(
                part.applyAsDouble(WIDTH, width),
                part.applyAsDouble(HEIGHT, height),
                part.applyAsDouble(FONT, font),
                part.applyAsDouble(LINE, line),
                (int) part.applyAsDouble(MARKERS, (double) markers),
                peaks,
                upright);
    }

    /** As {@link #with} reads it. */
    public String text(String key) {
        return switch (key) {
            case "width" -> width == 0 ? "" : WIDTH.write(width);
            case "height" -> height == 0 ? "" : HEIGHT.write(height);
            case "font-size" -> font == 0 ? "" : FONT.write(font) + " pt";
            case "line-width" -> line == 0 ? "" : LINE.write(line) + " pt";
            default -> markers < 0 ? "" : MARKERS.write(markers);
        };
    }

    public Manner sized(double across, double down) {
        return new Manner(across, down, font, line, markers, peaks, upright);
    }

    public Manner showing(boolean withPeaks, boolean asUpright) {
        return new Manner(width, height, font, line, markers, withPeaks, asUpright);
    }

    /** The width of a curve in units of the canvas, which are a fixed share of the type. */
    public double lineWidth(double usual) {
        return line == 0 ? usual : line * Canvas.TEXT / (font == 0 ? USUAL_FONT : font);
    }
}
