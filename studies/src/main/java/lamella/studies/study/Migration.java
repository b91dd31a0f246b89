package lamella.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Former;
import lamella.engine.model.Model;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;

/**
 * Brings a study of an earlier format up to date without changing its figures: each parameter that is newer, and whose
 * default would change them, takes the setting under which the model works as it did.
 */
@Internal
public final class Migration {
    /** The format in which the study began, or 0 where that makes no difference. Saving keeps it, since checks stay off. */
    public static final Extra<Integer> MIGRATED = new Extra<>("migrated-from", 0);

    private Migration() {}

    /** What a study of a format takes for the settings that it leaves out. */
    public static Design defaults(Model model, int format) {
        Design design = model.defaults();
        for (Former former : since(format, model)) {
            design = design.with(former.parameter(), former.setting(), Notation.UNKNOWN);
        }
        return design;
    }

    /** Format 1 put no price on a finger joint. */
    public static Views views(Views usual, int format) {
        Search search = usual.search();
        return format > 1
                ? usual
                : usual.with(search.priced(search.rates().with(Rates.Rate.JOINT_COST.key(), "0", Notation.UNKNOWN)));
    }

    /** Marks a study with its first format, if any of its models has gained a check since. */
    public static Study begunIn(int format, Study study) {
        boolean older =
                designs(study).anyMatch(one -> !since(format, one.model()).isEmpty());
        return study.with(MIGRATED, older ? format : 0);
    }

    /** A note that names each newer check which is still off in a migrated study. */
    public static Optional<Message> note(Study study) {
        List<String> omissions = designs(study)
                .flatMap(design -> off(study, design))
                .map(Former::omission)
                .distinct()
                .toList();
        return omissions.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                        "This study was written for Lamella {0} and keeps its figures, so newer checks are off. {1}",
                        study.get(MIGRATED), Message.join(" ", omissions)));
    }

    /** The settings that turn those checks on, by key. */
    public static Map<String, String> remedy(Study study) {
        Map<String, String> settings = new LinkedHashMap<>();
        designs(study).forEach(design -> remedy(study, design).forEach(settings::putIfAbsent));
        return settings;
    }

    /** With the checks on, in its pinned designs, its lesson and its figures too, so that they stay comparable. */
    public static Study completed(Study study) {
        Map<String, String> settings = remedy(study, study.design());
        return study.with(study.design().with(settings))
                .withPins(study.pins().stream()
                        .map(pin -> new Pin(pin.name(), pin.design().with(settings)))
                        .toList())
                .withLesson(study.lesson().stream()
                        .map(step -> step.showing(step.design().with(settings), step.views()))
                        .toList())
                .with(
                        Chapter.FIGURES,
                        study.get(Chapter.FIGURES).stream()
                                .map(figure -> completed(figure, study))
                                .toList());
    }

    private static NamedFigure completed(NamedFigure figure, Study study) {
        if (figure.model().isEmpty()) {
            return figure;
        }
        Map<String, String> settings = new LinkedHashMap<>(figure.settings());
        settings.putAll(remedy(study, figure.in(study).design()));
        return figure.withSettings(settings);
    }

    private static Map<String, String> remedy(Study study, Design design) {
        Map<String, String> settings = new LinkedHashMap<>();
        off(study, design)
                .map(Former::parameter)
                .forEach(parameter ->
                        settings.put(parameter.key(), design.model().defaults().text(parameter)));
        return settings;
    }

    /** The study's own, and those of its figures that have another model. */
    private static Stream<Design> designs(Study study) {
        return Stream.concat(
                Stream.of(study.design()),
                study.get(Chapter.FIGURES).stream()
                        .flatMap(figure ->
                                figure.model().map(model -> model.defaults().with(figure.settings())).stream()));
    }

    private static Stream<Former> off(Study study, Design design) {
        int format = study.get(MIGRATED);
        if (format == 0) {
            return Stream.empty();
        }
        Design old = defaults(design.model(), format);
        return since(format, design.model()).stream()
                .filter(former -> design.uses(former.parameter())
                        && design.text(former.parameter()).equals(old.text(former.parameter())));
    }

    private static List<Former> since(int format, Model model) {
        return model.formers().stream()
                .filter(former -> former.format() >= format)
                .toList();
    }
}
