package lamella.studies.file;

import static lamella.studies.file.YamlSection.list;
import static lamella.studies.file.YamlSection.plain;
import static lamella.studies.file.YamlSection.words;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.quantity.Unit;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Search;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.Chapter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Migration;
import lamella.studies.study.NamedFigure;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.PointSet;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.Settings;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.TableMapping;
import lamella.studies.study.Translation;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Variation;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes the newest format, for people to read and edit. */
final class StudyWriter {
    private StudyWriter() {}

    static String write(Study shown, List<StrengthClass> classes) {
        Study study = Chapter.closed(shown);
        Design design = study.design();
        YamlSection root = new YamlSection().put("format", String.valueOf(StudyFile.FORMAT));
        if (study.get(Migration.MIGRATED) > 0) {
            root.put(Migration.MIGRATED.name(), String.valueOf(study.get(Migration.MIGRATED)));
        }
        root.put("title", words(study.title())).put("notes", words(study.notes()));
        if (!study.get(Translation.LANGUAGE).isEnglish()) {
            root.put(
                    Translation.LANGUAGE.name(), study.get(Translation.LANGUAGE).code());
        }
        putModel(root, study.model());
        study.get(Sheets.DRAFT).ifPresent(draft -> root.put(Sheets.DRAFT.name(), YamlSection.lines(draft)));
        root.put("lengths", study.display().key())
                .putAny("strength-classes", classes, own -> YamlSection.of(OwnClasses.describe(own)))
                .put("settings", YamlSection.of(design.settings()));
        putViews(root, study.views(), null);
        root.putAny("points", study.points(), StudyWriter::points)
                .putAny(
                        "pinned",
                        study.pins(),
                        pin -> new YamlSection()
                                .put("name", words(pin.name()))
                                .put("settings", YamlSection.of(Settings.differences(pin.design(), design))));
        putKeys(root, Starts.FIRST.name(), study.get(Starts.FIRST))
                .put("sliders", list(study.sliders().stream().map(YamlSection::plain), DumperOptions.FlowStyle.FLOW))
                .putAny("lesson", study.lesson(), step -> step(step, study));
        root.putAny(Chapter.FIGURES.name(), study.get(Chapter.FIGURES), figure -> figure(figure, study))
                .putFilled(TableMapping.SAVED.name(), MappingSection.write(study.get(TableMapping.SAVED)))
                .putFilled(ReportDetails.SAVED.name(), ReportSection.write(study.get(ReportDetails.SAVED)));
        DumperOptions options = new DumperOptions();
        options.setWidth(110);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(root.node(), text);
        return text.toString();
    }

    private static YamlSection putKeys(YamlSection owner, String name, List<String> keys) {
        return keys.isEmpty()
                ? owner
                : owner.put(name, list(keys.stream().map(YamlSection::plain), DumperOptions.FlowStyle.FLOW));
    }

    private static YamlSection step(LessonStep step, Study study) {
        YamlSection section = new YamlSection()
                .put("text", words(step.text()))
                .put("question", words(step.question()))
                .put("answer", words(step.answer()))
                .putWords("task", step.task());
        putKeys(section, "sliders", step.sliders())
                .put("settings", YamlSection.of(Settings.differences(step.design(), study.design())));
        return putViews(section, step.views(), study.views());
    }

    private static void putModel(YamlSection owner, Model model) {
        owner.put("model", model.key());
        if (Sheets.isOwn(model)) {
            owner.put("sheet", YamlSection.lines(model.script().orElseThrow().text()));
        }
    }

    private static YamlSection figure(NamedFigure figure, Study study) {
        YamlSection section = new YamlSection()
                .put("name", words(figure.name()))
                .putWords("title", figure.title())
                .putWords("caption", figure.caption());
        figure.model().ifPresent(model -> putModel(section, model));
        figure.display().ifPresent(display -> section.put("lengths", display.key()));
        putViews(
                section.putFilled("settings", YamlSection.of(figure.settings())),
                figure.views(),
                figure.model().isPresent() ? null : study.views());
        figure.points()
                .ifPresent(sets -> section.put(
                        "points", list(sets.stream().map(set -> points(set).node()), DumperOptions.FlowStyle.BLOCK)));
        return section;
    }

