package lamella.studies.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.FigureStyle.Dash;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;

/** The name, colour and stroke of each series of a line chart: the author's, or else ones that keep all in sight. */
final class Pens {
    static final double WIDTH = 2;
    static final Stroke FAILING = Canvas.dashed(WIDTH * 0.9, 6, 4);

    private static final List<Stroke> GHOSTLY = List.of(
            Canvas.dashed(1.5, 2, 2.5f), Canvas.dashed(1.5, 9, 3, 2, 3), Canvas.solid(1), Canvas.dashed(1.5, 14, 3));
    private static final List<Dash> IN_GREY =
            List.of(Dash.SOLID, Dash.DASHED, Dash.DOTTED, Dash.DASH_DOT, Dash.LONG_DASH);
    private static final int SAMPLES = 24;
    /** As a share of the axis. */
    private static final double COINCIDENT = 0.004;

    private final Canvas canvas;
    private final LineChart chart;
    private final Map<Integer, FigureStyle.Curve> chosen = new HashMap<>();
    /** How many later curves lie on each. */
    private final Map<Integer, Integer> covered = new HashMap<>();

    Pens(Canvas canvas, LineChart chart, Plot plot) {
        this.canvas = canvas;
        this.chart = chart;
        List<Series> lines = chart.series().stream().filter(Pens::isLine).toList();
        lines.forEach(line ->
                chosen.put(line.style(), canvas.style().curve(line.name().toString())));
        List<double[]> heights = new ArrayList<>();
        lines.forEach(line ->
                heights.add(lines.size() > 1 && !chart.x().hasCategories() ? heights(line, plot) : new double[0]));
        for (int i = 0; i < lines.size(); i++) {
            for (int later = i + 1; later < lines.size(); later++) {
                covered.merge(lines.get(i).style(), coincide(heights.get(i), heights.get(later)) ? 1 : 0, Integer::sum);
            }
        }
    }

    static boolean isLine(Series one) {
        return one.kind() == Series.Kind.CURVE || one.kind() == Series.Kind.STEPS;
    }

    /** A series keeps its English name, by which a saved style finds it in any language. */
    Text name(Series one) {
        String own = canvas.style().curve(one.name().toString()).name();
        return canvas.said(own.isEmpty() ? one.name() : Text.authored(own));
    }

    Color colour(int style) {
        Palette palette = canvas.palette();
        return chosen.getOrDefault(style, FigureStyle.Curve.usual(""))
                .paint()
                .map(palette::own)
                .orElseGet(() -> palette.series(style));
    }

    Color colour(Series one) {
        return switch (one.kind()) {
            case CURVE, STEPS, MARKS -> colour(one.style());
            case GHOST, CLOUD -> canvas.palette().tint(colour(one.style()), 0.5);
            case POINTS -> canvas.palette().ink();
            case AREA ->
                one.style() < 0
                        ? canvas.palette().tint(canvas.palette().alarm(), 0.85)
                        : canvas.palette().tint(colour(one.style()), 0.3);
        };
    }

    /** Dark enough to read. */
    Color textColour(int style) {
        return Palette.mix(colour(style), canvas.palette().ink(), canvas.palette() == Palette.GREY ? 0.7 : 0.25);
    }

    /** A curve that others lie on is broad and pale, so that it shows on both sides of them. */
    Color lineColour(Series one) {
        return isEnvelope(one)
                ? canvas.palette().tint(colour(one), 0.35)
                : isLine(one) && layers(one) > 0 ? canvas.palette().tint(colour(one), 0.55) : colour(one);
    }

    Stroke stroke(Series one) {
        if (one.kind() == Series.Kind.GHOST) {
            List<Text> pins = chart.series().stream()
                    .filter(other -> other.kind() == Series.Kind.GHOST)
                    .map(Series::name)
                    .distinct()
                    .toList();
            return GHOSTLY.get(pins.indexOf(one.name()) % GHOSTLY.size());
        }
        return dashed(dash(one), width(one));
    }

