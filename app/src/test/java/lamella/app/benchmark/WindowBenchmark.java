package lamella.app.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import lamella.app.control.FigurePane;
import lamella.app.session.Origin;
import lamella.studies.chart.ParallelChart;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.fxmisc.richtext.CodeArea;

/** Times the real window from a slider's event to the painted frame. */
public final class WindowBenchmark {
    private static final int WARM_UP = Integer.getInteger("moves", 700) * 3 / 7;
    private static final int MOVES = Integer.getInteger("moves", 700) - WARM_UP;

    /** A user looks at a study before touching it. */
    private static final long LOOK_NANOS = 3_000_000_000L;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Stand stand = Stand.open();
        stand.resize(1500, 920);
        if (List.of(arguments).contains("structures")) {
            structures(stand);
            Runtime.getRuntime().halt(0);
        }
        if (List.of(arguments).contains("charts")) {
            designChart(stand);
            Runtime.getRuntime().halt(0);
        }
        drag(stand, "joist, the notional index at 50 heights", "span", 3000, 5000, """
                model: joist
                curves: {x: "height=120:320:50", y: reliability-index}
                """);
        if (List.of(arguments).contains("index")) {
            Runtime.getRuntime().halt(0);
        }
        drag(stand, "layered-beam, 8 curves × 400 points", "span", 3000, 5000, """
                model: layered-beam
                curves: {x: "fastener-spacing=20:300:400", family: "bottom-height=120:260:8", y: utilisation}
                """);
        drag(stand, "frame-joint with wind, 3 curves × 400 points", "spacing", 2500, 4500, """
                model: frame-joint
                curves: {x: "height=1000:2200:400", family: "grade=GL24h,GL28h,GL32h", y: utilisation}
                """);
        drag(stand, "layered-beam, 200 × 200 map", "span", 3000, 5000, """
                model: layered-beam
                view: map
                map: {x: "bottom-height=100:300:200", y: "fastener-spacing=20:300:200"}
                """);
        drag(stand, "next to nothing: 1 curve × 2 points", "span", 3000, 5000, """
                model: layered-beam
                curves: {x: "fastener-spacing=100:110:2", y: utilisation}
                """);
        brush(stand);
        edit(stand);
        Runtime.getRuntime().halt(0); // an exit would take the toolkit from under a frame in progress
    }

    /** An ordinary move, and then one under a design chart. */
    private static void designChart(Stand stand) {
        drag(stand, "joist, 3 curves × 400 points", "width", 45, 100, """
                model: joist
                curves: {x: "span=2:7:400", family: "grade=C16,C24,GL28h", y: utilisation}
                """);
        drag(stand, "joist, the least height of 3 grades × 50 spans", "width", 45, 100, """
                model: joist
                view: design-chart
                design-chart: {x: "span=2:7:50", y: "least height=100:600", family: "grade=C16,C24,GL28h"}
                """);
    }

    /** Three curves of each shipped structure, after those of frame-joint. */
    private static void structures(Stand stand) {
        for (String sweep : List.of(
                "frame-joint height",
                "continuous-beam height",
                "arch rise",
                "portal-frame rafter-height",
                "truss depth")) {
            String[] words = sweep.split(" ", -1);
            drag(stand, words[0] + ", 3 curves", "spacing", 2500, 4500, """
                    model: %s
                    first: [spacing]
                    curves: {x: %s, family: "grade=GL24h,GL28h,GL32h", y: utilisation}
                    """.formatted(words[0], words[1]));
        }
    }

    private static void drag(Stand stand, String name, String key, double from, double to, String study) {
        stand.show(key, StudyFile.parse("format: 1\n" + study, name));
        LockSupport.parkNanos(LOOK_NANOS);
        Slider slider = stand.node("slider-" + key, Slider.class);
        stand.run(stand.session::beginDrag);
        measure(
                stand,
                name,
                stand.node("chart", FigurePane.class),
                move -> slider.setValue(from + (to - from) * Math.abs((move + 1) % 80 - 40) / 40));
        stand.run(stand.session::endDrag);
    }

    /** Retypes one digit in a sheet of 100 lines, on which all that follows depends. */
    private static void edit(Stand stand) {
        String head = Sheets.TEMPLATE + "x_0 = 1.00 * sigma_m,d\n";
        int steps = 99 - (int) head.lines().count();
        String text = head
                + IntStream.rangeClosed(1, steps)
                        .mapToObj(
                                i -> "x_%d = sqrt(x_%d * sigma_m,d) + %d * g / l | Step %d\n".formatted(i, i - 1, i, i))
                        .collect(Collectors.joining())
                + "check last: x_%d / f_m,d | Last\n".formatted(steps);
        Study sheet = Sheets.start("long.calc", text);
        stand.run(() -> stand.session.open(sheet, new Origin("long.calc", null), false));
        stand.settle();
        CodeArea area = stand.node("sheet-text", CodeArea.class);
        int digit = text.indexOf("1.00 * sigma") + 3;
        measure(
                stand,
                "an edit of a sheet of 100 lines",
                stand.node("chart", FigurePane.class),
                move -> area.replaceText(digit, digit + 1, String.valueOf((move + 1) % 10)));
    }

    private static void brush(Stand stand) {
        stand.show("brush", StudyFile.parse("""
                format: 1
                model: layered-beam
                view: optimise
                optimise: {vary: ["bottom-height=100:300:50", "fastener-spacing=40:200:50", "top-height=60:140:20"], minimise: volume}
                """, "brush"));
        ComboBox<?> faces = stand.node("optimise-show", ComboBox.class);
        stand.run(() -> faces.getSelectionModel().selectLast());
        stand.settle();
        FigurePane pane = stand.node("candidates-chart", FigurePane.class);
        ParallelChart.Layout layout = (ParallelChart.Layout) Stand.onUi(pane::probe);
        stand.run(() -> pane.fireEvent(mouse(MouseEvent.MOUSE_PRESSED, pane.localToScene(layout.x(0), layout.y(0.1)))));
        measure(
                stand,
                "brushing 50,000 candidates",
                pane,
                move -> pane.fireEvent(mouse(
                        MouseEvent.MOUSE_DRAGGED, pane.localToScene(layout.x(0), layout.y(0.2 + move % 70 / 100.0)))));
    }

    private static MouseEvent mouse(EventType<MouseEvent> type, Point2D at) {
        return new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null);
    }

    private static void measure(Stand stand, String name, FigurePane pane, IntConsumer move) {
        double[] all = IntStream.range(0, WARM_UP + MOVES)
                .mapToDouble(i -> stand.timeToFrame(pane, () -> move.accept(i)))
                .toArray();
        double[] warm = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
        double[] cold = Arrays.stream(all).limit(50).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-46s median %5.1f ms, 95th percentile %5.1f ms (median of the first 50 moves %5.1f ms)%n",
                name,
                warm[MOVES / 2],
                warm[MOVES * 95 / 100],
                cold[25]);
    }
}
