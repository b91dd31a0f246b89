package lamella.engine.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Spelling;

/**
 * A sheet that extends a model may have taken a key which the model gained only later. The sheet keeps it, and the
 * model's own goes by {@code model-KEY} there.
 */
@Internal
public final class LaterKeys {
    /** A line for each model: its key, and the keys that it had when it could first be extended. */
    private static final String FIRST_KEYS = "first-keys.txt";

    private LaterKeys() {}

    /** The model as a sheet extends it that declares these keys. */
    public static Model givingWay(Model model, Collection<String> taken) {
        List<String> folded = taken.stream().map(Spelling::fold).toList();
        Map<String, String> renamed = new HashMap<>();
        keys(model)
                .filter(key -> folded.contains(Spelling.fold(key)))
                .filter(key -> isLater(model, key))
                .forEach(key -> renamed.put(key, "model-" + key));
        return renamed.isEmpty() ? model : model.amended(builder -> rename(builder, renamed));
    }

    /** Whether the model gained this key after its first release. */
    public static boolean isLater(Model model, String key) {
        return first(model).filter(first -> !first.contains(key)).isPresent();
    }

    static Stream<String> keys(Model model) {
        return Stream.of(model.parameters(), model.checks(), model.values(), model.profiles())
                .<Declared>flatMap(List::stream)
                .map(Declared::key);
    }

    /** Empty for a model that no release has had yet. */
    static Optional<List<String>> first(Model model) {
        try (InputStream in = Objects.requireNonNull(LaterKeys.class.getResourceAsStream(FIRST_KEYS))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(" ")))
                    .filter(words -> words.get(0).equals(model.key()))
                    .map(words -> words.subList(1, words.size()))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void rename(ModelBuilder model, Map<String, String> keys) {
        model.groups.replaceAll(group -> new Model.Group(
                group.title(),
                group.parameters().stream().map(one -> renamed(one, keys)).toList(),
                group.isRare()));
        model.formers.replaceAll(former ->
                new Former(former.format(), renamed(former.parameter(), keys), former.setting(), former.omission()));
        model.leading =
                model.leading.stream().map(one -> (Scalar) renamed(one, keys)).toList();
        model.checks = model.checks.stream()
                .map(one -> one.named(one.naming.renamed(keys)))
                .toList();
        model.values = model.values.stream()
                .map(one -> one.named(one.naming.renamed(keys)))
                .toList();
        model.profiles = model.profiles.stream()
                .map(one -> one.named(one.naming.renamed(keys)))
                .toList();
    }

    private static Parameter renamed(Parameter parameter, Map<String, String> keys) {
        Naming naming = parameter.naming.renamed(keys);
        return parameter instanceof Quantity quantity
                ? quantity.named(naming)
                : parameter instanceof Choice<?> choice ? choice.named(naming) : parameter;
    }
}
