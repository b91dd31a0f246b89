package lamella.studies.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.studies.table.Table;

/**
 * A figure with its words: titles and the fixed settings, which only exports carry, and remarks, which always show.
 */
public record Captioned(Figure figure, String title, Text subtitle, List<Text> remarks, Text settings)
        implements Figure {
    private static final double MARGIN = 12;

    public Captioned(Figure figure, String title, List<Text> remarks, Text settings) {
        this(figure, title, Text.EMPTY, remarks, settings);
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Rectangle2D page = Canvas.inset(area, MARGIN, MARGIN, MARGIN * 0.7, MARGIN);
        boolean captioned = canvas.look().captioned();
        List<Text> head = captioned ? Text.plain(title).bold().wrap(Canvas.TITLE, page.getWidth(), 3) : List.of();
        List<Text> foot = captioned ? settings.wrap(Canvas.FINE, page.getWidth()) : List.of();
        int room = (int) Math.max(2, page.getHeight() * 0.3 / (Canvas.SMALL * Canvas.LEADING));
        List<Text> said = remarks.stream()
                .flatMap(remark -> remark.wrap(Canvas.SMALL, page.getWidth()).stream())
                .toList();
        if (said.size() > room) {
            said = new ArrayList<>(said.subList(0, room));
            said.set(room - 1, said.get(room - 1).plus(" …"));
        }
        Palette palette = canvas.palette();
        double top = canvas.lines(head, page.getX(), page.getY(), Canvas.TITLE, palette.ink(), Canvas.LEFT);
        if (captioned) {
            top += canvas.lines(
                    subtitle.wrap(Canvas.SMALL, page.getWidth(), 2),
                    page.getX(),
                    page.getY() + top,
                    Canvas.SMALL,
                    palette.muted(),
                    Canvas.LEFT);
        }
        top += top > 0 ? 6 : 0;
        double footHeight = foot.size() * Canvas.FINE * Canvas.LEADING;
        double bottom = footHeight + (foot.isEmpty() ? 0 : 5) + said.size() * Canvas.SMALL * Canvas.LEADING;
        canvas.lines(said, page.getX(), page.getMaxY() - bottom, Canvas.SMALL, palette.ink(), Canvas.LEFT);
        canvas.lines(foot, page.getX(), page.getMaxY() - footHeight, Canvas.FINE, palette.muted(), Canvas.LEFT);
        return figure.paint(canvas, Canvas.inset(page, top, 0, bottom + (bottom > 0 ? 6 : 0), 0));
    }

    @Override
    public Table data() {
        return figure.data();
    }
}