    /** Writes the views; where there is a base, only those that differ from it. */
    private static YamlSection putViews(YamlSection owner, Views views, @Nullable Views base) {
        Predicate<Function<Views, Object>> differs =
                part -> base == null || !part.apply(views).equals(part.apply(base));
        owner.put("view", views.shown().key());
        if (differs.test(Views::curves)) {
            owner.put("curves", curves(views.curves(), base != null));
        }
        if (differs.test(Views::profile) || differs.test(Views::compared)) {
            owner.put("profiles", putMembers(new YamlSection().put("show", words(views.profile())), views.compared()));
        }
        if (differs.test(Views::map)) {
            Plane map = views.map();
            owner.put(
                    "map",
                    new YamlSection()
                            .put("x", map.x().text())
                            .put("y", map.y().text())
                            .put("output", map.target().fullKey())
                            .put("colour", map.byGoverning() ? "governing-check" : "size"));
        }
        if (differs.test(Views::sensitivity)) {
            Sensitivity sensitivity = views.sensitivity();
            owner.put(
                    "sensitivity",
                    new YamlSection()
                            .put("vary", variations(sensitivity.inputs()))
                            .put("output", sensitivity.target().fullKey())
                            .put("method", sensitivity.method().key())
                            .put("samples", String.valueOf(sensitivity.samples())));
        }
        if (differs.test(Views::search)) {
            owner.put("optimise", search(views.search()));
        }
        return StyleSection.write(
                differs.test(Views::drawing) ? owner.put("drawing", words(views.drawing())) : owner, views);
    }

    private static YamlSection curves(Curves curves, boolean overrides) {
        YamlSection section = putMembers(new YamlSection().put("x", curves.x().text()), curves.members());
        section.put(
                "y",
                curves.y().size() > 1
                        ? list(curves.y().stream().map(target -> plain(target.fullKey())), DumperOptions.FlowStyle.FLOW)
                        : plain(
                                curves.y().isEmpty()
                                        ? "all-checks"
                                        : curves.y().get(0).fullKey()));
        if (overrides || curves.relative() || !curves.reference().isEmpty()) {
            section.put("difference-from", words(curves.reference()))
                    .put("difference", curves.relative() ? "percent" : "absolute");
        }
        return section;
    }

    private static YamlSection putMembers(YamlSection section, Members members) {
        if (members.variants().isEmpty()) {
            return section.put(
                    "family",
                    members.variation() == null ? "none" : members.variation().text());
        }
        return section.putAny(
                "variants",
                members.variants(),
                variant -> new YamlSection()
                        .put("name", words(variant.name()))
                        .put("settings", YamlSection.of(variant.settings())));
    }

    private static YamlSection search(Search search) {
        YamlSection rates = new YamlSection();
        search.rates().given().forEach((rate, figure) -> rates.put(rate.key(), Unit.NONE.exact(figure)));
        YamlSection section = new YamlSection().put("vary", variations(search.variables()));
        search.objectives().stream()
                .collect(Collectors.groupingBy(Objective::maximised, LinkedHashMap::new, Collectors.toList()))
                .forEach((more, objectives) -> section.put(
                        more ? "maximise" : "minimise",
                        list(
                                objectives.stream().map(objective -> plain(objective.fullKey())),
                                DumperOptions.FlowStyle.FLOW)));
        return section.put("target", Unit.NONE.exact(search.target()))
                .put("allow-rule-breaks", search.allowRuleBreaks() ? "yes" : "no")
                .put("rates", rates);
    }

    private static YamlSection points(PointSet set) {
        Unit unit = set.y().unit();
        Stream<Node> values = set.points().stream()
                .map(point -> list(
                        Stream.of(
                                        plain(set.x().write(point.x())),
                                        plain((unit.exact(point.y()) + " " + unit.plain()).strip()),
                                        new ScalarNode(
                                                Tag.STR,
                                                point.label(),
                                                null,
                                                null,
                                                DumperOptions.ScalarStyle.DOUBLE_QUOTED))
                                .limit(point.label().isEmpty() ? 2 : 3),
                        DumperOptions.FlowStyle.FLOW));
        return new YamlSection()
                .put("name", words(set.name()))
                .putWords("curve", set.curve())
                .put("x", set.x().key())
                .put("y", set.y().fullKey())
                .put("values", list(values, DumperOptions.FlowStyle.BLOCK));
    }

    private static Node variations(List<Variation> variations) {
        return list(variations.stream().map(variation -> plain(variation.text())), DumperOptions.FlowStyle.BLOCK);
    }
}
