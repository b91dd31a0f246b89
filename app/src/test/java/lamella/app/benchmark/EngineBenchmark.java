package lamella.app.benchmark;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Status;
import lamella.engine.quantity.Notation;
import lamella.studies.export.Export;
import lamella.studies.figure.Framing;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.sensitivity.Sobol;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Csv;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The numerical methods, a map and Sobol indices, warm. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Djava.awt.headless=true"})
@State(Scope.Benchmark)
public class EngineBenchmark {
    /** Medved's beam of section 2.8.3. */
    private static final String TWO_SPANS =
            "tables=legacy grade=C30 supports=two-span span=6 other-span=5 top-width=160 top-height=160 bottom-width=160 "
                    + "bottom-height=160 nail-diameter=8 nail-length=280 fastener-spacing=50 slip-rule=given slip-modulus=3432 rope-effect=full dead-load=3 live-load=2 ";

    private final Design layered = Catalogue.model("layered-beam").defaults();
    private final Evaluator exact = evaluator("layered-beam", TWO_SPANS + "method=exact");
    private final Evaluator nonlinear = evaluator("layered-beam", TWO_SPANS + "method=nonlinear");
    private final Evaluator strutAndTie = evaluator("composite-beam", "method=strut-and-tie span=8 connectors=10");
    private final Study map = Study.of(layered)
            .with(Views.about(layered)
                    .showing(View.MAP)
                    .with(new Plane(
                            vary("bottom-height=100:300:200"),
                            vary("fastener-spacing=20:300:200"),
                            Target.GOVERNING,
                            false)));
    private final Sensitivity sobol = new Sensitivity(
            Stream.of(
                            "span",
                            "top-width",
                            "top-height",
                            "bottom-width",
                            "bottom-height",
                            "fastener-spacing",
                            "nail-diameter",
                            "live-load")
                    .map(key -> vary(key + "=±20%"))
                    .toList(),
            Target.GOVERNING,
            Sensitivity.Method.SOBOL,
            16_384);

    private static Evaluator evaluator(String model, String settings) {
        Evaluator evaluator = new Evaluator(
                Settings.apply(Catalogue.model(model).defaults(), List.of(settings.split(" ", -1))), List.of());
        if (evaluator.run() == Status.INVALID) {
            throw new IllegalStateException(evaluator.reason().orElseThrow());
        }
        return evaluator;
    }

    private Variation vary(String text) {
        return Variation.parse(text, layered, Notation.UNKNOWN);
    }

    @Benchmark
    public Status twoSpansExact() {
        return exact.run();
    }

    @Benchmark
    public Status twoSpansNonlinear() {
        return nonlinear.run();
    }

    @Benchmark
    public Status strutAndTie() {
        return strutAndTie.run();
    }

    @Benchmark
    public BufferedImage mapComputedAndPainted() {
        return new Export(Export.USUAL.page().fitted(1000, 700), Csv.COMMA, Framing.AUTOMATIC)
                .image(Figures.of(map, new Job()));
    }

    @Benchmark
    public Sobol sobolOnEightInputs() {
        return sobol.sobol(layered, sobol.samples(), new Job());
    }
}
