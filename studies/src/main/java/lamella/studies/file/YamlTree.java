package lamella.studies.file;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.importer.Label;
import lamella.studies.work.Ceiling;
import lamella.studies.yaml.Entry;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses YAML into {@link Entry} trees, within the stated limits. No objects are ever built from tags. */
final class YamlTree {
    private static final Pattern TITLE_ABOVE =
            Pattern.compile("(?i)\\A(?:(?:#[^\\n]*+|(?!#)[^:\\n]*+)\\n){0,50}?(?=\\h*format\\h*:)");

    private final String file;
    private long items;

    private YamlTree(String file) {
        this.file = file;
    }

    static Entry parse(String text, String file) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace("\u001A", "");
        try {
            return new YamlTree(file).read(lines);
        } catch (YAMLException first) {
            try {
                return new YamlTree(file).read(forgiving(lines));
            } catch (YAMLException second) {
                throw explain(second, file);
            }
        }
    }

    /** Tabs and no-break spaces as spaces, and any lines of title above {@code format} blanked. */
    private static String forgiving(String text) {
        String spaced = text.replace("\t", "  ").replace('\u00A0', ' ');
        return TITLE_ABOVE.matcher(spaced).replaceFirst(title -> title.group().replaceAll("[^\\n]", ""));
    }

    private static InputException explain(YAMLException failure, String file) {
        if (failure instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            Mark mark = marked.getProblemMark();
            return InputException.of(
                    "{0}, line {1}: this is not valid YAML ({2}); check the indentation, and put text that holds a colon in quotes",
                    file,
                    mark.getLine() + 1,
                    String.valueOf(marked.getProblem()).replaceAll("\\p{Cc}", " "));
        }
        return InputException.of(
                "{0}: this is not valid YAML ({1})",
                file, String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    }

    private Entry read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE); // the limits are kept below, with better messages
        Yaml yaml = new Yaml(options);
        try {
            requireWithinLimits(yaml.parse(new StringReader(text)));
            Node root = yaml.compose(new StringReader(text));
            if (root == null) {
                throw InputException.of("the file is empty; a study starts with \"format: {0}\"", StudyFile.FORMAT);
            }
            return entry("", root.getStartMark().getLine() + 1, root, 0);
        } catch (InputException e) {
            throw e.reason().startsWith(file + ", line ") ? e : e.at(file);
        } catch (NumberFormatException badEscape) {
            throw InputException.of(
                    "{0}: this is not valid YAML (a backslash in quoted text starts no valid escape)", file);
        }
    }

    private static void requireWithinLimits(Iterable<Event> events) {
        long count = 0;
        long aliases = 0;
        int depth = 0;
        for (Event event : events) {
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            aliases += event instanceof AliasEvent ? 1 : 0;
            require(Ceiling.STUDY_ITEMS, ++count);
            require(Ceiling.STUDY_NESTING, depth);
            require(Ceiling.STUDY_ALIASES, aliases);
        }
    }

    /** Aliases are counted again as they are expanded, since a few can stand for billions of values. */
    private Entry entry(String key, int line, Node node, int depth) {
        require(Ceiling.STUDY_ITEMS, ++items);
        require(Ceiling.STUDY_NESTING, depth);
        List<Entry> children = new ArrayList<>();
        if (node instanceof SequenceNode sequence) {
            requireNoSplitNumber(key, line, sequence.getValue());
            sequence.getValue()
                    .forEach(item -> children.add(entry(key, item.getStartMark().getLine() + 1, item, depth + 1)));
            return new Entry(file, line, key, Entry.Shape.LIST, "", children);
        } else if (node instanceof MappingNode mapping) {
            List<Entry> merged = new ArrayList<>();
            for (NodeTuple pair : mapping.getValue()) {
                String name = pair.getKeyNode() instanceof ScalarNode scalar ? Label.tidy(scalar.getValue()) : "?";
                Entry child =
                        entry(name, pair.getKeyNode().getStartMark().getLine() + 1, pair.getValueNode(), depth + 1);
                if (name.equals("<<")) {
                    child.items().forEach(anchor -> merged.addAll(anchor.children()));
                } else {
                    children.add(child);
                }
            }
            Set<String> own = children.stream().map(Entry::key).collect(Collectors.toCollection(HashSet::new));
            merged.stream().filter(inherited -> own.add(inherited.key())).forEach(children::add);
            return new Entry(file, line, key, Entry.Shape.SECTION, "", children);
        }
        ScalarNode scalar = (ScalarNode) node;
        return new Entry(
                file, line, key, scalar.isPlain() ? Entry.Shape.TEXT : Entry.Shape.QUOTED, scalar.getValue(), children);
    }

    /** YAML reads [0,5, 1,5] as four numbers. A comma with no space, among others with one, was a decimal mark. */
    private void requireNoSplitNumber(String key, int line, List<Node> items) {
        boolean spaced = false;
        boolean split = false;
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof ScalarNode before && items.get(i) instanceof ScalarNode after) {
                boolean tight =
                        after.getStartMark().getIndex() - before.getEndMark().getIndex() == 1;
                spaced |= !tight;
                split |= tight
                        && before.isPlain()
                        && after.isPlain()
                        && Notation.isNumber(before.getValue() + "," + after.getValue());
            }
        }
        if (spaced && split) {
            throw InputException.of(
                    "{0}, line {1}: {2}: in brackets a comma parts the list; put a number with a decimal comma in quotes, or write a point",
                    file, line, key);
        }
    }

    private static void require(Ceiling ceiling, long amount) {
        if (amount > ceiling.most()) {
            throw ceiling.passed();
        }
    }
}
