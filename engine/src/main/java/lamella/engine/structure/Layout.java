package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The numbering of a mesh's equations, and the outline of their matrix. It is worked out once for each topology. */
final class Layout {
    /** Each segment's two points, then for each point a bit for each way in which it can move. */
    private static final class Topology {
        private final int[] entries;

        Topology(int[] entries) {
            this.entries = entries;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Topology that && Arrays.equals(entries, that.entries);
        }

        @Override
        public int hashCode() {
            return entries.length;
        }
    }

    private static final int MOST_KEPT = 64;
    private static final long MOST_ENTRIES = 4_000_000;
    private static final Map<Topology, Layout> KNOWN = new ConcurrentHashMap<>();

    /** For each way of each point its equation, or −1. */
    final int[] equations;

    /** For each row its first column, and what to add to a column to find its entry. */
    final int[] firsts;

    final int[] offsets;
    final int entries;

    private Layout(int[] topology, int points) {
        int links = topology.length - points;
        equations = new int[3 * points];
        int count = 0;
        for (int point : order(topology, points)) {
            for (int way = 0; way < 3; way++) {
                equations[3 * point + way] = (topology[links + point] >> way & 1) == 0 ? -1 : count++;
            }
        }
        firsts = IntStream.range(0, count).toArray();
        for (int i = 0; i < links; i += 2) {
            int least = count;
            for (int pass = 0; pass < 12; pass++) {
                int row = equations[3 * topology[i + pass / 3 % 2] + pass % 3];
                if (row >= 0) {
                    least = Math.min(least, row);
                    firsts[row] = Math.min(firsts[row], least);
                }
            }
        }
        offsets = new int[count];
        long size = 0;
        for (int row = 0; row < count; row++) {
            offsets[row] = (int) size - firsts[row];
            size += row - firsts[row] + 1;
        }
        if (size > MOST_ENTRIES) {
            throw new Unsound(Message.of("The structure is too large and too closely knit to be solved."));
        }
        entries = (int) size;
    }

    static Layout of(int[] topology, int points) {
        Topology key = new Topology(topology);
        Layout layout = KNOWN.get(key);
        if (layout == null || layout.equations.length != 3 * points) {
            if (KNOWN.size() >= MOST_KEPT) {
                KNOWN.clear();
            }
            layout = new Layout(topology, points);
            KNOWN.put(key, layout);
        }
        return layout;
    }

    /** Reverse Cuthill-McKee, from a point at the rim of each connected part. */
    private static List<Integer> order(int[] topology, int points) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            neighbours.add(new ArrayList<>());
        }
        for (int i = 0; i < topology.length - points; i++) {
            neighbours.get(topology[i]).add(topology[i ^ 1]);
        }
        neighbours.forEach(some ->
                some.sort(Comparator.comparingInt(point -> neighbours.get(point).size())));
        List<Integer> order = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int point = 0; point < points; point = placed.nextClearBit(point)) {
            List<Integer> part = outward(neighbours, point);
            part = outward(neighbours, part.get(part.size() - 1));
            part.forEach(placed::set);
            order.addAll(part);
        }
        Collections.reverse(order);
        return order;
    }

    private static List<Integer> outward(List<List<Integer>> neighbours, int root) {
        List<Integer> reached = new ArrayList<>(List.of(root));
        BitSet seen = new BitSet();
        seen.set(root);
        for (int i = 0; i < reached.size(); i++) {
            for (int next : neighbours.get(reached.get(i))) {
                if (!seen.get(next)) {
                    seen.set(next);
                    reached.add(next);
                }
            }
        }
        return reached;
    }
}
