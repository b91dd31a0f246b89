package lamella.studies.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.calc.Calc;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.importer.Label;
import lamella.studies.language.Language;
import lamella.studies.study.Chapter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Migration;
import lamella.studies.study.NamedFigure;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.Pin;
import lamella.studies.study.PointSet;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.TableMapping;
import lamella.studies.study.Translation;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.view.ViewKeys;
import lamella.studies.yaml.Entry;

/** Reads every format. What a file leaves out takes its default; what the format does not know is refused. */
final class StudyReader {
    static final List<String> KEYS = List.of(aroundViews(
            List.of(
                    "format",
                    Migration.MIGRATED.name(),
                    "title",
                    "notes",
                    Translation.LANGUAGE.name(),
                    "model",
                    "sheet",
                    Sheets.DRAFT.name(),
                    "lengths",
                    "strength-classes",
                    "settings"),
            List.of(
                    "points",
                    "pinned",
                    Starts.FIRST.name(),
                    "sliders",
                    "lesson",
                    Lessons.RANGES.name(),
                    Chapter.FIGURES.name(),
                    TableMapping.SAVED.name(),
                    ReportDetails.SAVED.name(),
                    SetAside.ALL.name())));

    /** Nothing under the keys before "settings" refers to a line of the sheet, but for its title. */
    private static final List<String> REFERRING = Stream.concat(
                    Stream.of("title"), KEYS.stream().dropWhile(key -> !key.equals("settings")))
            .toList();

    private final Model model;
    private final Notation notation;

    private final int format;

    private StudyReader(Model model, Notation notation, int format) {
        this.format = format;
        this.model = model;
        this.notation = notation;
    }

    /** Lamella 2 saved the keys under "first" and "table" even after they had left the sheet. */
    static Study read(String text, String file) {
        Losses losses = new Losses();
        Entry root = losses.watching(
                YamlTree.parse(text, file),
                path -> path.get(0).equals(Starts.FIRST.name())
                        || (path.size() == 3 && path.get(0).equals(TableMapping.SAVED.name())));
        return losses.notedIn(read(root));
    }

    static Study read(Entry root) {
        int format = format(root);
        root.allowing(KEYS.toArray(String[]::new));
        // Lamella itself writes points, so they do not show that someone's later "1,250" means 1250.
        Notation notation = Notation.shownBy(root.figures().toList()) == Notation.DECIMAL_COMMA
                ? Notation.DECIMAL_COMMA
                : Notation.UNKNOWN;
        List<StrengthClass> classes = root.list("strength-classes", entry -> ownClass(entry, notation), List.of());
        Model model = model(root);
        Model extended = root.get("strength-classes")
                .map(entry -> entry.placed(() -> {
                    OwnClasses.requireDistinct(classes);
                    return model.withOwnClasses(classes);
                }))
                .orElse(model);
        StudyReader reader = new StudyReader(extended, notation, format);
        Study study = reader.study(root);
        List<NamedFigure> figures =
                root.list(Chapter.FIGURES.name(), figure -> reader.figure(figure, study), List.of());
        Study whole = study.with(
                        Chapter.FIGURES,
                        root.get(Chapter.FIGURES.name()).orElse(root).placed(() -> Chapter.checked(figures)))
                .with(Starts.FIRST, root.list(Starts.FIRST.name(), reader::key, List.of()))
                .with(
                        Lessons.RANGES,
                        root.list(
                                Lessons.RANGES.name(),
                                item -> item.read(text -> Variation.parse(text, study.design(), notation)),
                                List.of()))
                .with(Translation.LANGUAGE, root.read(Translation.LANGUAGE.name(), Language::named, Language.ENGLISH))
                .with(ReportDetails.SAVED, ReportSection.read(root))
                .with(TableMapping.SAVED, MappingSection.read(root, extended))
                .with(SetAside.ALL, root.list(SetAside.ALL.name(), kept -> SetAside.read(kept, REFERRING), List.of()))
                .with(Sheets.DRAFT, root.get(Sheets.DRAFT.name()).map(Entry::text));
        return Migration.begunIn(
                root.get(Migration.MIGRATED.name()).map(StudyReader::number).orElse(format), whole);
    }

