package lamella.studies.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Labels;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Display;

/** The parts of a drawing that keep their size on the page: dimensions, arrows, supports and words. */
final class Annotations {
    private record Mark(Shape shape, boolean filled, boolean solidInk, boolean lit) {}

    /** Words that start from a point, in a direction of the canvas; or that lie along that direction if there is room. */
    private record Words(Text text, Point2D at, double radians, double room, boolean lit) {}

    private static final double ARROW = 34;

    private final AffineTransform toCanvas;
    private final Display display;
    private final Translator translator;
    private final boolean brief;
    private final String lit;
    private final double lane;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Words> words = new ArrayList<>();

    /** A brief drawing gives symbols only, but for the parameter that is lit. */
    Annotations(
            List<Element> elements,
            AffineTransform toCanvas,
            Display display,
            Translator translator,
            boolean brief,
            String lit) {
        this.translator = translator;
        this.toCanvas = toCanvas;
        this.display = display;
        this.brief = brief;
        this.lit = lit;
        lane = brief ? 15 : 24;
        elements.forEach(this::add);
    }

    Rectangle2D extent() {
        return Stream.concat(
                        marks.stream().map(mark -> mark.shape.getBounds2D()),
                        words.stream().map(Annotations::box))
                .reduce(Rectangle2D::createUnion)
                .orElseGet(() -> new Rectangle2D.Double(toCanvas.getTranslateX(), toCanvas.getTranslateY(), 0, 0));
    }

    void paint(Canvas canvas, Rectangle2D area) {
        Palette palette = canvas.palette();
        for (Mark mark : marks) {
            Color colour = mark.lit ? palette.accent() : mark.solidInk ? palette.ink() : palette.muted();
            if (mark.filled || mark.solidInk) {
                canvas.fill(mark.shape, mark.filled ? colour : palette.paper());
            }
            canvas.stroke(mark.shape, colour, Canvas.solid(mark.lit ? 1.8 : mark.solidInk ? 1.1 : 0.8));
        }
        Labels labels = new Labels(area);
        List<Words> crowded = new ArrayList<>();
        for (Words one :
                words.stream().sorted(Comparator.comparing(each -> !each.lit)).toList()) {
            if (!labels.claim(Canvas.inset(box(one), 1, 1, 1, 1))) {
                crowded.add(one);
            } else if (isUpright(one)) {
                canvas.fill(box(one), palette.paper());
                canvas.upwardText(
                        one.text,
                        one.at.getX(),
                        one.at.getY(),
                        Canvas.SMALL,
                        one.lit ? palette.accent() : palette.ink());
            } else {
                canvas.label(one.text, box(one), one.lit ? palette.accent() : palette.ink());
            }
        }
        crowded.stream()
                .filter(one -> one.lit || !brief)
                .forEach(one -> labels.write(
                        canvas, one.text, one.at, one.radians, one.lit ? palette.accent() : palette.ink()));
    }

    private static boolean isUpright(Words one) {
        return Math.abs(Math.cos(one.radians)) > 0.95
                && Labels.width(one.text) > 30
                && one.room > Labels.width(one.text) + 10;
    }

    private static Rectangle2D box(Words one) {
        double width = Labels.width(one.text);
        if (isUpright(one)) {
            return new Rectangle2D.Double(
                    one.at.getX() - Labels.HEIGHT / 2, one.at.getY() - width / 2, Labels.HEIGHT, width);
        }
        double dx = Math.cos(one.radians);
        double dy = Math.sin(one.radians);
        boolean fitsOnLine = one.room > Math.abs(dy) * width + Math.abs(dx) * Labels.HEIGHT + 10
                && (Math.abs(dx) < 0.6 || width <= 30);
        double reach = fitsOnLine ? 0 : 3 + Math.abs(dx) * width / 2 + Math.abs(dy) * Labels.HEIGHT / 2;
        return Labels.centred(one.text, one.at.getX() + dx * reach, one.at.getY() + dy * reach);
    }

