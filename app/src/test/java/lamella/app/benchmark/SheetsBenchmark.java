package lamella.app.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.quantity.Notation;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Summary;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A sweep of each shipped sheet over its section's sizes beside one of a Java model, warm, in time for each design. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class SheetsBenchmark {
    private static final int SIDE = 200;

    @Param({
        "tapered-beam end-height width",
        "joist height width",
        "column height width",
        "curved-beam height width",
        "mono-pitch-beam high-height width",
        "dowel-joint side-thickness middle-thickness"
    })
    public String sweep = "";

    @Benchmark
    @OperationsPerInvocation(SIDE * SIDE)
    public Summary eachDesign() {
        List<String> words = List.of(sweep.split(" ", -1));
        Design design = Catalogue.model(words.get(0)).defaults();
        List<Variation> sizes = words.stream()
                .skip(1)
                .map(key -> Variation.parse(key, design, Notation.UNKNOWN))
                .toList();
        return Summary.of(new Grid(design, sizes, SIDE), Target.GOVERNING, new Job(1));
    }
}
