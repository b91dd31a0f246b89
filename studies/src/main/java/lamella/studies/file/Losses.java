package lamella.studies.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.studies.study.Study;
import lamella.studies.yaml.Entry;

/** Lets a study be read although some of its entries cannot, and sets those aside. */
final class Losses {
    private static final Pattern UNKNOWN = Pattern.compile(
            "\"([^\"]*)\" is not an? (?:parameter|output|objective|profile|drawing)|(\\S+) follows the formula");

    /** By the path of each entry itself, which for an item lies one step beyond that of its list. */
    private final Map<List<String>, SetAside> lost = new LinkedHashMap<>();

    /** The entries, with an excuse for those whose path is {@code excusable}. */
    Entry watching(Entry root, Predicate<List<String>> excusable) {
        return watching(root, List.of(), 0, excusable);
    }

    /** {@code outer} is the parent's own place among its neighbours. */
    private Entry watching(Entry parent, List<String> path, int outer, Predicate<List<String>> excusable) {
        List<Entry> children = new ArrayList<>();
        for (int i = 0; i < parent.children().size(); i++) {
            int place = i;
            List<String> own = Places.under(path, parent, i);
            Entry child = watching(parent.children().get(i), own, i, excusable);
            children.add(
                    excusable.test(own)
                            ? new Entry(
                                    child.file(),
                                    child.line(),
                                    child.key(),
                                    child.shape(),
                                    child.value(),
                                    child.children(),
                                    fault -> lose(parent, path, outer, place, fault))
                            : child);
        }
        return parent.holding(children);
    }

    /** A list of plain values is one choice, and is kept whole. */
    private void lose(Entry parent, List<String> path, int outer, int place, InputException fault) {
        Entry entry = parent.children().get(place);
        Matcher named = UNKNOWN.matcher(fault.reason());
        String key = named.find()
                ? Objects.requireNonNullElse(named.group(1), named.group(2)).replaceFirst("^values\\.", "")
                : entry.value().contains("=")
                        ? entry.value().replaceFirst("=.*", "")
                        : entry.children().stream()
                                .filter(child -> child.key().equals("y")
                                        && child.children().isEmpty())
                                .map(Entry::value)
                                .findFirst()
                                .orElse(entry.key());
        List<String> own = Places.under(path, parent, place);
        if (parent.shape() != Entry.Shape.LIST) {
            lost.put(own, new SetAside(key, own, false, place, entry.as(entry.key()), Optional.empty()));
        } else if (entry.shape() == Entry.Shape.SECTION) {
            lost.put(own, new SetAside(key, path, true, place, entry.as(parent.key()), Optional.empty()));
        } else {
            lost.putIfAbsent(path, new SetAside(key, path, false, outer, parent.as(parent.key()), Optional.empty()));
        }
    }

    /** Keeps an entry that was read, unless it is lost already. */
    void keep(List<String> path, int place, Entry entry) {
        lost.putIfAbsent(path, new SetAside("", path, false, place, entry, Optional.empty()));
    }

    /** The study that was read, with all this set aside in it as well. */
    Study notedIn(Study study) {
        if (lost.isEmpty()) {
            return study;
        }
        Entry standing = StudyWriter.entries(study);
        List<SetAside> all = new ArrayList<>(study.get(SetAside.ALL));
        lost.forEach((path, one) -> {
            if (IntStream.range(1, path.size()).noneMatch(steps -> lost.containsKey(path.subList(0, steps)))) {
                all.add(new SetAside(
                        one.key(),
                        one.at(),
                        one.isItem(),
                        one.place(),
                        one.was(),
                        one.isItem() ? Optional.empty() : Places.find(standing, one.at())));
            }
        });
        return study.with(SetAside.ALL, List.copyOf(all));
    }
}
