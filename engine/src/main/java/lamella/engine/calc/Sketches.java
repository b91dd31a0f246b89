package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamella.engine.model.Condition;
import lamella.engine.model.Drawing;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import org.jspecify.annotations.Nullable;

/** The {@code drawing} and {@code draw} lines, with which a sheet pictures a section or a detail. */
final class Sketches {
    /** What one line adds to a drawing. */
    interface Stroke {
        void draw(Canvas canvas);
    }

    /** One drawing of one design, as it is made. */
    static final class Canvas {
        private final Machine machine;
        private final Drawing drawing;
        private final List<Element> elements = new ArrayList<>();
        private int repeats;

        private Canvas(Machine machine, Drawing drawing) {
            this.machine = machine;
            this.drawing = drawing;
        }
    }

    private enum Shape {
        TIMBER(Element.Fill.TIMBER),
        LAYER(Element.Fill.OTHER_TIMBER),
        CONCRETE(Element.Fill.CONCRETE),
        STEEL(Element.Fill.STEEL),
        ZONE(Element.Fill.ZONE),
        LINE("x, y; x, y; …", 2),
        DASHED("x, y; x, y; …", 2),
        SCREW("x, y; x, y", 2),
        DIMENSION("x, y; x, y | figure | lane", 2),
        LOAD("x, y; x, y | q", 2),
        FORCE("x, y | F | direction", 1),
        PIN("x, y", 1),
        ROLLER("x, y", 1),
        LABEL("x, y | words | side", 1);

        private final Element.@Nullable Fill fill;
        private final String form;
        private final int points;

        Shape(Element.Fill fill) {
            this.fill = fill;
            form = "x, y, width, height; or x, y, diameter; or x, y; x, y; x, y; …";
            points = 3;
        }

        Shape(String form, int points) {
            fill = null;
            this.form = form;
            this.points = points;
        }
    }

    static final List<String> KEYWORDS = List.of("drawing", "draw");
    private static final int MOST_REPEATS = 2000;
    private static final int CORNERS_OF_A_CIRCLE = 24;

    final List<Drawing> drawings = new ArrayList<>();
    final List<String> words = new ArrayList<>();
    final List<Stroke> strokes = new ArrayList<>();
    private final Draft draft;

    Sketches(Draft draft) {
        this.draft = draft;
    }

    /** The strokes of a {@code for}, drawn for each of its numbers. */
    static Stroke repeated(int guard, Program.Loop loop, int from, int to, List<Stroke> inner) {
        return canvas -> {
            Machine machine = canvas.machine;
            for (double i = machine.registers[from];
                    machine.holds(guard) && i <= machine.registers[to] && canvas.repeats++ < MOST_REPEATS;
                    i++) {
                machine.registers[loop.variable] = i;
                machine.run(loop.body);
                inner.forEach(stroke -> stroke.draw(canvas));
            }
        };
    }

    void offer(Sheet sheet, Machine machine) {
        for (Drawing drawing : drawings) {
            sheet.drawing(drawing, () -> {
                Canvas canvas = new Canvas(machine, drawing);
                strokes.forEach(stroke -> stroke.draw(canvas));
                return canvas.elements;
            });
        }
    }

    /** Begins a drawing, to which the lines below add. */
    void begin(Passage rest, Fields fields) {
        fields.within("drawing KEY: label");
        Map<String, Drawing> known = new HashMap<>();
        drawings.forEach(one -> known.put(Spelling.fold(one.key()), one));
        String key = Scope.newKey(rest.before(':'), known, "a drawing");
        Drawing drawing = Drawing.of(
                key,
                rest.after(':').isEmpty() ? fields.label(key) : rest.after(':').text());
        for (Condition condition : draft.scope.switches()) {
            drawing = drawing.when(condition);
        }
        drawings.add(drawing);
        words.add(drawing.label());
    }

    void draw(Passage rest, Fields fields) {
        Shape shape = StructureLines.word(rest.before(':'), Shape.values(), "something to draw");
        String form = "draw " + rest.before(':').text() + ": " + shape.form;
        fields.within(form);
        List<List<Passage>> groups =
                rest.after(':').split(';').stream().map(Passage::items).toList();
        int first = groups.get(0).size();
        boolean sized = shape.fill != null && groups.size() == 1 && (first == 3 || first == 4);
        boolean open = shape.form.endsWith("…");
        if (!sized
                && (groups.stream().anyMatch(point -> point.size() != 2)
                        || groups.size() < shape.points
                        || (groups.size() > shape.points && !open))) {
            throw rest.refusal("these are not the points that it needs; write {0}", form);
        }
        int[] registers = groups.stream()
                .flatMap(List::stream)
                .mapToInt(one -> draft.structure.number(one, Dimension.LENGTH, "a place in a drawing"))
                .toArray();
        BiFunction<Machine, List<Point>, Element> make = maker(shape, fields, form);
        if (drawings.isEmpty()) {
            drawings.add(Drawing.of("sketch", "Sketch"));
        }
        Drawing drawing = drawings.get(drawings.size() - 1);
        int guard = draft.scope.guard();
        draft.structure.strokes().add(canvas -> {
            double[] figures = Arrays.stream(registers)
                    .mapToDouble(register -> Units.outward(canvas.machine.registers[register], Unit.MM))
                    .toArray();
            if (canvas.drawing.equals(drawing)
                    && canvas.machine.holds(guard)
                    && Arrays.stream(figures).allMatch(Double::isFinite)) {
                List<Point> points = points(figures, sized);
                // What has shrunk to nothing, such as a notch of no depth, is left out.
                if (points.size() == 1 || points.stream().anyMatch(point -> !point.equals(points.get(0)))) {
                    canvas.elements.add(make.apply(canvas.machine, points));
                }
            }
        });
    }

