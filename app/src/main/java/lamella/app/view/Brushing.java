package lamella.app.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import lamella.app.control.FigurePane;
import lamella.app.session.Words;
import lamella.studies.chart.ParallelChart;
import lamella.studies.figure.Span;

/** Filters candidates by dragging along the axes of the parallel coordinates, or with the arrow keys. */
final class Brushing {
    private static final double KEY_STEP = 0.05;
    private static final double LEAST_BRUSH = 0.01;

    private final FigurePane pane;
    private final Runnable moved;
    private final Runnable settled;
    private final Map<Integer, Span> brushes = new HashMap<>();
    private int axis;
    private double start;

    /** {@code moved} runs on every change, and {@code settled} when the pointer lets go. */
    Brushing(FigurePane pane, Runnable moved, Runnable settled) {
        this.pane = pane;
        this.moved = moved;
        this.settled = settled;
        pane.setFocusTraversable(true);
        pane.setAccessibleHelp(
                Words.say(
                        "Left and right pick an axis. Up and down move the top of its brush, with Shift the bottom. Delete clears it."));
        pane.setOnMousePressed(event -> layout().ifPresent(layout -> {
            pane.requestFocus();
            axis = layout.nearestAxis(event.getX() / pane.scale());
            start = layout.fraction(event.getY() / pane.scale());
        }));
        pane.setOnMouseDragged(this::drag);
        pane.setOnMouseReleased(event -> {
            drag(event);
            settled.run();
        });
        pane.setOnKeyPressed(event -> layout().ifPresent(layout -> key(event, layout.axes())));
    }

    Map<Integer, Span> brushes() {
        return Map.copyOf(brushes);
    }

    void clear() {
        brushes.clear();
        axis = 0;
        moved.run();
        settled.run();
    }

    private Optional<ParallelChart.Layout> layout() {
        return pane.probe() instanceof ParallelChart.Layout layout ? Optional.of(layout) : Optional.empty();
    }

    private void drag(MouseEvent event) {
        layout().ifPresent(layout -> set(start, layout.fraction(event.getY() / pane.scale())));
    }

    /** A click, which brushes nothing, clears the axis. */
    private void set(double one, double other) {
        if (Math.abs(one - other) < LEAST_BRUSH) {
            brushes.remove(axis);
        } else {
            brushes.put(axis, new Span(Math.max(0, Math.min(one, other)), Math.min(1, Math.max(one, other))));
        }
        moved.run();
    }

    private void key(KeyEvent event, int axes) {
        Span whole = new Span(0, 1);
        Span brush = brushes.getOrDefault(axis, whole);
        double step = event.getCode() == KeyCode.UP ? KEY_STEP : -KEY_STEP;
        switch (event.getCode()) {
            case LEFT, RIGHT -> {
                brushes.remove(axis, whole);
                axis = Math.floorMod(axis + (event.getCode() == KeyCode.LEFT ? -1 : 1), axes);
                brushes.putIfAbsent(axis, whole); // a brush over the whole axis shows which one is picked
                moved.run();
            }
            case UP, DOWN ->
                set(brush.from() + (event.isShiftDown() ? step : 0), brush.to() + (event.isShiftDown() ? 0 : step));
            case DELETE, BACK_SPACE -> set(0, 0);
            default -> {
                return;
            }
        }
        settled.run();
        event.consume();
    }
}
