package lamella.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import org.jspecify.annotations.Nullable;

/**
 * The steps that lead to one check, or to the other values where {@code check} is null. A step that several checks
 * need stands under the first of them.
 */
public record Working(@Nullable Check check, List<Line> lines) {
    /** A step with the topic under which the model took it. */
    public record Line(String topic, Step step) {}

    record Entry(@Nullable Check check, Line line) {}

    /** Groups the steps by check, the governing one first, each with the earlier steps whose results it uses. */
    static List<Working> arrange(List<Entry> entries, Map<Check, Double> utilisations) {
        List<Check> order = new ArrayList<>(utilisations.keySet());
        order.sort(Comparator.comparing((Check check) -> utilisations.getOrDefault(check, 0.0))
                .reversed());
        List<Working> groups = new ArrayList<>();
        BitSet placed = new BitSet();
        for (Check check : order) {
            BitSet needed = new BitSet();
            for (int i = entries.size() - 1; i >= 0; i--) {
                if (check.equals(entries.get(i).check) || needed.get(i)) {
                    needed.set(i);
                    markSources(entries, i, needed);
                }
            }
            needed.andNot(placed);
            placed.or(needed);
            add(groups, check, entries, needed);
        }
        placed.flip(0, entries.size());
        add(groups, null, entries, placed);
        return List.copyOf(groups);
    }

    /** An operand comes from the latest shared step with its symbol and its very value. */
    private static void markSources(List<Entry> entries, int user, BitSet needed) {
        Step step = entries.get(user).line.step;
        Expression formula = step.formula();
        List<String> symbols = formula == null ? List.of() : formula.symbols();
        for (int operand = 0; operand < symbols.size(); operand++) {
            for (int i = user - 1; i >= 0; i--) {
                Step earlier = entries.get(i).line.step;
                if (earlier.term().symbol().equals(symbols.get(operand))
                        && earlier.result() == step.operands().get(operand)) {
                    needed.set(i, needed.get(i) || entries.get(i).check == null);
                    break;
                }
            }
        }
    }

    private static void add(List<Working> groups, @Nullable Check check, List<Entry> entries, BitSet chosen) {
        if (!chosen.isEmpty()) {
            groups.add(new Working(
                    check,
                    chosen.stream()
                            .mapToObj(i -> entries.get(i).line)
                            .distinct()
                            .toList()));
        }
    }
}
