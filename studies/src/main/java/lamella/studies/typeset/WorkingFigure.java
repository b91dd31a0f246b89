package lamella.studies.typeset;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/**
 * The working of a design, typeset: each step as symbol, formula, numbers, result and clause, the governing check first.
 *
 * @param before an earlier result; the figures that differ from it are highlighted
 */
public record WorkingFigure(Result result, Result before) implements Figure {
    private static final double MARGIN = 18;
    private static final double INDENT = 14;
    private static final Maths MATHS = new Maths(Canvas.TEXT, false);

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        double y = area.getY();
        for (Block block : blocks(area.getWidth() - 2 * MARGIN)) {
            if (canvas.graphics()
                    .hitClip((int) area.getX(), (int) y, (int) area.getWidth(), (int) block.height() + 2)) {
                block.ink().paint(canvas, area.getX() + MARGIN, y);
            }
            y += block.height();
        }
        return Probe.NOTHING;
    }

    @Override
    public OptionalDouble height(double width) {
        return OptionalDouble.of(
                blocks(width - 2 * MARGIN).stream().mapToDouble(Block::height).sum() + MARGIN);
    }

    @Override
    public Table data() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Working group : result.working()) {
            for (Working.Line line : group.lines()) {
                Step step = line.step();
                Term term = step.term();
                rows.add(List.of(
                        Cell.of(title(group)),
                        Cell.of(line.topic()),
                        Cell.of(term.label()),
                        Cell.of(term.symbol()),
                        Cell.of(step.formula() == null ? "" : step.formula().text()),
                        Cell.of(step.withNumbers().map(Expression::text).orElse("")),
                        Double.isFinite(step.result()) ? Cell.of(step.result(), term.unit()) : Cell.of("∞"),
                        Cell.of(term.unit().plain()),
                        Cell.of(term.clause())));
            }
        }
        return Table.of(
                List.of("check", "topic", "step", "symbol", "formula", "numbers (N, mm)", "result", "unit", "clause"),
                rows);
    }

    /** The name of a group of steps. */
    public static String title(Working group) {
        return group.check() == null ? "Other values" : group.check().label();
    }

    public List<Block> blocks(double width) {
        if (result.status() == Status.INVALID) {
            List<Block> blocks = new ArrayList<>(List.of(Block.space(MARGIN)));
            blocks.addAll(Block.paragraph(
                    Text.prose("There is no working, because the method does not apply. "
                            + result.notes().get(0).text()),
                    Canvas.TEXT,
                    width));
            return blocks;
        }
        Map<String, Set<String>> earlier = new HashMap<>();
        before.working()
                .forEach(group -> group.lines()
                        .forEach(line -> earlier.computeIfAbsent(name(line), key -> new HashSet<>())
                                .add(line.step().results().get(0))));
        List<Block> blocks = new ArrayList<>();
        for (Working group : result.working()) {
            blocks.add(Block.heading(
                    Text.prose(result.checks().isEmpty() ? "Values" : title(group)), verdict(group), 14.5, width));
            String topic = "";
            for (Working.Line line : group.lines()) {
                if (!line.topic().equals(topic) && !line.topic().isEmpty()) {
                    Text caption = Text.prose(line.topic())
                            .bold()
                            .wrap(Canvas.SMALL, width, 1)
                            .get(0);
                    blocks.add(new Block(
                            24,
                            true,
                            (canvas, x, y) -> canvas.text(
                                    caption,
                                    x,
                                    y + 13,
                                    Canvas.SMALL,
                                    canvas.palette().accent(),
                                    Canvas.LEFT)));
                }
                topic = line.topic();
                blocks.add(step(
                        line.step(),
                        !earlier.isEmpty()
                                && !earlier.getOrDefault(name(line), Set.of())
                                        .contains(line.step().results().get(0)),
                        width));
            }
        }
        blocks.add(Block.space(8));
        blocks.addAll(Block.paragraph(
                Text.plain(
                        "Numbers in formulas are in N and mm. A step that several checks use stands under the first of them."),
                Canvas.FINE,
                width));
        return blocks;
    }

    private static String name(Working.Line line) {
        return line.step().term().label() + line.step().term().symbol();
    }

    private Text verdict(Working group) {
        Double utilisation = group.check() == null ? null : result.checks().get(group.check());
        if (utilisation == null) {
            return Text.EMPTY;
        }
        boolean governs = result.governing().equals(Optional.ofNullable(group.check()));
        return Text.prose("η = " + Numbers.utilisation(utilisation, 3)
                + (utilisation > 1 ? " > 1, fails" : " ≤ 1, passes") + (governs ? ", governs" : ""));
    }

    private static Block step(Step step, boolean changed, double width) {
        Box symbol = Box.text(Text.symbol(step.term().symbol()), Canvas.TEXT);
        double room = width - INDENT - symbol.width();
        List<List<Box>> sides = new ArrayList<>();
        Optional.ofNullable(step.formula()).ifPresent(formula -> sides.add(MATHS.terms(formula)));
        step.withNumbers().ifPresent(numbers -> sides.add(MATHS.terms(numbers)));
        List<String> results = step.results();
        for (int i = 0; i < results.size(); i++) {
            Box figure = MATHS.number(results.get(i), i == results.size() - 1);
            sides.add(List.of(changed ? figure.highlighted() : figure));
        }
        List<Box> rows = rows(sides, room);
        Text clause = Text.prose(step.term().clause())
                .wrap(Canvas.FINE, width * 0.55, 1)
                .get(0);
        List<Text> label = Text.prose(step.term().label()).wrap(Canvas.SMALL, width - clause.width(Canvas.FINE) - 16);
        double labelHeight = label.size() * Canvas.SMALL * Canvas.LEADING;
        return new Block(
                labelHeight
                        + 8
                        + rows.stream().mapToDouble(row -> row.height() + 5).sum(),
                false,
                (canvas, x, y) -> {
                    Palette palette = canvas.palette();
                    canvas.lines(label, x, y + 1, Canvas.SMALL, palette.muted(), Canvas.LEFT);
                    canvas.text(clause, x + width, y + 9, Canvas.FINE, palette.muted(), Canvas.RIGHT);
                    double top = y + labelHeight + 4;
                    symbol.ink().paint(canvas, x + INDENT, top + rows.get(0).up(), palette.ink());
                    for (Box row : rows) {
                        row.ink().paint(canvas, x + INDENT + symbol.width(), top + row.up(), palette.ink());
                        top += row.height() + 5;
                    }
                });
    }

    /** Breaks before an equals sign where it can, and between the terms of a side that is too long for any line. */
    private static List<Box> rows(List<List<Box>> sides, double room) {
        Box equals = Box.text(" = ", Canvas.TEXT);
        List<Box> rows = new ArrayList<>();
        for (List<Box> side : sides) {
            List<Box> pieces = new ArrayList<>(side);
            pieces.set(0, Box.row(List.of(equals, side.get(0))));
            for (Box piece : Box.row(pieces).width() <= room ? List.of(Box.row(pieces)) : pieces) {
                if (!rows.isEmpty() && rows.get(rows.size() - 1).width() + piece.width() <= room) {
                    rows.set(rows.size() - 1, Box.row(List.of(rows.get(rows.size() - 1), piece)));
                } else {
                    rows.add(piece.within(room));
                }
            }
        }
        return rows;
    }
}
