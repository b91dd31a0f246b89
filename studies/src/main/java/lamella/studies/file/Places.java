package lamella.studies.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/**
 * Finds a place in a study's entries by its path. A step into a list is "2/5 deep": the second of five, named "deep".
 * The name finds it after the list was reordered, and the numbers after it was renamed.
 */
final class Places {
    private static final Pattern ITEM = Pattern.compile("(?s)(\\d{1,6})/(\\d{1,6}) ?(.*)");

    private Places() {}

    static List<String> under(List<String> path, Entry parent, int child) {
        Entry entry = parent.children().get(child);
        String step = parent.shape() == Entry.Shape.LIST
                ? (child + 1) + "/" + parent.children().size() + " " + name(entry)
                : entry.key();
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    static Optional<Entry> find(Entry entry, List<String> path) {
        if (path.isEmpty()) {
            return Optional.of(entry);
        }
        return index(entry, path.get(0)).flatMap(i -> find(entry.children().get(i), path.subList(1, path.size())));
    }

    /** Changes what a path leads to. A key that the file leaves out when it is empty is made; an item that has gone is not. */
    static Entry change(Entry entry, List<String> path, UnaryOperator<Entry> change) {
        if (path.isEmpty()) {
            return change.apply(entry);
        }
        List<String> rest = path.subList(1, path.size());
        List<Entry> children = new ArrayList<>(entry.children());
        Optional<Integer> found = index(entry, path.get(0));
        if (found.isPresent()) {
            children.set(found.get(), change(children.get(found.get()), rest, change));
        } else if (entry.shape() == Entry.Shape.SECTION && rest.stream().noneMatch(ITEM.asMatchPredicate())) {
            children.add(change(new YamlSection().entry().as(path.get(0)), rest, change));
        }
        return entry.holding(children);
    }

    private static Optional<Integer> index(Entry parent, String step) {
        List<Entry> children = parent.children();
        Matcher item = ITEM.matcher(step);
        if (parent.shape() != Entry.Shape.LIST || !item.matches()) {
            return IntStream.range(0, children.size())
                    .boxed()
                    .filter(i -> children.get(i).key().equals(step))
                    .findFirst();
        }
        Optional<Integer> own =
                Optional.of(Integer.parseInt(item.group(1)) - 1).filter(i -> i >= 0 && i < children.size());
        String name = item.group(3);
        return Stream.concat(own.stream(), IntStream.range(0, children.size()).boxed())
                .filter(i -> name(children.get(i)).equals(name))
                .findFirst()
                .or(() -> own.filter(i -> children.size() == Integer.parseInt(item.group(2))));
    }

    private static String name(Entry item) {
        return item.children().stream()
                .filter(child -> List.of("name", "text", "question").contains(child.key()))
                .map(Entry::value)
                .filter(words -> !words.isBlank())
                .findFirst()
                .orElse("");
    }
}
