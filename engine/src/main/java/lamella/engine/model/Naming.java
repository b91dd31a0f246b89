package lamella.engine.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.quantity.Product;
import org.jspecify.annotations.Nullable;

/**
 * What every parameter and output has: its names, and the switches that it depends on.
 *
 * @param identity shared by the copies that models make of one declaration, so that all of them read the same slot
 * @param product what its figures are in, where that is no single unit
 */
record Naming(
        Object identity,
        String key,
        String symbol,
        String label,
        String help,
        List<Condition> conditions,
        @Nullable Product product) {

    static Naming of(String key, String symbol, String label) {
        return new Naming(new Object(), key, symbol, label, "", List.of(), null);
    }

    Naming withHelp(String text) {
        return new Naming(identity, key, symbol, label, text, conditions, product);
    }

    /** Since a product has no place among the units, the label names it. */
    @SuppressWarnings("PiecedText") // a model's labels are looked up whole
    Naming in(Product other) {
        return new Naming(identity, key, symbol, label + " (in " + other.symbol() + ")", help, conditions, other);
    }

    /** The same declaration, with those of its key and its switches that the map holds under their other names. */
    Naming renamed(Map<String, String> keys) {
        return new Naming(
                identity,
                keys.getOrDefault(key, key),
                symbol,
                label,
                help,
                conditions.stream().map(condition -> condition.renamed(keys)).toList(),
                product);
    }

    Naming when(Condition condition) {
        return new Naming(
                identity,
                key,
                symbol,
                label,
                help,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(),
                product);
    }
}
