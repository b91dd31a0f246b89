package lamella.app.benchmark;

import java.util.concurrent.TimeUnit;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One design of each shipped structure with all its checks, warm; and of the truss with 10 and 100 panels of one size. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class StructuresBenchmark {
    @Param({"continuous-beam", "arch", "portal-frame", "truss", "truss panels=10 span=30", "truss panels=100 span=300"})
    public String settings = "";

    private Design design = Catalogue.model("truss").defaults();
    private Design bare = design;

    @Setup
    public void read() {
        String[] words = settings.split("[ =]", -1);
        design = Catalogue.model(words[0]).defaults();
        String text = design.model().script().orElseThrow().text();
        String node = words[0].equals("truss") ? "B(1)" : words[0].equals("continuous-beam") ? "S(1)" : "C";
        bare = Catalogue.sheet(
                        "bare",
                        text.substring(0, text.indexOf("\nverify ")) + "\nvalue moved: u = movement(" + node
                                + ", up, instant)")
                .defaults();
        for (int i = 1; i < words.length; i += 2) {
            design = design.with(words[i], words[i + 1]);
            bare = bare.with(words[i], words[i + 1]);
        }
    }

    /** The same design with one movement as its only output, which is the statics alone. */
    @Benchmark
    public Result statics() {
        return bare.evaluate();
    }

    @Benchmark
    public Result oneDesign() {
        return design.evaluate();
    }
}
