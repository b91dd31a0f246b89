package lamella.studies.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Chapter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Variation;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/**
 * Moves a study to another version of its model, by reading its entries again under that model. What the user has set
 * stays, what was as usual becomes what is usual now, and what names something that is gone is {@link SetAside}.
 */
final class Transfer {
    private static final List<String> VIEWS = Stream.concat(
                    Stream.of("view"), Stream.of(View.values()).map(View::key))
            .toList();

    private Transfer() {}

    static Study onto(Study study, Model model) {
        if (model.equals(study.model())) {
            return study.with(Sheets.DRAFT, Optional.empty());
        }
        Study whole = Chapter.closed(study);
        if (Lessons.untried(whole).equals(whole)) {
            int open = Chapter.opened(study);
            boolean ofFigure =
                    open >= 0 && Chapter.figures(study).get(open).model().isPresent();
            return Chapter.open(moved(whole, ofFigure ? open : -1, model), open);
        }
        // What is being tried travels as one more step.
        List<LessonStep> steps = new ArrayList<>(whole.lesson());
        int last = steps.size();
        steps.add(new LessonStep("(being tried)", "", "", whole.design(), whole.views()));
        Study moved = moved(Lessons.untried(whole).withLesson(steps), -1, model);
        Study start = moved.withLesson(moved.lesson().subList(0, last));
        return Lessons.tried(start, moved.atStep(last).withLesson(start.lesson()));
    }

    /** {@code figure} is the place of the one whose own model changes, or −1 for the study's. */
    private static Study moved(Study study, int figure, Model model) {
        Design old = Chapter.open(study, figure).design();
        Entry before = StudyWriter.entries(study);
        Entry asked = owner(withoutUsual(before, study, figure), figure, owner -> withModel(owner, old, model));
        for (SetAside kept : study.get(SetAside.ALL)) {
            asked = kept.isWanted(before) ? kept.restored(asked) : asked;
        }
        Map<String, String> keys = wholeRanges(old);
        asked = owner(asked, figure, owner -> withBareKeys(owner, keys));
        Losses losses = new Losses();
        Study moved = StudyReader.read(losses.watching(asked, path -> true));
        Entry after = StudyWriter.entries(moved);
        keepChoices(asked, after, withoutUsual(after, moved, figure), List.of(), losses);
        return losses.notedIn(moved);
    }

    private static Entry owner(Entry root, int figure, UnaryOperator<Entry> change) {
        if (figure < 0) {
            return change.apply(root);
        }
        List<Entry> figures =
                new ArrayList<>(root.require(Chapter.FIGURES.name()).children());
        figures.set(figure, change.apply(figures.get(figure)));
        return root.changing(Chapter.FIGURES.name(), list -> list.map(old -> old.holding(figures)));
    }

    /** A default that has been edited in the text is what the user wants to see. A freed parameter stays where it was. */
    private static Entry withModel(Entry owner, Design old, Model model) {
        YamlSection settings = new YamlSection();
        for (Parameter was : old.model().inputs()) {
            Optional<Parameter> now = Spelling.find(was.key(), model.inputs(), Parameter::key);
            boolean linked = old.model().link(was).isPresent();
            boolean wanted = now.map(
                            is -> hasSameDefault(was, is) && model.link(is).isEmpty())
                    .orElse(!linked);
            boolean sound = !linked || ((Quantity) was).allows(old.get((Quantity) was));
            if (wanted
                    && sound
                    && (linked || !old.text(was).equals(old.model().defaults().text(was)))) {
                settings.put(was.key(), old.text(was));
            }
        }
        Entry fresh = StudyWriter.putModel(new YamlSection(), model)
                .put("settings", settings)
                .entry();
        Entry changed = owner;
        for (String key : List.of("model", "sheet", Sheets.DRAFT.name(), "settings")) {
            changed = changed.changing(key, gone -> fresh.get(key));
        }
        return changed;
    }

    private static boolean hasSameDefault(Parameter was, Parameter is) {
        return !(was instanceof Scalar before && is instanceof Scalar now)
                || before.write(before.initial()).equals(now.write(now.initial()));
    }