    private void add(Element element) {
        if (element instanceof Element.Dimension dimension) {
            addDimension(dimension);
        } else if (element instanceof Element.Angle angle) {
            Point2D vertex = place(angle.vertex());
            double radius = (brief ? 26 : 46) * (Math.abs(angle.to() - angle.from()) < 15 ? 1.8 : 1);
            marks.add(new Mark(
                    new Arc2D.Double(
                            vertex.getX() - radius,
                            vertex.getY() - radius,
                            2 * radius,
                            2 * radius,
                            angle.from(),
                            angle.to() - angle.from(),
                            Arc2D.PIE),
                    false,
                    false,
                    isLit(angle.tag())));
            double middle = -Math.toRadians((angle.from() + angle.to()) / 2);
            addTag(angle.tag(), toward(vertex, middle, radius), middle, 0);
        } else if (element instanceof Element.Force force) {
            double back = Math.PI - Math.toRadians(force.direction());
            double length = brief ? ARROW * 0.7 : ARROW;
            addArrow(place(force.tip()), back, length, isLit(force.tag()));
            addTag(force.tag(), toward(place(force.tip()), back, length), back, 0);
        } else if (element instanceof Element.LineLoad load) {
            addLoad(load);
        } else if (element instanceof Element.Support support) {
            addSupport(support.bearing(), place(support.at()));
        } else if (element instanceof Element.Arrows load) {
            addArrows(load);
        } else if (element instanceof Element.Restraint restraint) {
            marks.add(
                    new Mark(Symbols.restraint(restraint, place(restraint.at()), brief ? 7 : 11), false, false, false));
        } else if (element instanceof Element.Turn turn) {
            marks.add(new Mark(
                    Symbols.turn(place(turn.at()), turn.anticlockwise(), lane * 0.7), false, false, isLit(turn.tag())));
            addTag(turn.tag(), toward(place(turn.at()), -Math.PI / 2, lane * 0.7), -Math.PI / 2, 0);
        } else if (element instanceof Element.Wall wall) {
            addWall(wall);
        } else if (element instanceof Element.Caption caption && !brief) {
            words.add(new Words(
                    Text.prose(caption.words()).in(translator),
                    place(caption.at()),
                    direction(caption.side()),
                    caption.side() == Element.Side.ON ? 1e9 : 0,
                    false));
        } else if (element instanceof Element.Reading reading && (!brief || isLit(reading.tag()))) {
            addTag(
                    reading.tag(),
                    place(reading.at()),
                    direction(reading.side()),
                    reading.side() == Element.Side.ON ? 1e9 : 0);
        }
    }

    private void addDimension(Element.Dimension dimension) {
        Point2D from = place(dimension.from());
        Point2D to = place(dimension.to());
        double along = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
        double out = along + (dimension.lane() >= 0 ? -Math.PI / 2 : Math.PI / 2);
        double offset = Math.abs(dimension.lane()) * lane;
        Path2D path = new Path2D.Double();
        for (Point2D end : List.of(from, to)) {
            Point2D foot = toward(end, out, offset);
            path.append(new Line2D.Double(toward(end, out, Math.min(3, offset)), toward(foot, out, 3)), false);
            path.append(
                    new Line2D.Double(toward(foot, along - Math.PI / 4, -4), toward(foot, along - Math.PI / 4, 4)),
                    false);
        }
        path.append(new Line2D.Double(toward(from, out, offset), toward(to, out, offset)), false);
        marks.add(new Mark(path, false, false, isLit(dimension.tag())));
        addTag(
                dimension.tag(),
                toward(place(dimension.from().between(dimension.to(), 0.5)), out, offset),
                out,
                from.distance(to));
    }

    private void addLoad(Element.LineLoad load) {
        boolean anyLit = load.tags().stream().anyMatch(this::isLit);
        double height = brief ? 12 : 20;
        int gaps = (int) Math.max(1, place(load.from()).distance(place(load.to())) / (brief ? 20 : 30));
        for (int i = 0; i <= gaps; i++) {
            addArrow(
                    toward(place(load.from().between(load.to(), (double) i / gaps)), -Math.PI / 2, 2),
                    -Math.PI / 2,
                    height,
                    anyLit);
        }
        marks.add(new Mark(
                new Line2D.Double(
                        toward(place(load.from()), -Math.PI / 2, height + 2),
                        toward(place(load.to()), -Math.PI / 2, height + 2)),
                false,
                false,
                anyLit));
        Text text = load.tags().stream()
                .map(this::text)
                .reduce((a, b) -> a.plus(", ").plus(b))
                .orElse(Text.EMPTY);
        if (!text.isEmpty()) {
            double rise = Math.abs(place(load.from()).getY() - place(load.to()).getY())
                    / Math.max(
                            1,
                            Math.abs(
                                    place(load.from()).getX() - place(load.to()).getX()));
            Point2D above = toward(
                    place(load.from().between(load.to(), 0.5)),
                    -Math.PI / 2,
                    height + 2 + Math.min(30, rise * Labels.width(text) / 2));
            words.add(new Words(text, above, -Math.PI / 2, 0, anyLit));
        }
    }

