package lamella.studies.typeset;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.studies.document.Part;
import lamella.studies.document.WorkingParts;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.language.Translator;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/**
 * The working of a design, typeset: its tables, then each step as symbol, formula, numbers, result and clause, the governing check first.
 *
 * @param before an earlier result; the figures that differ from it are highlighted
 */
public record WorkingFigure(
        Result result, Result before, @Internal Translator translator) implements Figure {
    private static final double MARGIN = 18;

    @Internal
    public WorkingFigure {}

    public WorkingFigure(Result result, Result before) {
        this(result, before, Translator.ENGLISH);
    }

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
                        Cell.of(step.remark().english())));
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
        return WorkingParts.title(group);
    }

    public List<Block> blocks(double width) {
        Typesetter typesetter = new Typesetter(width, translator);
        return Stream.concat(
                        Stream.of(Block.space(result.status() == Status.INVALID ? MARGIN : 0)),
                        WorkingParts.of(result, before).stream().flatMap(part -> typesetter.blocks(part).stream()))
                .toList();
    }

    /** What stands at a height of the working: a step, and the check that it belongs to. Either may be missing. */
    @Internal
    public record Place(Optional<Step> step, Optional<Working> group) {}

    @Internal
    public Place at(double width, double y) {
        Typesetter typesetter = new Typesetter(width - 2 * MARGIN, translator);
        int group = result.listings().isEmpty() ? -1 : -2;
        double bottom = 0;
        for (Part part : WorkingParts.of(result, before)) {
            group += part instanceof Part.Heading heading && heading.level() == 2 ? 1 : 0;
            bottom +=
                    typesetter.blocks(part).stream().mapToDouble(Block::height).sum();
            if (y < bottom) {
                return new Place(
                        part instanceof Part.Equation equation ? Optional.of(equation.step()) : Optional.empty(),
                        group < 0
                                ? Optional.empty()
                                : Optional.of(result.working().get(group)));
            }
        }
        return new Place(Optional.empty(), Optional.empty());
    }
}
