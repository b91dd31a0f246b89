package lamella.studies.view;

import java.awt.geom.Rectangle2D;
import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.function.Supplier;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Probe;
import lamella.studies.table.Table;

/** A figure with a large body of numbers, which gives way when memory runs short and is then made again. */
final class SoftFigure implements Figure {
    private final Supplier<Figure> maker;
    private SoftReference<Figure> kept;

    SoftFigure(Figure made, Supplier<Figure> maker) {
        this.maker = maker;
        kept = new SoftReference<>(made);
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        return figure().paint(canvas, area);
    }

    @Override
    public Table data() {
        return figure().data();
    }

    private Figure figure() {
        Figure figure = Objects.requireNonNullElseGet(kept.get(), maker);
        kept = new SoftReference<>(figure);
        return figure;
    }
}