    /** A built-in model, the sheet that the study carries, or one in a file beside it. */
    private static Model model(Entry root) {
        Optional<Entry> sheet = root.get("sheet");
        if (sheet.isPresent()) {
            String key = SheetFile.key(root.words("model", "sheet"));
            return sheet.get()
                    .placed(() -> Catalogue.sheet(
                            key,
                            Calc.read(key, sheet.get().text(), Catalogue::model).withoutIgnoredGrade()));
        }
        return root.require("model").read(name -> {
            try {
                return SheetFile.isSheet(name)
                        ? SheetFile.read(Path.of(root.file()).resolveSibling(name))
                        : Catalogue.model(name);
            } catch (InvalidPathException e) {
                throw InputException.of("{0} is not the name of a file", InputException.quote(name));
            }
        });
    }

    /** Keys in the order of a saved file, which is how a refusal lists them. */
    private static String[] aroundViews(List<String> before, List<String> after) {
        return Stream.of(before, ViewsSection.KEYS, after).flatMap(List::stream).toArray(String[]::new);
    }

    private static int format(Entry root) {
        Entry format = root.get("format")
                .orElseThrow(() ->
                        root.fault("this is not a Lamella study; one starts with \"format: {0}\"", StudyFile.FORMAT));
        return number(format);
    }

    private static int number(Entry format) {
        double version = format.read(number -> Notation.UNKNOWN.read(number, Unit.NONE));
        if (version > StudyFile.FORMAT) {
            throw format.fault(
                    "this study is in format {0}, which a newer Lamella wrote; this one reads up to format {1}",
                    format.text(), StudyFile.FORMAT);
        } else if (version < 1 || version != Math.rint(version)) {
            throw format.fault("there is no format {0}; write \"format: {1}\"", format.text(), StudyFile.FORMAT);
        }
        return (int) version;
    }

    private static StrengthClass ownClass(Entry entry, Notation notation) {
        List<String> keys = OwnClasses.fields();
        entry.allowing(keys.toArray(String[]::new));
        return entry.placed(() -> OwnClasses.read(
                keys.stream().collect(Collectors.toMap(key -> key, key -> entry.words(key, ""))), notation));
    }

    private Study study(Entry root) {
        Design design = settings(root, Migration.defaults(model, format)).design();
        Study usual = Study.of(design);
        Views views = views(root, design, Migration.views(usual.views(), format));
        return new Study(
                root.words("title", usual.title()),
                root.words("notes", ""),
                design,
                display(root, Display.MM),
                views,
                root.list("points", this::points, List.of()),
                root.list(
                        "pinned",
                        pin -> new Pin(
                                pin.allowing("name", "settings").require("name").text(),
                                settings(pin, design).design()),
                        List.of()),
                root.list("sliders", this::key, usual.sliders()),
                root.list("lesson", step -> step(step, design, views), List.of()));
    }

    private Views views(Entry owner, Design design, Views base) {
        return ViewsSection.read(
                owner,
                base,
                new ViewKeys(
                        design, notation, variant -> settings(variant, design).settings()));
    }

    private String key(Entry parameter) {
        return parameter.read(key -> Spelling.pick(
                        key, model.inputs(), Parameter::key, Message.quoting("a parameter of {0}", model.key()))
                .key());
    }

    /** A design, and the settings of an entry that made it, as a saved file would write them. */
    record Applied(Design design, Map<String, String> settings) {}

    private Applied settings(Entry owner, Design base) {
        Design design = base;
        Map<String, String> given = new LinkedHashMap<>();
        for (Entry setting : owner.get("settings").map(Entry::members).orElse(List.of())) {
            Design before = design;
            design = setting.excused(one -> set(one, before, given)).orElse(before);
        }
        return new Applied(design, given);
    }

    private Design set(Entry setting, Design before, Map<String, String> given) {
        Label label = Label.of(
                setting.key(),
                name -> Spelling.find(name, model.parameters(), Parameter::key).isPresent());
        Parameter parameter = setting.placed(() -> model.parameter(label.name()));
        String text = parameter instanceof Positions
                ? setting.items().stream().map(Entry::text).collect(Collectors.joining("/"))
                : setting.text();
        Design design = setting.placed(() -> label.apply(before, parameter, Label.tidy(text), notation));
        if (given.put(parameter.key(), design.text(parameter)) != null) {
            throw setting.fault("{0} is given twice", parameter.key());
        }
        return design;
    }

