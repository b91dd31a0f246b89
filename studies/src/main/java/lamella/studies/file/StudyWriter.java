package lamella.studies.file;

import static lamella.studies.yaml.YamlSection.list;
import static lamella.studies.yaml.YamlSection.plain;
import static lamella.studies.yaml.YamlSection.words;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.quantity.Unit;
import lamella.studies.study.Chapter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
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
import lamella.studies.sweep.Variation;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes the newest format, for people to read and edit. */
final class StudyWriter {
    /** Whether steps and figures state all their views and points, also those that they would take from the study. */
    private final boolean full;

    private StudyWriter(boolean full) {
        this.full = full;
    }

    static String write(Study shown, List<StrengthClass> classes) {
        Study study = Lessons.untried(Chapter.closed(shown));
        YamlSection root = new StudyWriter(false)
                .root(study, classes)
                .putAny(SetAside.ALL.name(), study.get(SetAside.ALL), SetAside::write);
        DumperOptions options = new DumperOptions();
        options.setWidth(110);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(root.node(), text);
        return text.toString();
    }

    /** The entries of a study with no figure open, in full, and without what is set aside. */
    static Entry entries(Study study) {
        return new StudyWriter(true).root(study, study.model().ownClasses()).entry();
    }

    private YamlSection root(Study study, List<StrengthClass> classes) {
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
        ViewsSection.write(root, study.views(), null, full);
        root.putAny("points", study.points(), StudyWriter::points)
                .putAny(
                        "pinned",
                        study.pins(),
                        pin -> new YamlSection()
                                .put("name", words(pin.name()))
                                .put("settings", YamlSection.of(Settings.differences(pin.design(), design))));
        putKeys(
                root,
                Lessons.RANGES.name(),
                study.get(Lessons.RANGES).stream().map(Variation::text).toList());
        putKeys(root, Starts.FIRST.name(), study.get(Starts.FIRST))
                .putKeys("sliders", study.sliders())
                .putAny("lesson", study.lesson(), step -> step(step, study));
        return root.putAny(Chapter.FIGURES.name(), study.get(Chapter.FIGURES), figure -> figure(figure, study))
                .putFilled(TableMapping.SAVED.name(), MappingSection.write(study.get(TableMapping.SAVED)))
                .putFilled(ReportDetails.SAVED.name(), ReportSection.write(study.get(ReportDetails.SAVED)));
    }

    private static YamlSection putKeys(YamlSection owner, String name, List<String> keys) {
        return keys.isEmpty() ? owner : owner.putKeys(name, keys);
    }

    private YamlSection step(LessonStep step, Study study) {
        YamlSection section = new YamlSection()
                .put("text", words(step.text()))
                .put("question", words(step.question()))
                .put("answer", words(step.answer()))
                .putWords("task", step.task());
        putKeys(section, "sliders", step.sliders())
                .put("settings", YamlSection.of(Settings.differences(step.design(), study.design())));
        return ViewsSection.write(section, step.views(), study.views(), full);
    }

    static YamlSection putModel(YamlSection owner, Model model) {
        owner.put("model", model.key());
        if (Sheets.isOwn(model)) {
            owner.put("sheet", YamlSection.lines(model.script().orElseThrow().text()));
        }
        return owner;
    }

    private YamlSection figure(NamedFigure figure, Study study) {
        YamlSection section = new YamlSection()
                .put("name", words(figure.name()))
                .putWords("title", figure.title())
                .putWords("caption", figure.caption());
        figure.model().ifPresent(model -> putModel(section, model));
        figure.draft().ifPresent(draft -> section.put(Sheets.DRAFT.name(), YamlSection.lines(draft)));
        figure.display().ifPresent(display -> section.put("lengths", display.key()));
        ViewsSection.write(
                section.putFilled("settings", YamlSection.of(figure.settings())),
                figure.views(),
                figure.model().isPresent() ? null : study.views(),
                full);
        figure.points()
                .or(() -> Optional.of(study.points())
                        .filter(inherited -> full && figure.model().isEmpty()))
                .ifPresent(sets -> section.put(
                        "points", list(sets.stream().map(set -> points(set).node()), DumperOptions.FlowStyle.BLOCK)));
        return section;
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
}
