package lamella.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Former;
import lamella.engine.model.Model;
import lamella.engine.quantity.Notation;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;

/**
 * Brings a study of format 1 up to date without changing its figures: each parameter that is newer, and whose default
 * would change them, takes the setting under which the model works as it did.
 */
@Internal
public final class Migration {
    /** Whether the study was written in format 1. Saving keeps this, since the checks stay off. */
    public static final Extra<Boolean> MIGRATED = new Extra<>("migrated-from", false);

    private Migration() {}

    /** What a format 1 study takes for the settings that it leaves out. */
    public static Design defaults(Model model) {
        Design design = model.defaults();
        for (Former former : model.formers()) {
            design = design.with(former.parameter(), former.setting(), Notation.UNKNOWN);
        }
        return design;
    }

    /** A note that names each newer check which is still off in a migrated study. */
    public static Optional<String> note(Study study) {
        List<Former> off = off(study);
        return off.isEmpty()
                ? Optional.empty()
                : Optional.of(off.stream()
                        .map(Former::omission)
                        .collect(Collectors.joining(
                                " ",
                                "This study was written for Lamella 1 and keeps its figures, so newer checks are off. ",
                                "")));
    }

    /** The settings that turn those checks on, by key. */
    public static Map<String, String> remedy(Study study) {
        Map<String, String> settings = new LinkedHashMap<>();
        off(study)
                .forEach(former -> settings.put(
                        former.parameter().key(), study.model().defaults().text(former.parameter())));
        return settings;
    }

    /** With the checks on, in its pinned designs and its lesson too, so that they stay comparable. */
    public static Study completed(Study study) {
        Map<String, String> settings = remedy(study);
        return study.with(study.design().with(settings))
                .withPins(study.pins().stream()
                        .map(pin -> new Pin(pin.name(), pin.design().with(settings)))
                        .toList())
                .withLesson(study.lesson().stream()
                        .map(step -> step.showing(step.design().with(settings), step.views()))
                        .toList());
    }

    private static List<Former> off(Study study) {
        Design design = study.design();
        Design old = defaults(study.model());
        return study.model().formers().stream()
                .filter(former -> study.get(MIGRATED)
                        && design.uses(former.parameter())
                        && design.text(former.parameter()).equals(old.text(former.parameter())))
                .toList();
    }

    /** Format 1 put no price on a finger joint. */
    public static Views views(Views usual) {
        Search search = usual.search();
        return usual.with(search.priced(search.rates().with(Rates.Rate.JOINT_COST.key(), "0", Notation.UNKNOWN)));
    }
}
