package lamella.studies.view;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Shortlist;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;
import lamella.studies.table.Table;

/** A row for each design of a {@link Shortlist}: its name and governing check, its drawing, its sizes, and what it costs more. */
@Internal
public final class ShortlistFigure implements Figure {
    private record Words(Text text, double size, Color colour) {}

    private static final double GAP = 14;
    private static final double HEADING = 48;
    private static final double TALLEST_ROW = 130;
    private static final double LEAST_ROW = 48;
    private static final double LEAST_WIDTH = 640;
    private static final double NAME = 15;

    /** The room beside a bar for what it is more. */
    private static final double SHARE = 44;

    private final Shortlist list;
    private final Display display;
    private final List<Optional<SketchFigure>> sketches;

    ShortlistFigure(Shortlist list, Display display) {
        this.list = list;
        this.display = display;
        sketches = list.options().stream()
                .map(option -> option.result().flatMap(result -> sketch(result.design())))
                .toList();
    }

    /** Its first drawing, without the dimensions and loads, for which a row has no room. */
    private Optional<SketchFigure> sketch(Design design) {
        return design.model().drawings().stream()
                .filter(drawing -> design.uses(drawing) && !drawing.isDiagram())
                .findFirst()
                .map(drawing -> design.evaluate(Set.of(drawing)).drawings().get(drawing))
                .map(elements -> new SketchFigure(
                        elements.stream()
                                .filter(one -> one instanceof Element.Area || one instanceof Element.Line)
                                .toList(),
                        display));
    }

    public int rows() {
        return sketches.size();
    }

    /** On a small page all of it shrinks. */
    @Override
    public Probe paint(Canvas canvas, Rectangle2D whole) {
        double scale = Math.min(
                1, Math.min(whole.getWidth() / LEAST_WIDTH, whole.getHeight() / (HEADING + rows() * LEAST_ROW)));
        AffineTransform before = canvas.graphics().getTransform();
        canvas.graphics().scale(scale, scale);
        IntFunction<Rectangle2D> row = paintRows(
                canvas,
                AffineTransform.getScaleInstance(1 / scale, 1 / scale)
                        .createTransformedShape(whole)
                        .getBounds2D());
        canvas.graphics().setTransform(before);
        return new Probe() {
            @Override
            public Optional<Design> design(double x, double y) {
                return IntStream.range(0, rows())
                        .filter(i -> row.apply(i).contains(x / scale, y / scale))
                        .mapToObj(list.options()::get)
                        .flatMap(option -> option.result().stream())
                        .map(Result::design)
                        .findFirst();
            }
        };
    }

    /** Gives the place of each. */
    private IntFunction<Rectangle2D> paintRows(Canvas canvas, Rectangle2D area) {
        int measures = list.measures().size();
        double measure = Math.min(150, area.getWidth() * (measures > 2 ? 0.13 : 0.14));
        double rest = area.getWidth() - measures * measure;
        boolean drawn = sketches.stream().anyMatch(Optional::isPresent);
        double sizes = area.getX() + rest * (drawn ? 0.6 : 0.4);
        double drawing = drawn ? area.getX() + rest * 0.34 : sizes;
        double figures = area.getX() + rest;
        for (int m = 0; m < measures; m++) {
            List<Text> words =
                    canvas.said(Text.prose(list.measures().get(m).label())).wrap(Canvas.FINE, measure - 6, 3);
            canvas.lines(
                    words,
                    figures + m * measure,
                    area.getY() + HEADING - 5 - words.size() * Canvas.FINE * Canvas.LEADING,
                    Canvas.FINE,
                    canvas.palette().muted(),
                    Canvas.LEFT);
        }
        double height = Math.min(TALLEST_ROW, (area.getHeight() - HEADING) / rows());
        IntFunction<Rectangle2D> row =
                i -> new Rectangle2D.Double(area.getX(), area.getY() + HEADING + i * height, area.getWidth(), height);
        for (int i = 0; i < rows(); i++) {
            Rectangle2D box = row.apply(i);
            Shortlist.Option option = list.options().get(i);
            if (i == 0) {
                canvas.fill(box, canvas.palette().tint(canvas.palette().accent(), 0.07));
            }
            canvas.line(
                    box.getX(),
                    box.getY(),
                    box.getMaxX(),
                    box.getY(),
                    canvas.palette().grid(),
                    1);
            BiFunction<Double, Double, Rectangle2D> cell =
                    (from, to) -> new Rectangle2D.Double(from, box.getY() + 5, to - from - GAP, height - 10);
            paintName(canvas, option, cell.apply(area.getX() + 8, drawing));
            sketches.get(i).ifPresent(sketch -> sketch.paint(canvas, cell.apply(drawing, sizes)));
            option.result().ifPresent(result -> paintSizes(canvas, result.design(), cell.apply(sizes, figures)));
            for (int m = 0; m < measures; m++) {
                paintFigure(canvas, option, m, cell.apply(figures + m * measure, figures + (m + 1) * measure));
            }
        }
        return row;
    }

