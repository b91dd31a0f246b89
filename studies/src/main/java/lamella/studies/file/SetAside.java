package lamella.studies.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.study.Chapter;
import lamella.studies.study.Extra;
import lamella.studies.study.Study;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.yaml.snakeyaml.DumperOptions;

/**
 * A part of a study that its sheet has no place for just now, such as the points of a check whose line is cut. It is
 * kept as the file would hold it, and every edit of the sheet tries it again.
 *
 * @param key the parameter or output that it waits for; empty for a choice of the user's that only looks like the usual
 * @param at its path among the study's entries
 * @param isItem whether it is one item of the list at that path, and not all that stood there
 * @param place among its neighbours, from 0
 * @param meanwhile what stands there in its place. Once the user has changed that, theirs is the later word
 */
@Internal
public record SetAside(String key, List<String> at, boolean isItem, int place, Entry was, Optional<Entry> meanwhile) {
    public static final Extra<List<SetAside>> ALL = new Extra<>("set-aside", List.of());

    private static final int MOST_NAMED = 6;

    /** A sentence that names the keys which the study refers to and its sheet lacks, if there are any. */
    public static Optional<Message> note(Study study) {
        Study whole = Chapter.closed(study);
        List<String> keys = whole.get(ALL).stream()
                .map(SetAside::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .map(InputException::quote)
                .toList();
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.quoting(
                        keys.size() > MOST_NAMED
                                ? "The sheet has lost or changed {0} and more. Settings, axes and points that need them are set aside, and return with the line."
                                : keys.size() > 1
                                        ? "The sheet has lost or changed {0}. Settings, axes and points that need them are set aside, and return with the line."
                                        : "The sheet has lost or changed {0}. Settings, axes and points that need it are set aside, and return with the line.",
                        String.join(", ", keys.subList(0, Math.min(MOST_NAMED, keys.size())))));
    }

    /** Gives up all that is set aside. */
    public static Study forgotten(Study study) {
        return Chapter.open(Chapter.closed(study).with(ALL, List.of()), Chapter.opened(study));
    }

    boolean isWanted(Entry study) {
        return isItem || Places.find(study, at).equals(meanwhile);
    }

    Entry restored(Entry study) {
        return Places.change(study, at.subList(0, at.size() - (isItem ? 0 : 1)), holder -> {
            List<Entry> children = new ArrayList<>(holder.children());
            if (!isItem && holder.get(was.key()).isPresent()) {
                return holder.changing(was.key(), standing -> Optional.of(was));
            }
            children.add(Math.min(place, children.size()), was);
            return new Entry("", 0, holder.key(), isItem ? Entry.Shape.LIST : Entry.Shape.SECTION, "", children);
        });
    }

    static SetAside read(Entry entry, List<String> keysOfAStudy) {
        List<String> at =
                entry.allowing("for", "at", "item", "place", "was", "meanwhile").list("at", Entry::text, List.of());
        if (at.isEmpty() || !keysOfAStudy.contains(at.get(0))) {
            throw entry.fault("at: start the path with one of {0}", String.join(", ", keysOfAStudy));
        }
        String name = at.get(at.size() - 1);
        boolean isItem = entry.get("item").isPresent();
        Quantity place =
                Quantity.of("place", "", "", Unit.NONE).whole().atLeast(1).atMost(1e6);
        return new SetAside(
                entry.words("for", ""),
                at,
                isItem,
                entry.read(isItem ? "item" : "place", text -> (int) place.read(text, Notation.UNKNOWN), 1) - 1,
                entry.require("was").as(name),
                entry.get("meanwhile").map(standing -> standing.as(name)));
    }

    YamlSection write() {
        YamlSection section = new YamlSection()
                .putWords("for", key)
                .put("at", YamlSection.list(at.stream().map(YamlSection::words), DumperOptions.FlowStyle.FLOW))
                .put(isItem ? "item" : "place", String.valueOf(place + 1))
                .put("was", YamlSection.node(was));
        meanwhile.ifPresent(standing -> section.put("meanwhile", YamlSection.node(standing)));
        return section;
    }
}
