package lamella.engine.model;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * What every parameter and output has: its names, and the switches that it depends on.
 *
 * @param id shared by the copies that models make of one declaration, so that all of them read the same slot
 */
record Heading(int id, String key, String symbol, String label, String help, List<Condition> conditions) {
    private static final AtomicInteger IDS = new AtomicInteger();

    static Heading of(String key, String symbol, String label) {
        return new Heading(IDS.getAndIncrement(), key, symbol, label, "", List.of());
    }

    Heading withHelp(String text) {
        return new Heading(id, key, symbol, label, text, conditions);
    }

    Heading when(Condition condition) {
        return new Heading(
                id,
                key,
                symbol,
                label,
                help,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }
}
