package lamella.studies.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Keys with their values, in order, as a study file is written. */
public final class YamlSection {
    private static final Resolver TYPES = new Resolver();

    private final List<NodeTuple> pairs = new ArrayList<>();

    public YamlSection put(String key, Node value) {
        pairs.add(new NodeTuple(plain(key), value));
        return this;
    }

    public YamlSection put(String key, String value) {
        return put(key, plain(value));
    }

    public YamlSection put(String key, YamlSection section) {
        return put(key, section.node());
    }

    public <T> YamlSection putAny(String key, List<T> items, Function<T, YamlSection> writer) {
        return items.isEmpty()
                ? this
                : put(key, list(items.stream().map(item -> writer.apply(item).node()), DumperOptions.FlowStyle.BLOCK));
    }

    /** As [a, b]. */
    public YamlSection putKeys(String key, List<String> keys) {
        return put(key, list(keys.stream().map(YamlSection::plain), DumperOptions.FlowStyle.FLOW));
    }

    public Node node() {
        return new MappingNode(Tag.MAP, pairs, DumperOptions.FlowStyle.BLOCK);
    }

    /** A user's words, left out where there are none. */
    public YamlSection putWords(String key, String text) {
        return text.isEmpty() ? this : put(key, words(text));
    }

    /** Left out where it is empty. */
    public YamlSection putFilled(String key, YamlSection section) {
        return section.pairs.isEmpty() ? this : put(key, section);
    }

    public static YamlSection of(Map<String, String> fields) {
        YamlSection section = new YamlSection();
        fields.forEach(section::put);
        return section;
    }

    public static Node list(Stream<Node> items, DumperOptions.FlowStyle style) {
        return new SequenceNode(Tag.SEQ, items.toList(), style);
    }

    /** Unquoted, whatever other YAML readers may take it for. */
    public static Node plain(String text) {
        return new ScalarNode(
                TYPES.resolve(NodeId.scalar, text, true), text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    /** A text line by line, as it would stand in a file of its own, where YAML can hold it so. */
    public static Node lines(String text) {
        return !text.isBlank() && isOrdinary(text.replace('\n', ' '))
                ? new ScalarNode(Tag.STR, text, null, null, DumperOptions.ScalarStyle.LITERAL)
                : words(text);
    }

    private static boolean isOrdinary(String text) {
        return text.chars()
                .allMatch(
                        letter -> letter == ' ' || !(Character.isISOControl(letter) || Character.isSpaceChar(letter)));
    }

    /** A user's words, quoted wherever they could be taken for anything else. */
    public static Node words(String text) {

        return new ScalarNode(
                Tag.STR,
                text,
                null,
                null,
                isOrdinary(text) ? DumperOptions.ScalarStyle.PLAIN : DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    }

    /** As a reader would meet it. */
    public Entry entry() {
        return entry("", node());
    }

    private static Entry entry(String key, Node node) {
        if (node instanceof MappingNode section) {
            return new Entry(
                    "",
                    0,
                    key,
                    Entry.Shape.SECTION,
                    "",
                    section.getValue().stream()
                            .map(pair -> entry(((ScalarNode) pair.getKeyNode()).getValue(), pair.getValueNode()))
                            .toList());
        } else if (node instanceof SequenceNode list) {
            return new Entry(
                    "",
                    0,
                    key,
                    Entry.Shape.LIST,
                    "",
                    list.getValue().stream().map(item -> entry(key, item)).toList());
        }
        return new Entry("", 0, key, Entry.Shape.QUOTED, ((ScalarNode) node).getValue(), List.of());
    }

    /** An entry's value, on one line. */
    public static Node node(Entry entry) {
        return switch (entry.shape()) {
            case TEXT, QUOTED ->
                isOrdinary(entry.value())
                                && !entry.value().isEmpty()
                                && Character.isLetterOrDigit(entry.value().charAt(0))
                        ? plain(entry.value())
                        : words(entry.value());
            case LIST -> list(entry.children().stream().map(YamlSection::node), DumperOptions.FlowStyle.FLOW);
            case SECTION ->
                new MappingNode(
                        Tag.MAP,
                        entry.children().stream()
                                .map(child -> new NodeTuple(plain(child.key()), node(child)))
                                .toList(),
                        DumperOptions.FlowStyle.FLOW);
        };
    }
}