    /** Without what a new study of the design would have too. Steps and figures then take the study's. */
    private static Entry withoutUsual(Entry root, Study study, int figure) {
        Entry usual = StudyWriter.entries(Study.of(Chapter.open(study, figure).design()));
        Entry nothing = new YamlSection().entry();
        Entry own = owner(root, figure, owner -> withoutUsual(owner, usual, nothing));
        if (figure >= 0) {
            return own;
        }
        Entry pruned = own;
        for (String key : List.of("title", "sliders")) {
            pruned = pruned.changing(
                    key, given -> given.filter(one -> !usual.get(key).equals(given)));
        }
        for (String key : List.of("lesson", Chapter.FIGURES.name())) {
            pruned = pruned.changing(
                    key,
                    given -> given.map(list -> list.holding(list.children().stream()
                            .map(item -> item.get("model").isPresent() ? item : withoutUsual(item, usual, own))
                            .toList())));
        }
        return pruned;
    }

    /** {@code inherited} is what would fill the gaps in place of the usual. */
    private static Entry withoutUsual(Entry owner, Entry usual, Entry inherited) {
        Entry pruned = owner;
        for (Entry common : usual.children().stream()
                .filter(one -> VIEWS.contains(one.key()))
                .toList()) {
            Optional<Entry> above = inherited.get(common.key());
            Set<String> taken = above.map(Transfer::keys).orElse(Set.of());
            pruned = pruned.changing(
                    common.key(),
                    given -> common.shape() != Entry.Shape.SECTION
                            ? given.filter(one -> above.isPresent() || !one.equals(common))
                            : given.map(one -> keys(one).equals(keys(common))
                                            && keys(common).containsAll(taken)
                                    ? one.holding(one.children().stream()
                                            .filter(key -> taken.contains(key.key())
                                                    || !common.children().contains(key))
                                            .toList())
                                    : one));
        }
        return pruned;
    }

    private static Set<String> keys(Entry section) {
        return section.children().stream().map(Entry::key).collect(Collectors.toSet());
    }

    /**
     * Keeps what was read and would yet be lost at the next edit: a choice of the user's that has come to look like the
     * usual, the name of a check that for now finds a value, and points whose bare numbers have taken a unit.
     */
    private static void keepChoices(Entry asked, Entry after, Entry unusual, List<String> path, Losses losses) {
        for (int i = 0; i < asked.children().size(); i++) {
            Entry own = asked.children().get(i);
            List<String> step = Places.under(List.of(), asked, i);
            Optional<Entry> standing = Places.find(after, step);
            Optional<Entry> kept = Places.find(unusual, step);
            if (standing.isEmpty()) {
                continue;
            }
            Set<String> names =
                    standing.get().items().stream().map(Entry::value).collect(Collectors.toSet());
            if (kept.isEmpty()
                    || (own.key().equals("values") && !own.equals(standing.get()))
                    || own.items().stream().anyMatch(name -> names.contains("values." + name.value()))) {
                losses.keep(Places.under(path, asked, i), i, own);
            } else if (!own.children().isEmpty()
                    && own.items().stream().allMatch(item -> item.shape() == Entry.Shape.SECTION)) {
                keepChoices(own, standing.get(), kept.get(), Places.under(path, asked, i), losses);
            }
        }
    }

    /** The key of each parameter, by the text of its whole slider or all its options. */
    private static Map<String, String> wholeRanges(Design design) {
        Map<String, String> keys = new HashMap<>();
        for (Parameter parameter : design.model().parameters()) {
            try {
                if (parameter instanceof Scalar scalar) {
                    keys.put(Variation.all(scalar, design).text(), scalar.key());
                }
            } catch (InputException noSlider) {
                // it cannot be on an axis either
            }
        }
        return keys;
    }

    /** A range that was the whole slider's stays so. */
    private static Entry withBareKeys(Entry entry, Map<String, String> keys) {
        String key = keys.get(entry.value());
        return key != null && List.of("x", "y", "family", "vary").contains(entry.key())
                ? new Entry("", 0, entry.key(), entry.shape(), key, List.of())
                : entry.holding(entry.children().stream()
                        .map(child -> entry.shape() == Entry.Shape.LIST
                                        && child.shape() == Entry.Shape.SECTION
                                        && child.get("model").isPresent()
                                ? child
                                : withBareKeys(child, keys))
                        .toList());
    }
}
