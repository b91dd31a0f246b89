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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/**
 * The working of a design, typeset: its tables, then each step as symbol, formula, numbers, result and clause, the governing check first.
 *
 * @param before an earlier result; the figures that differ from it are highlighted
 */
public record WorkingFigure(Result result, Result before) implements Figure {
    private static final double MARGIN = 18;
    private static final double HEADING = 13.5;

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
                        Cell.of(term.citation()),
                        Cell.of(step.withUnits().map(Expression::prose).orElse("")),
                        Cell.of(step.remark())));
            }
        }
        return Table.of(
                List.of(
                        "check",
                        "topic",
                        "step",
                        "symbol",
                        "formula",
                        "numbers (N, mm)",
                        "result",
                        "unit",
                        "clause",
                        "numbers with units",
                        "method"),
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
                                .add(line.step().answer())));
        List<Block> blocks = new ArrayList<>();
        if (!result.listings().isEmpty()) {
            blocks.add(Block.heading(Text.plain("Tables"), Text.EMPTY, HEADING, width));
            result.listings().forEach(listing -> blocks.addAll(ListingBlocks.of(listing, width)));
        }
        for (Working group : result.working()) {
            blocks.add(Block.heading(
                    Text.prose(result.checks().isEmpty() ? "Values" : title(group)), verdict(group), HEADING, width));
            String topic = "";
            String remark = "";
            List<Step> restated = new ArrayList<>();
            for (Working.Line line : group.lines()) {
                if (!line.topic().equals(topic) && !line.topic().isEmpty()) {
                    blocks.add(caption(line.topic(), width));
                }
                topic = line.topic();
                Step step = line.step();
                if (line.restated()) {
                    restated.add(step);
                    continue;
                }
                flush(restated, blocks, width);
                // Figures read from one solution name its method once.
                blocks.add(StepBlock.of(
                        step,
                        step.remark().equals(remark) ? "" : step.remark(),
                        !earlier.isEmpty()
                                && !earlier.getOrDefault(name(line), Set.of()).contains(step.answer()),
                        width));
                remark = step.remark();
            }
            flush(restated, blocks, width);
            if (!group.others().isEmpty()) {
                blocks.addAll(Block.paragraph(Text.prose(others(group)), Canvas.FINE, width));
            }
        }
        blocks.add(Block.space(8));
        blocks.addAll(Block.paragraph(Text.plain(String.join(" ", key(result))), Canvas.FINE, width));
        return blocks;
    }

    /** A sentence on the cases of a check that do not govern it. */
    @Internal
    public static String others(Working group) {
        return group.others().stream()
                .map(other -> other.name() + ", η = " + Numbers.utilisation(other.utilisation(), 3))
                .collect(Collectors.joining("; ", "Other cases: ", "."));
    }

    /** How to read the working, with the meaning of each mark in it. */
    @Internal
    public static List<String> key(Result result) {
        return Stream.concat(
                        Stream.of(
                                "Each check is worked for its governing case. A step that several checks use stands under the first of them, and a symbol means the nearest figure above it."),
                        result.working().stream()
                                .flatMap(group -> group.marks().stream())
                                .distinct()
                                .sorted()
                                .map(Basis::meaning))
                .toList();
    }

    static Block caption(String words, double width) {
        Text caption = Text.prose(words).bold().wrap(Canvas.SMALL, width, 1).get(0);
        return new Block(
                20,
                true,
                (canvas, x, y) -> canvas.text(
                        caption, x, y + 11, Canvas.SMALL, canvas.palette().accent(), Canvas.LEFT));
    }

    private static void flush(List<Step> restated, List<Block> blocks, double width) {
        if (!restated.isEmpty()) {
            blocks.add(StepBlock.restated(List.copyOf(restated), width));
            restated.clear();
        }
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
}
