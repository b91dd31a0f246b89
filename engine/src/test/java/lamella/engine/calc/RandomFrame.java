package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded frame of storeys and bays, out of true, with every kind of member, joint, support and load. */
record RandomFrame(List<String> nodes, List<String> supports, List<Bar> members, List<String> loads) {
    /** A member from one node to another, with its loads. */
    record Bar(String from, String to, String section, String options, List<String> loads) {}

    static RandomFrame of(long seed, boolean curved) {
        Random random = new Random(seed);
        int bays = 1 + random.nextInt(3);
        int storeys = 1 + random.nextInt(2);
        RandomFrame frame = new RandomFrame(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int level = 0; level <= storeys; level++) {
            for (int i = 0; i <= bays; i++) {
                String node = "N" + level + i;
                frame.nodes.add("node %s: %d [mm], %d [mm]"
                        .formatted(node, 5000 * i + random.nextInt(1500), 3000 * level + random.nextInt(1000)));
                if (level == 0) {
                    frame.supports.add("support %s: %s"
                            .formatted(
                                    node,
                                    i == 0 ? "fixed" : pick(random, "pin", "fixed", "held, 9 [kN/mm], 800 [kNm]")));
                    continue;
                }
                frame.add(
                        random,
                        "N" + (level - 1) + i,
                        node,
                        pick(random, "", "", "slip 90 [kN/mm]", "spring " + node + ": 4000 [kNm]"));
                if (i > 0) {
                    String left = "N" + level + (i - 1);
                    frame.add(
                            random,
                            left,
                            node,
                            pick(
                                    random,
                                    "",
                                    "bar",
                                    "hinge " + left,
                                    "spring " + left + ": 900 [kNm]",
                                    curved ? "arc 700 [mm]" : "",
                                    curved ? "parabola 900 [mm]" : ""));
                }
                frame.loads.add("load a: %s | %d [kN] | %s"
                        .formatted(node, 1 + random.nextInt(20), pick(random, "down", "right")));
            }
        }
        return frame;
    }

    private void add(Random random, String from, String to, String options) {
        int depth = 200 + random.nextInt(400);
        String section = pick(
                random,
                "rectangle(140 [mm], %d [mm])".formatted(depth),
                "rectangle(160 [mm], %d [mm], 400 [mm])".formatted(depth),
                "section(9e5 [kN], %d [kNm2])".formatted(30 * depth),
                "section(5e5 [kN], 9000 [kNm2], 4e4 [kN])");
        members.add(new Bar(
                from,
                to,
                section,
                options,
                List.of(
                        "load a: M | %d [kN/m], %d [kN/m] | %s"
                                .formatted(
                                        random.nextInt(9),
                                        1 + random.nextInt(9),
                                        pick(random, "down", "plan", "right", "normal")),
                        "load a: M at 1.3 [m] | %s"
                                .formatted(pick(random, "7 [kN]", "5 [kNm] | turn", "4 [kN] | right")))));
    }

    private static String pick(Random random, String... among) {
        return among[random.nextInt(among.length)];
    }

    /** The structure without loads. */
    String unloaded() {
        List<String> lines = new ArrayList<>(List.of("use timber: GL24h", "case a: permanent", "case b: wind"));
        lines.addAll(nodes);
        lines.addAll(supports);
        for (int i = 0; i < members.size(); i++) {
            Bar bar = members.get(i);
            lines.add("member m(%d): %s, %s | %s | %s".formatted(i, bar.from, bar.to, bar.section, bar.options));
        }
        return String.join("\n", lines) + "\n";
    }

    String text() {
        return unloaded() + String.join("\n", loads) + "\n"
                + IntStream.range(0, members.size())
                        .mapToObj(
                                i -> String.join("\n", members.get(i).loads).replace(": M ", ": m(" + i + ") ") + "\n")
                        .collect(Collectors.joining());
    }

    List<String> names() {
        return nodes.stream().map(line -> line.substring(5, 8)).toList();
    }

    /** Values for the movement of every node, and the critical factor. */
    String movements() {
        return names().stream()
                .map(node ->
                        "value x%1$s: x_%1$s = movement(%1$s, right, a)\nvalue y%1$s: y_%1$s = movement(%1$s, up, a)\n"
                                .formatted(node))
                .collect(Collectors.joining());
    }
}
