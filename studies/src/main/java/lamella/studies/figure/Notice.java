package lamella.studies.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/** A sentence in the place of a figure that cannot be drawn. */
public record Notice(@Internal Message message) implements Figure {
    public Notice(String sentence) {
        this(Message.of(sentence));
    }

    public String sentence() {
        return message.english();
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        List<Text> lines = canvas.said(Text.prose(message)).wrap(Canvas.TEXT, Math.min(520, area.getWidth() - 24));
        double top = area.getCenterY() - lines.size() * Canvas.TEXT * Canvas.LEADING / 2;
        canvas.lines(
                lines, area.getCenterX(), top, Canvas.TEXT, canvas.palette().muted(), Canvas.CENTRE);
        return Probe.NOTHING;
    }

    @Override
    public Table data() {
        return Table.of(List.of("note"), List.of(List.of(Cell.of(sentence()))));
    }
}
