package lamella.app.control;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import org.jspecify.annotations.Nullable;

/** What the pointer and the keys do on a chart: read out, choose a design, and zoom. */
public final class Pointing {
    private static final double LEAST_DRAG = 6;
    private static final double ZOOM_STEP = 0.8;
    private static final int KEY_STEPS = 50;

    private final FigurePane pane;
    private final Viewport viewport;
    private final Consumer<Design> chosen;
    private final VBox readout = Controls.styled(new VBox(), "readout");
    private final Circle dot = Controls.styled(new Circle(4.5), "readout-dot");
    private final Rectangle band = Controls.styled(new Rectangle(), "zoom-band");
    private @Nullable Point2D cursor;
    private Point2D pressed = Point2D.ZERO;

    private Pointing(FigurePane pane, Viewport viewport, Consumer<Design> chosen) {
        this.pane = pane;
        this.viewport = viewport;
        this.chosen = chosen;
    }

    public static void install(FigurePane pane, Viewport viewport, Consumer<Design> chosen) {
        new Pointing(pane, viewport, chosen).listen();
    }

    private void listen() {
        readout.setId("readout");
        Stream.of(readout, dot, band).forEach(node -> {
            node.setVisible(false);
            node.setMouseTransparent(true);
        });
        pane.overlay(band, dot, readout);
        pane.setFocusTraversable(true);
        pane.setAccessibleHelp(Words.say(
                "Arrow keys read the chart, Enter moves the design there, plus and minus zoom, 0 resets the zoom."));
        pane.setOnMouseMoved(event -> point(at(event.getX(), event.getY())));
        pane.setOnMouseExited(event -> point(null));
        pane.focusedProperty().addListener((property, was, is) -> point(is ? cursor : null));
        pane.shown().addListener((property, old, now) -> point(cursor));
        pane.setOnMousePressed(event -> {
            pane.requestFocus();
            pressed = at(event.getX(), event.getY());
        });
        pane.setOnMouseDragged(event -> stretch(at(event.getX(), event.getY())));
        pane.setOnMouseReleased(this::release);
        pane.setOnScroll(event -> zoomAbout(
                at(event.getX(), event.getY()),
                Math.pow(ZOOM_STEP, Math.max(-2, Math.min(2, event.getDeltaY() / 40)))));
        pane.setOnKeyPressed(event -> pane.probe().plotArea().ifPresent(area -> key(event, area)));
    }

    private Point2D at(double x, double y) {
        return new Point2D(x / pane.scale(), y / pane.scale());
    }

    private void point(@Nullable Point2D at) {
        cursor = at;
        Optional<Probe.Readout> found =
                at == null || !isOnScreen() ? Optional.empty() : pane.probe().readout(at.getX(), at.getY());
        readout.setVisible(found.isPresent());
        dot.setVisible(found.isPresent());
        found.ifPresent(this::showReadout);
    }

    /** A figure can arrive after its window has closed and lost its theme, where styling it only gives warnings. */
    private boolean isOnScreen() {
        return pane.getScene() != null && pane.getScene().getWindow().isShowing();
    }

    private void showReadout(Probe.Readout found) {
        List<Text> lines =
                found.lines().stream().map(line -> line.in(Words.translator())).toList();
        readout.getChildren()
                .setAll(lines.stream().map(line -> new RichLabel(line)).toList());
        readout.setAccessibleText(lines.stream().map(String::valueOf).collect(Collectors.joining(". ")));
        readout.applyCss();
        double width = Math.min(readout.prefWidth(-1) + 2, Math.min(340 * pane.scale(), pane.getWidth() / 2));
        double height = readout.prefHeight(width);
        double x = found.at().getX() * pane.scale();
        double y = found.at().getY() * pane.scale();
        dot.setCenterX(x);
        dot.setCenterY(y);
        readout.resizeRelocate(
                Math.rint(x + 16 + width > pane.getWidth() ? Math.max(0, x - 16 - width) : x + 16),
                Math.rint(Math.max(0, y + 14 + height > pane.getHeight() ? y - 14 - height : y + 14)),
                width,
                height);
        readout.layout();
    }

    private void stretch(Point2D to) {
        point(null);
        pane.probe()
                .plotArea()
                .filter(area -> area.contains(pressed.getX(), pressed.getY()))
                .ifPresent(area -> {
                    Rectangle2D box = new Rectangle2D.Double();
                    box.setFrameFromDiagonal(pressed.getX(), pressed.getY(), to.getX(), to.getY());
                    Rectangle2D inside = box.createIntersection(area);
                    band.setX(inside.getX() * pane.scale());
                    band.setY(inside.getY() * pane.scale());
                    band.setWidth(inside.getWidth() * pane.scale());
                    band.setHeight(inside.getHeight() * pane.scale());
                    band.setVisible(inside.getWidth() > LEAST_DRAG && inside.getHeight() > LEAST_DRAG);
                });
    }

    private void release(MouseEvent event) {
        Point2D at = at(event.getX(), event.getY());
        if (band.isVisible()) {
            double scale = pane.scale();
            viewport.zoomTo(pane.probe()
                    .framing(new Rectangle2D.Double(
                            band.getX() / scale,
                            band.getY() / scale,
                            band.getWidth() / scale,
                            band.getHeight() / scale)));
        } else if (event.getButton() == MouseButton.PRIMARY && at.distance(pressed) < LEAST_DRAG) {
            pane.probe().design(at.getX(), at.getY()).ifPresent(chosen);
        }
        band.setVisible(false);
    }

    /** Zooming out ends at the whole chart: there is nothing computed beyond it. */
    private void zoomAbout(Point2D at, double factor) {
        pane.probe()
                .plotArea()
                .filter(area -> factor != 1 && area.contains(at.getX(), at.getY()))
                .ifPresent(area -> {
                    Framing part = pane.probe()
                            .framing(new Rectangle2D.Double(
                                    at.getX() + (area.getX() - at.getX()) * factor,
                                    at.getY() + (area.getY() - at.getY()) * factor,
                                    area.getWidth() * factor,
                                    area.getHeight() * factor));
                    Span whole = pane.probe().natural().x();
                    boolean wider =
                            whole != null && part.x() != null && part.x().length() >= whole.length();
                    viewport.zoomTo(wider ? new Framing(null, factor > 1 ? part.y() : null) : part);
                });
    }

    private void key(KeyEvent event, Rectangle2D area) {
        Point2D at = cursor != null && area.contains(cursor.getX(), cursor.getY())
                ? cursor
                : new Point2D(area.getCenterX(), area.getCenterY());
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT, RIGHT ->
                move(at.add((event.getCode() == KeyCode.LEFT ? -1 : 1) * area.getWidth() / KEY_STEPS, 0), area);
            case UP, DOWN ->
                move(at.add(0, (event.getCode() == KeyCode.UP ? -1 : 1) * area.getHeight() / KEY_STEPS), area);
            case ENTER, SPACE -> pane.probe().design(at.getX(), at.getY()).ifPresent(chosen);
            case PLUS, ADD, EQUALS -> zoomAbout(at, ZOOM_STEP);
            case MINUS, SUBTRACT -> zoomAbout(at, 1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> viewport.zoomTo(Framing.AUTOMATIC);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(Point2D to, Rectangle2D area) {
        point(new Point2D(
                Math.max(area.getMinX(), Math.min(area.getMaxX() - 0.01, to.getX())),
                Math.max(area.getMinY(), Math.min(area.getMaxY() - 0.01, to.getY()))));
    }
}
