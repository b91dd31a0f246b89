package lamella.studies.typeset;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.studies.document.Part;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** One step of the working: what it is on the left, its equation on the right, and its clause wherever there is room. */
final class StepBlock {
    private static final double SIZE = 11.5;
    private static final double GAP = 10;
    private static final double LABEL_SHARE = 0.24;

    private StepBlock() {}

    static Block of(Part.Equation part, double width, Translator translator) {
        Maths maths = new Maths(SIZE, false, translator);
        Step step = part.step();
        double left = width * LABEL_SHARE;
        Box symbol = Box.text(Text.symbol(step.term().symbol()), SIZE);
        double room = width - left - symbol.width();
        List<List<Box>> sides = new ArrayList<>();
        if (step.formula() != null) {
            sides.add(maths.terms(step.formula()));
        }
        if (!(step.formula() instanceof Expression.Variable)) {
            step.withUnits().ifPresent(numbers -> sides.add(maths.terms(numbers)));
        }
        Box answer = maths.number(step.answer(), true);
        sides.add(List.of(part.changed() ? answer.highlighted() : answer));
        List<Box> rows = rows(sides, room);

        Text clause = part.clause();
        boolean beside = rows.get(0).width() + GAP + clause.width(Canvas.FINE) <= room;
        List<Text> label = part.label().wrap(Canvas.FINE, left - GAP);
        List<Text> under = beside ? List.of() : clause.wrap(Canvas.FINE, left - GAP);
        List<Text> words = part.remark().wrap(Canvas.FINE, width - left);
        double line = Canvas.FINE * Canvas.LEADING;
        double equation = rows.stream().mapToDouble(row -> row.height() + 3).sum();
        double height = Math.max((label.size() + under.size()) * line, equation + words.size() * line);
        return new Block(height + 4, false, (canvas, x, y) -> {
            Palette palette = canvas.palette();
            Color cited = step.term().basis() == Basis.RECALLED
                    ? palette.alarm()
                    : part.isMarked() ? palette.ink() : palette.muted();
            double axis = y + 3 + rows.get(0).up();
            double top =
                    Math.max(y + 2, Math.min(axis - line / 2, y + 2 + height - (label.size() + under.size()) * line));
            canvas.line(x, y, x + width, y, palette.grid(), 0.4);
            canvas.lines(label, x, top, Canvas.FINE, palette.ink(), Canvas.LEFT);
            canvas.lines(under, x, top + label.size() * line, Canvas.FINE, cited, Canvas.LEFT);
            if (beside) {
                canvas.text(clause, x + width, axis, Canvas.FINE, cited, Canvas.RIGHT);
            }
            symbol.ink().paint(canvas, x + left, axis, palette.ink());
            double at = y + 3;
            for (Box row : rows) {
                row.ink().paint(canvas, x + left + symbol.width(), at + row.up(), palette.ink());
                at += row.height() + 3;
            }
            canvas.lines(words, x + left, at - 1, Canvas.FINE, palette.muted(), Canvas.LEFT);
        });
    }

    /** Results from further up, repeated on one line. */
    static Block restated(Part.Restated part, double width) {
        double left = width * LABEL_SHARE;
        List<Text> lines = part.figures().wrap(SIZE, width - left);
        return new Block(lines.size() * SIZE * Canvas.LEADING + 3, true, (canvas, x, y) -> {
            canvas.line(x, y, x + width, y, canvas.palette().grid(), 0.4);
            canvas.lines(
                    List.of(part.label()),
                    x,
                    y + 3,
                    Canvas.FINE,
                    canvas.palette().muted(),
                    Canvas.LEFT);
            canvas.lines(lines, x + left, y + 2, SIZE, canvas.palette().ink(), Canvas.LEFT);
        });
    }

    /** Breaks before an equals sign where it can, and between the terms of a side that is too long for any line. */
    private static List<Box> rows(List<List<Box>> sides, double room) {
        Box equals = Box.text(" = ", SIZE);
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
