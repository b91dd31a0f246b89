package lamella.studies.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Bibliography;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.document.Document;
import lamella.studies.document.Part;
import lamella.studies.document.Part.Emphasis;
import lamella.studies.document.Part.Grid;
import lamella.studies.document.WorkingParts;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Migration;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.ReportDetails.Section;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Verdicts;
import lamella.studies.view.Comparison;
import lamella.studies.view.Subject;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Job;

/** What the report says, whatever format it is written in. */
final class ReportParts {
    private static final int DESIGNS_ABREAST = 5;

    private final Subject subject;
    private final Study study;
    private final Design design;
    private final Result result;
    private final ReportDetails details;
    private final Translator translator;
    private final List<Part> parts = new ArrayList<>();

    private ReportParts(Subject subject) {
        this.subject = subject;
        study = subject.study();
        translator = Translation.of(study);
        design = study.design();
        result = design.explain();
        details = study.get(ReportDetails.SAVED);
    }

    static Document of(Study study, Job job) {
        return new ReportParts(ViewKind.of(study).subject(study, job)).document(job);
    }

    private Document document(Job job) {
        String title = study.title().isBlank() ? translator.say(study.model().title()) : Translation.title(study);
        String date = translator.language().date(LocalDate.now(ZoneId.systemDefault()));
        say(Text.plain(title), Emphasis.TITLE);
        say(
                Text.plain(joined(
                        translator.say("Calculation report"),
                        translator.say(study.model().title()),
                        date)),
                Emphasis.BODY);
        addDetails();
        translator
                .authored(study.notes())
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> say(Text.plain(line), Emphasis.BODY));
        addVerdict();
        addCoverage();
        if (details.has(Section.SIGNATURES)) {
            parts.add(signatures());
        }
        if (details.has(Section.CONTENTS)) {
            parts.add(new Part.Contents(Text.prose("Contents")));
        }
        ReportFigures figures = new ReportFigures(subject, job);
        section(Section.INPUTS, "Inputs", this::inputs);
        section(Section.DRAWINGS, "Drawings", figures::drawings);
        section(Section.CHECKS, "Checks", this::checks);
        section(Section.VALUES, "Values", this::values);
        section(Section.NOTES, "Notes", this::notes);
        section(Section.COMPARISON, "Pinned designs", this::comparison);
        section(Section.CHARTS, "Charts", figures::charts);
        section(Section.WORKING, "Working", () -> WorkingParts.of(result, result));
        section(Section.SOURCES, "Sources", this::sources);
        return new Document(
                title,
                details.author(),
                List.of(
                        joined(details.project(), title),
                        joined(
                                details.revision().isBlank()
                                        ? ""
                                        : translator.say("Revision") + " " + details.revision(),
                                date)),
                "Lamella " + Assets.version() + ". "
                        + translator.say("These results need the review of a qualified engineer."),
                parts,
                translator);
    }

    /** A broken rule is never left out. */
    private boolean has(Section section) {
        return details.has(section)
                || (section == Section.NOTES && (result.breaksRule() || result.status() == Status.INVALID));
    }

    private void section(Section section, String title, Supplier<List<Part>> content) {
        List<Part> own = has(section) ? content.get() : List.of();
        if (!own.isEmpty()) {
            parts.add(Part.Heading.of(1, title));
            parts.addAll(own);
        }
    }

    private void say(Text text, Emphasis emphasis) {
        parts.add(new Part.Paragraph(text, emphasis));
    }

    private void addDetails() {
        parts.addAll(pairs(Stream.of(
                        detail("Project", details.project()),
                        detail("Revision", details.revision()),
                        detail("Author", details.author()),
                        detail("Checker", details.checker()))
                .filter(row -> !row.get(1).isEmpty())
                .toList()));
    }

    private static List<Text> detail(String name, String given) {
        return List.of(Text.prose(name).bold(), given.isBlank() ? Text.EMPTY : Text.plain(given));
    }

    private void addVerdict() {
        for (int i = 0; i < subject.sentences().size(); i++) {
            say(Text.prose(subject.sentences().get(i)), i == 0 ? Emphasis.LEAD : Emphasis.BODY);
        }
        Message verdict = result.governing()
                .map(check -> Message.of(
                        result.status() == Status.PASS
                                ? "The design passes: η = {0}, governed by {1}."
                                : "The design fails: η = {0}, governed by {1}.",
                        Numbers.utilisation(result.utilisation().orElseThrow(), 3),
                        Display.inSentence(check.label())))
                .orElse(Message.of(
                        result.status() == Status.INVALID
                                ? "The method does not apply to this design; see the notes."
                                : Verdicts.isUncovered(result)
                                        ? Verdicts.UNCOVERED
                                        : "This model gives values and makes no checks."));
        say(
                Text.prose(Message.join(
                        " ",
                        List.of(verdict, result.breaksRule() ? "It breaks a detailing rule; see the notes." : ""))),
                Emphasis.LEAD);
    }

    /** What the verdict covers stands with it, on the first page. */
    private void addCoverage() {
        design.secondOpinion()
                .ifPresent(second -> say(
                        Text.prose(Verdicts.of(second)), second.contradicts(result) ? Emphasis.LEAD : Emphasis.BODY));
        Migration.note(study).ifPresent(note -> say(Text.prose(note), Emphasis.BODY));
        if (!result.unchecked().isEmpty()) {
            parts.add(Part.Heading.of(3, "Assumed or not checked"));
            parts.add(new Part.Bullets(
                    result.assumptions().stream().map(Text::prose).toList()));
        }
        List<String> omitted = details.omitted().stream()
                .filter(section -> !has(section) && section.compareTo(Section.INPUTS) >= 0)
                .sorted()
                .map(Section::label)
                .toList();
        if (!omitted.isEmpty()) {
            say(
                    Text.prose(Message.of(
                            "These sections are left out of this report: {0}.", Message.join(", ", omitted))),
                    Emphasis.FINE);
        }
    }

    private Part signatures() {
        return new Grid(
                List.of(
                        Stream.of("", "Name", "Date", "Signature")
                                .map(word -> Text.prose(word).bold())
                                .toList(),
                        Stream.of(translator.say("Prepared by"), details.author(), "", "")
                                .map(Text::plain)
                                .toList(),
                        Stream.of(translator.say("Checked by"), details.checker(), "", "")
                                .map(Text::plain)
                                .toList()),
                1,
                4,
                Grid.Kind.FORM);
    }

    private List<Part> inputs() {
        List<Part> inputs = new ArrayList<>();
        for (Model.Group group : study.model().groupsWithLinks()) {
            List<Part> table = pairs(group.parameters().stream()
                    .filter(design::uses)
                    .map(parameter -> List.of(
                            Text.heading(parameter.label(), parameter.symbol(), ""),
                            Text.prose(study.display().told(design, parameter))))
                    .toList());
            table.forEach(grid -> inputs.addAll(List.of(Part.Heading.of(3, group.title()), grid)));
        }
        for (StrengthClass own : study.model().ownClasses()) {
            inputs.add(Part.Heading.of(
                    3,
                    Message.of(
                            "The user's own strength class {0}, from no standard's table",
                            Message.verbatim(own.name()))));
            inputs.addAll(pairs(OwnClasses.describe(own).entrySet().stream()
                    .map(entry -> List.of(Text.plain(entry.getKey()), Text.plain(translator.figures(entry.getValue()))))
                    .toList()));
        }
        return inputs;
    }

    private List<Part> checks() {
        List<Part.Checks.Check> checks = result.checks().entrySet().stream()
                .sorted(Map.Entry.<Check, Double>comparingByValue().reversed())
                .map(check -> new Part.Checks.Check(
                        Text.prose(check.getKey().label()),
                        check.getValue(),
                        Text.prose(Numbers.utilisation(check.getValue(), 3)),
                        check.getValue() > 1 ? Text.prose("fails").bold() : Text.prose("passes")))
                .toList();
        return checks.isEmpty() ? List.of() : List.of(new Part.Checks(checks));
    }

    private List<Part> values() {
        return pairs(result.values().entrySet().stream()
                .filter(value -> study.lists(value.getKey()))
                .map(value -> List.of(
                        Text.heading(value.getKey().label(), value.getKey().symbol(), ""),
                        Text.prose(study.display()
                                .show(value.getValue(), value.getKey().unit()))))
                .toList());
    }

    private List<Part> notes() {
        List<Text> notes = Stream.concat(result.warnings().stream(), result.notes().stream())
                .map(note -> Text.prose(
                                note.breaksRule()
                                        ? "Rule broken. "
                                        : result.warnings().contains(note) ? "Warning. " : "")
                        .bold()
                        .plus(Text.prose(note.message())))
                .toList();
        return notes.isEmpty() ? List.of() : List.of(new Part.Bullets(notes));
    }

    private List<Part> comparison() {
        if (study.pins().isEmpty()) {
            return List.of();
        }
        List<Comparison.Row> compared = Comparison.of(study);
        List<Text> names = Stream.concat(
                        Stream.of(translator.say("This design")),
                        study.pins().stream().map(pin -> translator.authored(pin.name())))
                .map(name -> Text.plain(name).bold())
                .toList();
        List<Part> tables = new ArrayList<>(
                List.of(new Part.Paragraph(Text.prose("Settings that differ are in bold."), Emphasis.FINE)));
        for (int from = 0; from < names.size(); from += DESIGNS_ABREAST) {
            int to = Math.min(names.size(), from + DESIGNS_ABREAST);
            List<List<Text>> rows =
                    new ArrayList<>(List.of(Stream.concat(Stream.of(Text.EMPTY), names.subList(from, to).stream())
                            .toList()));
            for (Comparison.Row row : compared) {
                rows.add(Stream.concat(
                                Stream.of(row.name()),
                                row.cells().subList(from, to).stream().map(Text::prose))
                        .toList());
            }
            tables.add(new Grid(rows, 1, 1, Grid.Kind.FIGURES));
        }
        return tables;
    }

    private List<Part> sources() {
        List<Part> sources = new ArrayList<>();
        if (!study.model().source().isBlank()) {
            sources.add(new Part.Paragraph(
                    Text.verbatim(translator.cite(
                            Message.of("The model follows: {0}", study.model().publications()))),
                    Emphasis.FINE));
        }
        List<Text> publications = Bibliography.of(result).stream()
                .map(publication -> translator.cite(Message.of(publication)))
                .map(Text::plain)
                .toList();
        sources.addAll(publications.isEmpty() ? List.of() : List.of(new Part.Bullets(publications)));
        sources.add(new Part.Paragraph(
                Text.prose(
                        "The standards are cited as theses, textbooks and other programs give them; their own texts were not at hand."),
                Emphasis.FINE));
        return sources;
    }

    private static List<Part> pairs(List<List<Text>> rows) {
        return rows.isEmpty() ? List.of() : List.of(new Grid(rows, 0, 1, Grid.Kind.PAIRS));
    }

    private static String joined(String... words) {
        return Stream.of(words).filter(word -> !word.isBlank()).collect(Collectors.joining(" · "));
    }
}