    private LessonStep step(Entry step, Design base, Views views) {
        step.allowing(aroundViews(List.of("text", "question", "answer", "task", "sliders", "settings"), List.of()));
        Design design = settings(step, base).design();
        return new LessonStep(
                step.words("text", ""),
                step.words("question", ""),
                step.words("answer", ""),
                design,
                views(step, design, views),
                step.words("task", ""),
                step.list("sliders", this::key, List.of()));
    }

    /** A figure starts from the study, from the defaults of a model of its own, or from a built-in study. */
    private NamedFigure figure(Entry entry, Study study) {
        entry.allowing(aroundViews(
                List.of(
                        "name",
                        "title",
                        "caption",
                        "from",
                        "model",
                        "sheet",
                        Sheets.DRAFT.name(),
                        "lengths",
                        "settings"),
                List.of("points")));
        Optional<Study> builtIn = entry.get("from")
                .map(from -> from.read(
                        name -> Spelling.pick(name, Examples.all(), Examples.Example::name, "a built-in study")
                                .open()));
        Optional<Model> own = entry.get("model")
                .or(() -> entry.get("sheet"))
                .map(named -> model(entry))
                .filter(other -> !Sheets.isSame(other, model));
        if (builtIn.isPresent() && entry.get("model").isPresent()) {
            throw entry.fault("give a figure \"from\" or \"model\", not both");
        }
        Study start = builtIn.orElseGet(() -> own.map(other -> Study.of(Migration.defaults(other, format))
                        .described(study.title(), "")
                        .with(study.display()))
                .orElse(study));
        boolean same = Sheets.isSame(start.model(), model);
        StudyReader reader = same ? this : new StudyReader(start.model(), notation, format);
        Design from = same && builtIn.isPresent()
                ? entry.placed(() -> study.design().with(start.design().settings()))
                : start.design();
        Applied applied = reader.settings(entry, from);
        Views views =
                reader.views(entry, applied.design(), own.isPresent() ? Views.about(applied.design()) : start.views());
        boolean styled = builtIn.isEmpty() || entry.get(StyleSection.FRONT).isPresent();
        Study shown = start.with(applied.design())
                .described(entry.words("title", start.title()), "")
                .with(Sheets.DRAFT, entry.get(Sheets.DRAFT.name()).map(Entry::text))
                .with(display(entry, start.display()))
                .with(styled ? views : views.with(Styles.BY_VIEW, start.views().get(Styles.BY_VIEW)))
                .withPoints(entry.list("points", reader::points, start.points()));
        Entry name = entry.get("name").or(() -> entry.get("from")).orElseGet(() -> entry.require("name"));
        NamedFigure figure = name.placed(() -> NamedFigure.of(
                name.text(), entry.words("caption", builtIn.map(Study::notes).orElse("")), shown, study));
        Map<String, String> settings = new LinkedHashMap<>(figure.settings());
        settings.putAll(applied.settings());
        return figure.withSettings(settings);
    }

    private static Display display(Entry owner, Display usual) {
        return owner.read(
                "lengths",
                name -> Spelling.pick(name, List.of(Display.values()), Display::key, "a unit for lengths"),
                usual);
    }

    private PointSet points(Entry set) {
        set.allowing("name", "curve", "x", "y", "values");
        Scalar x = set.require("x").read(model::scalar);
        Target y = set.require("y").read(key -> Target.parse(key, model));
        List<PointSet.Measured> points = set.get("values").stream()
                .flatMap(values -> values.items().stream())
                .map(point -> {
                    List<Entry> parts = point.items();
                    if (parts.size() < 2 || parts.size() > 3) {
                        throw point.fault(
                                "values: write each point as [x, y] or [x, y, label], and quote a number that has a decimal comma");
                    }
                    return new PointSet.Measured(
                            parts.get(0).read(text -> x.read(text, notation)),
                            parts.get(1).read(text -> notation.read(text, y.unit())),
                            parts.size() == 3 ? label(parts.get(2)) : "");
                })
                .toList();
        return set.placed(() -> new PointSet(set.words("name", "measured"), x, y, points, set.words("curve", "")));
    }

    /** In [100, 0,5] the comma parts the list, and would silently turn 0,5 into 0 with the label 5. */
    private static String label(Entry label) {
        if (label.text().matches("\\d+( ?[\\p{L}/]{1,5}[234²³]?)?") && label.shape() != Entry.Shape.QUOTED) {
            throw label.fault(
                    "values: the label {0} looks like the rest of a number with a decimal comma; put the number, or the label, in quotes",
                    InputException.quote(label.text()));
        }
        return label.text();
    }
}