    /** Above the limit a curve is dashed, or thin if its author has given the dashes another meaning. */
    Stroke failing(Series one) {
        return hasOwnDashes() ? dashed(dash(one), width(one) * 0.55) : Canvas.dashed(width(one) * 0.9, 6, 4);
    }

    boolean hasOwnDashes() {
        return chosen.values().stream().anyMatch(curve -> curve.dash() != Dash.AUTOMATIC);
    }

    /** A published or measured point. One that belongs to a curve has its shape and colour. */
    void paintPoint(Series one, double x, double y) {
        if (one.kind() == Series.Kind.MARKS) {
            Shape shape = Glyphs.shape(one.style(), x, y, 4.4);
            canvas.fill(shape, canvas.palette().tint(colour(one), 0.5));
            canvas.stroke(shape, canvas.palette().ink(), Canvas.solid(1.2));
        } else {
            Glyphs.hollow(canvas, Glyphs.shape(one.style() + 3, x, y, 4), colour(one));
        }
    }

    /** Whether it is the governing utilisation, drawn first and so beneath the checks that make it. */
    boolean isEnvelope(Series one) {
        return one.style() == Series.ENVELOPE
                && chart.series().stream()
                        .filter(Pens::isLine)
                        .findFirst()
                        .filter(first -> first.style() == Series.ENVELOPE)
                        .isPresent();
    }

    private int layers(Series one) {
        return isEnvelope(one) ? 1 : Math.min(3, covered.getOrDefault(one.style(), 0));
    }

    private double width(Series one) {
        return canvas.style().manner().lineWidth(one.kind() == Series.Kind.STEPS ? 1.2 : WIDTH) + 3.2 * layers(one);
    }

    /** Without colour, and where dashes do not mean failing, they tell the curves apart. */
    private Dash dash(Series one) {
        Dash own = chosen.getOrDefault(one.style(), FigureStyle.Curve.usual("")).dash();
        boolean needed = canvas.palette() == Palette.GREY
                && chart.mode() != LineChart.Mode.LIMITED
                && chosen.size() > 1
                && !hasOwnDashes();
        return needed ? IN_GREY.get(one.style() % IN_GREY.size()) : own;
    }

    private static Stroke dashed(Dash dash, double width) {
        return switch (dash) {
            case AUTOMATIC, SOLID -> Canvas.solid(width);
            case DASHED -> Canvas.dashed(width, 7, 3.5f);
            case DOTTED -> Canvas.dashed(width, 2, 2.5f);
            case DASH_DOT -> Canvas.dashed(width, 9, 3, 2, 3);
            case LONG_DASH -> Canvas.dashed(width, 15, 4);
        };
    }

    /** A curve's share of the way up the plot at even steps across it; NaN where it is out of sight. */
    private double[] heights(Series line, Plot plot) {
        double[] heights = new double[SAMPLES];
        Arrays.fill(heights, Double.NaN);
        boolean upright = chart.mode() == LineChart.Mode.UPRIGHT;
        for (int i = 1; i < line.readings().size(); i++) {
            Reading a = line.readings().get(i - 1);
            Reading b = line.readings().get(i);
            if (a.exists() && b.exists()) {
                double from = SAMPLES * (upright ? plot.up(a.y()) : plot.across(a.x())) - 0.5;
                double to = SAMPLES * (upright ? plot.up(b.y()) : plot.across(b.x())) - 0.5;
                for (int step = (int) Math.max(0, Math.ceil(Math.min(from, to)));
                        step < Math.min(SAMPLES, Math.max(from, to));
                        step++) {
                    double share = (step - from) / (to - from);
                    double height = upright
                            ? plot.across(a.x() + share * (b.x() - a.x()))
                            : plot.up(a.y() + share * (b.y() - a.y()));
                    heights[step] = height >= 0 && height <= 1 ? height : Double.NaN;
                }
            }
        }
        return heights;
    }

    private static boolean coincide(double[] one, double[] other) {
        long seen = Arrays.stream(one).filter(height -> !Double.isNaN(height)).count();
        return seen > 0
                && IntStream.range(0, one.length)
                                .filter(i -> Math.abs(one[i] - other[i]) < COINCIDENT)
                                .count()
                        > 0.7 * (double) seen;
    }
}