    private void paintName(Canvas canvas, Shortlist.Option option, Rectangle2D cell) {
        Palette palette = canvas.palette();
        List<Message> titles = IntStream.range(0, list.measures().size())
                .filter(m -> list.isOfSchemes()
                        && list.measures().get(m).isPriced()
                        && option.result().isPresent()
                        && option.figures().get(m).equals(list.best(m)))
                .mapToObj(m -> list.measures().get(m).isCost() ? Message.of("Cheapest") : Message.of("Lowest carbon"))
                .toList();
        String words = canvas.translator().say(option.name());
        Text name = Text.verbatim(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1))
                .bold();
        Text badge = canvas.said(Text.prose(Message.join(" · ", titles)).bold());
        Text verdict = canvas.said(Text.prose(option.result()
                .map(result -> result.governing().isEmpty()
                        ? Message.EMPTY
                        : Message.join(
                                ", ",
                                List.of(
                                        Message.of(
                                                "η = {0} ({1})", Verdicts.figure(result), Verdicts.governing(result)),
                                        result.breaksRule() ? "breaks a rule" : "")))
                .orElse(Message.of("No design in the range passes."))));
        paint(
                canvas,
                cell,
                List.of(
                        new Words(name, NAME, palette.ink()),
                        new Words(badge, Canvas.SMALL, palette.accent()),
                        new Words(verdict, Canvas.FINE, palette.muted())));
    }

    /** One below the other, in the middle of the cell. Where room is short the type shrinks, since nothing may be left out. */
    private static void paint(Canvas canvas, Rectangle2D cell, List<Words> all) {
        List<Words> said = all.stream().filter(words -> !words.text.isEmpty()).toList();
        DoubleUnaryOperator height = scale -> said.stream()
                .mapToDouble(words ->
                        words.text.wrap(scale * words.size, cell.getWidth()).size()
                                * scale
                                * words.size
                                * Canvas.LEADING)
                .sum();
        double scale = 1;
        while (scale > 0.5 && height.applyAsDouble(scale) > cell.getHeight() + 6) {
            scale -= 0.04;
        }
        double top = cell.getCenterY() - height.applyAsDouble(scale) / 2;
        for (Words words : said) {
            top += canvas.lines(
                    words.text.wrap(scale * words.size, cell.getWidth()),
                    cell.getX(),
                    top,
                    scale * words.size,
                    words.colour,
                    Canvas.LEFT);
        }
    }

    private void paintSizes(Canvas canvas, Design design, Rectangle2D cell) {
        Optional<Variation> scheme = Shortlist.scheme(list.outcome());
        List<Message> sizes = Optimum.sizes(
                design,
                list.outcome().axes().stream()
                        .filter(axis -> !scheme.equals(Optional.of(axis)))
                        .toList(),
                display);
        paint(
                canvas,
                cell,
                sizes.stream()
                        .map(one ->
                                Text.verbatim(canvas.translator().say(one).replaceAll(" (?==)|(?<=[=\\d]) ", "\u00A0")))
                        .map(one -> new Words(
                                one,
                                sizes.size() > 1 ? Canvas.SMALL : Canvas.TEXT,
                                canvas.palette().ink()))
                        .toList());
    }

    private void paintFigure(Canvas canvas, Shortlist.Option option, int m, Rectangle2D cell) {
        if (option.figures().get(m).isEmpty()) {
            return;
        }
        Palette palette = canvas.palette();
        Objective measure = list.measures().get(m);
        double figure = option.figures().get(m).getAsDouble();
        double best = list.best(m).orElseThrow();
        double most = list.options().stream()
                .flatMapToDouble(one -> one.figures().get(m).stream())
                .map(Math::abs)
                .max()
                .orElseThrow();
        boolean leads = Math.abs(figure - best) <= 1e-9 * Math.abs(best);
        Text shown = canvas.said(Text.prose(measure.show(figure, display)));
        double size = Math.min(
                Canvas.TEXT, Canvas.TEXT * cell.getWidth() / shown.bold().width(Canvas.TEXT));
        canvas.text(leads ? shown.bold() : shown, cell.getX(), cell.getCenterY() - 9, size, palette.ink(), Canvas.LEFT);
        canvas.fill(
                new Rectangle2D.Double(
                        cell.getX(),
                        cell.getCenterY() + 5,
                        most == 0 ? 0 : (cell.getWidth() - SHARE) * Math.abs(figure) / most,
                        6),
                palette.tint(leads ? palette.accent() : palette.muted(), leads ? 1 : 0.4));
        if (!leads && best != 0) {
            String more = (figure > best ? "+" : "−") + Unit.PERCENT.show(Math.abs((figure - best) / best), 2);
            canvas.text(
                    canvas.said(Text.prose(more)),
                    cell.getMaxX() + 6,
                    cell.getCenterY() + 8,
                    Canvas.FINE,
                    palette.muted(),
                    Canvas.RIGHT);
        }
    }

    /** All the candidates, of which it shows a few. */
    @Override
    public Table data() {
        return list.outcome().table(list.outcome().candidates());
    }
}
