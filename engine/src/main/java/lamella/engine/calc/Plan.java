package lamella.engine.calc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamella.engine.structure.Unsound;
import lamella.engine.text.Message;

/** The lines that describe a sheet's structure. For each design it runs them, and hands what they give to the analysis. */
final class Plan implements Routine {
    /**
     * Names a node or a member: bare, with an index, or a run of indices.
     *
     * @param first the register of the index, or −1
     * @param last that of the run's end, or −1
     */
    record Ref(String word, int first, int last, int line) {
        IntStream registers() {
            return IntStream.of(first, last).filter(register -> register >= 0);
        }
    }

    /** What one line adds where its guard holds. Nodes and cases come in the first pass, members in the second, the rest in the third. */
    record Line(int pass, int guard, Consumer<Assembly> adds) {}

    private static final int PASSES = 3;

    final List<Line> lines = new ArrayList<>();
    final List<String> cases = new ArrayList<>();

    /** The same without Greek letters for their names. */
    final List<String> typedCases = new ArrayList<>();

    /** The words of the nodes, and of the members as they were typed. */
    final Set<String> nodes = new HashSet<>();

    final Map<String, String> members = new LinkedHashMap<>();
    final Set<String> rectangles = new HashSet<>();
    final Set<String> bowed = new HashSet<>();

    /** About how many lengths of members there are at the sheet's defaults, and how many variable cases. */
    double pieces;

    int variableCases;
    boolean hasWind;

    /** Whether the sheet has an altitude, above 1000 m of which snow has other ψ. */
    boolean hasSite;

    /** The line of the first reading or {@code verify}, below which the structure is complete; 0 until then. */
    int sealedAt;

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** The lines of a {@code for}, run for each of its numbers. */
    static Line repeated(int guard, Program.Loop loop, int from, int to, List<Line> inner, int line) {
        return new Line(-1, guard, assembly -> {
            Machine machine = assembly.machine;
            int last = assembly.whole(to, line);
            for (int i = assembly.whole(from, line); i <= last; i++) {
                assembly.repeat();
                machine.registers[loop.variable] = i;
                machine.run(loop.body);
                run(inner, assembly);
            }
        });
    }

    @Override
    public int[] operands() {
        return new int[0];
    }

    @Override
    public double cost() {
        return 130 * pieces * (1 + variableCases);
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        Assembly assembly = new Assembly(machine, this);
        machine.assembly = assembly;
        for (assembly.pass = 0; assembly.pass < PASSES; assembly.nextPass()) {
            run(lines, assembly);
        }
        assembly.analyse();
    }

    /** A line that fails is left out, so that the rest can still be drawn. */
    private static void run(List<Line> some, Assembly assembly) {
        for (int i = 0; i < some.size(); i++) {
            Line line = some.get(i);
            if ((line.pass < 0 || line.pass == assembly.pass)
                    && assembly.machine.registers[line.guard] != 0
                    && !assembly.isOverrun()) {
                try {
                    if (!assembly.machine.holds(line.guard)) {
                        throw new Unsound(Message.of("A condition around a line of the structure has no result."));
                    }
                    line.adds.accept(assembly);
                } catch (Unsound unsound) {
                    assembly.fail(unsound);
                }
            }
        }
    }
}