    private static List<Point> points(double[] figures, boolean sized) {
        Point first = new Point(figures[0], figures[1]);
        if (!sized) {
            return IntStream.range(0, figures.length / 2)
                    .mapToObj(i -> new Point(figures[2 * i], figures[2 * i + 1]))
                    .toList();
        } else if (Arrays.stream(figures).skip(2).anyMatch(size -> size == 0)) {
            return List.of();
        }
        return figures.length == 4
                ? Element.rectangle(Element.Fill.TIMBER, figures[0], figures[1], figures[2], figures[3])
                        .corners()
                : IntStream.range(0, CORNERS_OF_A_CIRCLE)
                        .mapToObj(i -> first.towards(360.0 * i / CORNERS_OF_A_CIRCLE, figures[2] / 2))
                        .toList();
    }

    private BiFunction<Machine, List<Point>, Element> maker(Shape shape, Fields fields, String form) {
        Passage second = fields.get(1);
        Passage third = fields.get(2);
        if (second.isEmpty() && Set.of(Shape.LOAD, Shape.FORCE, Shape.LABEL).contains(shape)) {
            throw fields.get(0).refusal("its second field is missing; write {0}", form);
        }
        return switch (shape) {
            case LINE -> (machine, at) -> new Element.Line(Element.Pen.OUTLINE, at);
            case DASHED -> (machine, at) -> new Element.Line(Element.Pen.GHOST, at);
            case SCREW -> (machine, at) -> new Element.Line(Element.Pen.STEEL, at);
            case PIN -> (machine, at) -> new Element.Support(Element.Bearing.PIN, at.get(0));
            case ROLLER -> (machine, at) -> new Element.Support(Element.Bearing.ROLLER, at.get(0));
            case DIMENSION -> {
                Function<Machine, Tag> tag = second.isEmpty() ? null : tag(second, Unit.MM);
                if (!third.isEmpty() && !third.matches("-?[1-5]")) {
                    throw third.refusal(
                            "a lane is a whole number from 1 to 5, or from -1 to -5 on the other side, and this is {0}",
                            third.quoted());
                }
                int lane = third.isEmpty() ? 1 : Integer.parseInt(third.text());
                yield (machine, at) -> new Element.Dimension(
                        at.get(0),
                        at.get(1),
                        lane,
                        tag == null ? new Tag("", at.get(0).distanceTo(at.get(1)), Unit.MM) : tag.apply(machine));
            }
            case LOAD -> {
                List<Function<Machine, Tag>> tags = second.items().stream()
                        .map(one -> tag(one, Unit.KN_PER_M))
                        .toList();
                yield (machine, at) -> new Element.LineLoad(
                        at.get(0),
                        at.get(1),
                        tags.stream().map(tag -> tag.apply(machine)).toList());
            }
            case FORCE -> {
                Function<Machine, Tag> tag = tag(second, Unit.KN);
                int direction = third.isEmpty()
                        ? draft.scope.program.constant(-Math.PI / 2)
                        : draft.structure.number(third, Dimension.NONE, "a direction");
                yield (machine, at) ->
                        new Element.Force(at.get(0), Math.toDegrees(finite(machine, direction)), tag.apply(machine));
            }
            case LABEL -> {
                Element.Side side =
                        third.isEmpty() ? Element.Side.ON : StructureLines.word(third, Element.Side.values(), "a side");
                words.add(second.text());
                yield (machine, at) -> new Element.Caption(at.get(0), side, second.text());
            }
            default -> (machine, at) -> new Element.Area(Objects.requireNonNull(shape.fill), at);
        };
    }

    /** A bare symbol is written with its name and in its own unit, and an input's lights up with its slider. */
    private Function<Machine, Tag> tag(Passage text, Unit usual) {
        Typed figure = draft.checker.number(draft.scope.parse(text));
        Symbol symbol = figure.symbol();
        Unit unit = symbol != null && symbol.unit() instanceof Unit own ? own : usual;
        int register = draft.structure.number(text, unit.dimension(), "this figure");
        String key = draft.scope.feeds.stream()
                .filter(feed -> feed.register() == register && feed.source() instanceof Quantity)
                .map(feed -> feed.source().key())
                .findFirst()
                .orElse("");
        return machine -> new Tag(
                symbol == null ? "" : symbol.shown(), Units.outward(finite(machine, register), unit), unit, key);
    }

    private static double finite(Machine machine, int register) {
        return Double.isFinite(machine.registers[register]) ? machine.registers[register] : 0;
    }
}
