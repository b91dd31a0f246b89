package lamella.app.control;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import lamella.app.session.Activity;
import lamella.app.session.FramePacer;
import lamella.app.session.LatestWorker;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Probe;
import org.jspecify.annotations.Nullable;

/** Shows a figure. It is painted off the UI thread, into an image that JavaFX only has to copy. */
public final class FigurePane extends Region {
    /** A figure as it is on the screen. */
    public record Shown(Figure figure, Probe probe) {}

    /** All that a painting depends on besides the figure. */
    private record Sheet(int width, int height, double scale, double scrolled, Look look) {}

    private static final double SCROLL_STEP = 60;

    private final Appearance appearance;
    private final LatestWorker painter;
    private final FramePacer pacer;
    private final ImageView view = new ImageView();
    private final ScrollBar scroller = new ScrollBar();
    private final ReadOnlyObjectWrapper<Shown> shown =
            new ReadOnlyObjectWrapper<>(new Shown(new Notice(""), Probe.NOTHING));
    private final Queue<BufferedImage> spare = new ConcurrentLinkedQueue<>();
    private volatile Figure figure = new Notice("");
    private volatile @Nullable Sheet sheet;
    private @Nullable PixelBuffer<IntBuffer> pixels;
    private Framing framing = Framing.AUTOMATIC;
    private String lit = "";

    public FigurePane(String id, String name, Appearance appearance, Activity activity) {
        this.appearance = appearance;
        painter = LatestWorker.awaited(activity);
        pacer = activity.pacer();
        Controls.named(this, id, name);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        getStyleClass().add("figure");
        setMinSize(60, 60);
        setPrefSize(200, 200);
        view.setManaged(false);
        view.setSmooth(false);
        scroller.setOrientation(Orientation.VERTICAL);
        scroller.setVisible(false);
        scroller.setUnitIncrement(SCROLL_STEP);
        scroller.valueProperty().addListener((property, old, now) -> repaint());
        getChildren().addAll(view, scroller);
        appearance.onChange(this::repaint);
        addEventHandler(ScrollEvent.SCROLL, event -> scrollBy(-event.getDeltaY() * 1.5));
        addEventHandler(KeyEvent.KEY_PRESSED, this::scroll);
    }

    /** Shows another figure. It may be called on any thread. */
    public void show(Figure other) {
        figure = other;
        painter.submit(this::paint);
    }

    public ReadOnlyObjectProperty<Shown> shown() {
        return shown.getReadOnlyProperty();
    }

    public Probe probe() {
        return shown.get().probe();
    }

    /** Pixels of the pane to a unit of the canvas. */
    public double scale() {
        return appearance.scale();
    }

    /** How much of a long figure lies above the pane, in units of the canvas. */
    public double scrolled() {
        return scroller.isVisible() ? scroller.getValue() : 0;
    }

    /** Sets the framing of the next painting, and says whether it is a new one. */
    public boolean frame(Framing other) {
        boolean differs = !other.equals(framing);
        framing = other;
        sheet = sheet();
        return differs;
    }

    boolean isFramed() {
        return !framing.equals(Framing.AUTOMATIC);
    }

    public void light(String key) {
        if (!key.equals(lit)) {
            lit = key;
            repaint();
        }
    }

    public void repaint() {
        sheet = sheet();
        painter.submit(this::paint);
    }

    void overlay(Node... nodes) {
        Stream.of(nodes).forEach(node -> node.setManaged(false));
        getChildren().addAll(nodes);
    }

    @Override
    protected void layoutChildren() {
        scroller.resizeRelocate(getWidth() - scroller.prefWidth(-1), 0, scroller.prefWidth(-1), getHeight());
        if (!sheet().equals(sheet)) {
            repaint();
        }
    }

    private double density() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
    }

    private Sheet sheet() {
        return new Sheet(
                (int) (getWidth() * density()),
                (int) (getHeight() * density()),
                density() * scale(),
                scroller.getValue(),
                new Look(appearance.palette(), false, framing, lit));
    }

    private void paint() {
        Sheet now = sheet;
        Figure painted = figure;
        if (now == null || now.width < 2 || now.height < 2) {
            return;
        }
        BufferedImage reused = spare.poll();
        BufferedImage image = reused != null && reused.getWidth() == now.width && reused.getHeight() == now.height
                ? reused
                : new BufferedImage(now.width, now.height, BufferedImage.TYPE_INT_ARGB_PRE);
        double width = now.width / now.scale;
        double visible = now.height / now.scale;
        double whole = Math.max(visible, painted.height(width).orElse(0));
        Graphics2D graphics = image.createGraphics();
        graphics.scale(now.scale, now.scale);
        graphics.clip(new Rectangle2D.Double(0, 0, width + 1, visible + 1));
        graphics.translate(0, -Math.rint(Math.min(now.scrolled, whole - visible)));
        Probe probe = new Canvas(graphics, now.look).paint(painted, width, whole);
        graphics.dispose();
        pacer.deliver(() -> {
            present(image, visible, whole);
            shown.set(new Shown(painted, probe));
        });
    }

    private void present(BufferedImage image, double visible, double whole) {
        if (pixels == null || pixels.getWidth() != image.getWidth() || pixels.getHeight() != image.getHeight()) {
            pixels = new PixelBuffer<>(
                    image.getWidth(),
                    image.getHeight(),
                    IntBuffer.allocate(image.getWidth() * image.getHeight()),
                    PixelFormat.getIntArgbPreInstance());
            view.setImage(new WritableImage(pixels));
            view.setFitWidth(image.getWidth() / density());
            view.setFitHeight(image.getHeight() / density());
        }
        pixels.updateBuffer(buffer -> {
            buffer.getBuffer().put(0, ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
            return null;
        });
        spare.add(image);
        scroller.setVisible(whole > visible);
        scroller.setMax(whole - visible);
        scroller.setVisibleAmount((whole - visible) * visible / whole);
        scroller.setBlockIncrement(visible * 0.9);
    }

    private void scroll(KeyEvent event) {
        double by = switch (event.getCode()) {
            case UP -> -SCROLL_STEP;
            case DOWN -> SCROLL_STEP;
            case PAGE_UP -> -scroller.getBlockIncrement();
            case PAGE_DOWN -> scroller.getBlockIncrement();
            case HOME -> -scroller.getMax();
            case END -> scroller.getMax();
            default -> 0;
        };
        if (by != 0 && scroller.isVisible()) {
            scrollBy(by);
            event.consume();
        }
    }

    private void scrollBy(double distance) {
        if (scroller.isVisible()) {
            scroller.setValue(Math.max(0, Math.min(scroller.getMax(), scroller.getValue() + distance)));
        }
    }
}
