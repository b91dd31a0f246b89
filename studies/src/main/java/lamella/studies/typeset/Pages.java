package lamella.studies.typeset;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.table.Table;

/** Breaks a run of blocks into pages. */
@Internal
public final class Pages {
    private static final double MARGIN = 18;

    /** One page of the working. */
    private record Leaf(List<Block> blocks, Figure whole) implements Figure {
        @Override
        public Probe paint(Canvas canvas, Rectangle2D area) {
            Pages.paint(blocks, canvas, area.getX() + MARGIN, area.getY() + MARGIN / 2);
            return Probe.NOTHING;
        }

        @Override
        public Table data() {
            return whole.data();
        }
    }

    private Pages() {}

    /** The working as figures of this size. */
    public static List<Figure> of(WorkingFigure working, double width, double height) {
        return split(working.blocks(width - 2 * MARGIN), height - MARGIN).stream()
                .<Figure>map(blocks -> new Leaf(blocks, working))
                .toList();
    }

    /** Blocks that ask to be kept together are, unless no page could hold them. */
    public static List<List<Block>> split(List<Block> blocks, double height) {
        List<List<Block>> pages = new ArrayList<>();
        int start = 0;
        double used = 0;
        for (int i = 0; i < blocks.size(); i++) {
            double needed = blocks.get(i).height();
            boolean leads = i == 0 || !blocks.get(i - 1).keepWithNext();
            for (int next = i;
                    leads && next + 1 < blocks.size() && blocks.get(next).keepWithNext();
                    next++) {
                needed += blocks.get(next + 1).height();
            }
            if (i > start && used + (needed > height ? blocks.get(i).height() : needed) > height) {
                pages.add(blocks.subList(start, i));
                start = i;
                used = 0;
            }
            used += blocks.get(i).height();
        }
        pages.add(blocks.subList(start, blocks.size()));
        return pages;
    }

    public static void paint(List<Block> page, Canvas canvas, double x, double top) {
        double y = top;
        for (Block block : page) {
            block.ink().paint(canvas, x, y);
            y += block.height();
        }
    }
}