    private void addArrows(Element.Arrows load) {
        boolean isLit = isLit(load.tags().get(0));
        double full = brief ? 14 : 30;
        List<Point2D> tails = new ArrayList<>();
        for (Element.Arrows.Arrow arrow : load.arrows()) {
            double outward = -Math.toRadians(arrow.outward());
            // The smallest keep room for their heads.
            double length = arrow.share() == 0 ? 0 : 7 + (full - 7) * Math.abs(arrow.share());
            Point2D foot =
                    toward(place(arrow.foot()), outward, 2 + load.tier() * (full + (brief ? 3 : Labels.HEIGHT + 4)));
            tails.add(toward(foot, outward, length));
            if (length > 0) {
                addArrow(
                        arrow.share() > 0 ? foot : toward(foot, outward, length),
                        arrow.share() > 0 ? outward : outward + Math.PI,
                        length,
                        isLit);
            }
        }
        marks.add(new Mark(
                Canvas.path(tails.stream()
                        .flatMapToDouble(tail -> DoubleStream.of(tail.getX(), tail.getY()))
                        .toArray()),
                false,
                false,
                isLit));
        for (int i = 0; load.named() && i < load.tags().size(); i++) {
            int at = load.tags().size() == 1 ? tails.size() / 2 : i * (tails.size() - 1);
            if (load.tags().get(i).value() != 0) {
                Point2D beside = tails.get(at == 0 ? 1 : at - 1);
                double outward = -Math.toRadians(load.arrows().get(at).outward());
                // Over a sloping load, the words must clear its higher end.
                double clear = Math.abs(Math.sin(outward)) < 0.7
                        ? 0
                        : Math.min(
                                20,
                                30
                                        * Math.abs(beside.getY() - tails.get(at).getY())
                                        / Math.max(
                                                1,
                                                Math.abs(beside.getX()
                                                        - tails.get(at).getX())));
                addTag(load.tags().get(i), toward(tails.get(at), outward, clear), outward, 0);
            }
        }
    }

    private void addArrow(Point2D tip, double back, double length, boolean isLit) {
        Point2D left = toward(tip, back - 0.35, 6);
        Point2D right = toward(tip, back + 0.35, 6);
        marks.add(new Mark(new Line2D.Double(toward(tip, back, 4), toward(tip, back, length)), false, false, isLit));
        marks.add(new Mark(
                Canvas.path(
                        tip.getX(),
                        tip.getY(),
                        left.getX(),
                        left.getY(),
                        right.getX(),
                        right.getY(),
                        tip.getX(),
                        tip.getY()),
                true,
                false,
                isLit));
    }

    private void addSupport(Element.Bearing bearing, Point2D at) {
        double x = at.getX();
        double y = at.getY();
        double size = brief ? 7 : 11;
        switch (bearing) {
            case PIN, ROLLER -> {
                marks.add(new Mark(
                        Canvas.path(x, y, x - size * 0.7, y + size, x + size * 0.7, y + size, x, y),
                        false,
                        true,
                        false));
                double ground = y + size + (bearing == Element.Bearing.ROLLER ? 3.5 : 0);
                marks.add(new Mark(Canvas.path(x - size, ground, x + size, ground), false, true, false));
            }
            case HINGE, DOT ->
                marks.add(new Mark(
                        new Ellipse2D.Double(x - 2.8, y - 2.8, 5.6, 5.6), bearing == Element.Bearing.DOT, true, false));
        }
    }

    private void addWall(Element.Wall wall) {
        double beyond = brief ? 9 : 16;
        double x = place(wall.foot()).getX();
        double top = place(wall.foot().plus(0, wall.depth())).getY() - beyond;
        double bottom = place(wall.foot()).getY() + beyond;
        Path2D path = Canvas.path(x, top, x, bottom);
        for (double y = top; y + 6 <= bottom; y += 6) {
            path.append(new Line2D.Double(x, y, x + (wall.side() == Element.Side.LEFT ? -7 : 7), y + 6), false);
        }
        marks.add(new Mark(path, false, true, false));
    }

    private void addTag(Tag tag, Point2D at, double radians, double room) {
        if (!text(tag).isEmpty()) {
            words.add(new Words(text(tag), at, radians, room, isLit(tag)));
        }
    }

    private Text text(Tag tag) {
        Text symbol = Text.symbol(tag.symbol());
        if (brief && !isLit(tag)) {
            return symbol;
        }
        Text whole = symbol.plus((symbol.isEmpty() ? "" : " = ")
                + translator.figures(display.show(tag.value(), tag.unit())).replace('-', '−'));
        return isLit(tag) ? whole.bold() : whole;
    }

    private boolean isLit(Tag tag) {
        return !lit.isEmpty() && tag.key().equals(lit);
    }

    private Point2D place(Point point) {
        return Bodies.place(point, toCanvas);
    }

    private static Point2D toward(Point2D from, double radians, double distance) {
        return new Point2D.Double(
                from.getX() + distance * Math.cos(radians), from.getY() + distance * Math.sin(radians));
    }

    private static double direction(Element.Side side) {
        return switch (side) {
            case ABOVE, ON -> -Math.PI / 2;
            case BELOW -> Math.PI / 2;
            case LEFT -> Math.PI;
            case RIGHT -> 0;
        };
    }
}
