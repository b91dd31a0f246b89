package lamella.studies.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.document.Document;
import lamella.studies.document.Part;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/** A lesson on paper: each question with its figure and room to write, or with its answer. */
@Internal
public final class Handout {
    private static final double ASPECT = 0.42;

    private Handout() {}

    /** In the format that the file's ending names, as a report is. */
    public static List<Path> write(Study study, boolean answers, Path file, Job job, List<Path> inputs) {
        requireLesson(study);
        WholeFile.requireWritable(file);
        return Report.write(document(study, answers, Message.EMPTY, job), file, inputs);
    }

    static void requireLesson(Study study) {
        if (study.lesson().isEmpty()) {
            throw InputException.of("a handout needs a lesson, and this study has no steps");
        }
        Sheets.requireSound(study);
    }

    /** {@code own} says whose it is, and with which numbers. */
    static Document document(Study study, boolean answers, Message own, Job job) {
        Translator translator = Translation.of(study);
        String title = Translation.title(study);
        Study start = Lessons.start(study);
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Paragraph(Text.plain(title).bold(), Part.Emphasis.TITLE)));
        say(parts, Text.verbatim(translator.say(own)).bold());
        if (answers) { // the notes sum the lesson up
            say(parts, Text.plain(translator.authored(study.notes().strip())));
        }
        for (int i = 0; i < study.lesson().size(); i++) {
            LessonStep step = study.lesson().get(i);
            Function<String, Text> words = text -> Lessons.words(text, step, study.display(), translator);
            parts.add(Part.Heading.of(
                    1, !step.task().isBlank() ? "Task" : step.question().isBlank() ? "Step" : "Question"));
            say(parts, words.apply(step.text()));
            say(parts, words.apply(step.question()).bold());
            if (answers || step.question().isBlank()) {
                say(parts, words.apply(step.answer()));
            }
            // Without the answers, only a figure that belongs to the question is shown.
            if (answers || i == 0 || Lessons.showsAtOnce(step)) {
                picture(
                                answers
                                        ? start.atStep(i)
                                                .with(Solution.of(start, i).orElse(step.design()))
                                        : Frames.question(start, i),
                                job)
                        .ifPresent(parts::add);
            }
            if (!answers && !step.question().isBlank()) {
                parts.add(new Part.Grid(
                        List.of(List.of(Text.prose("Your answer")), List.of(Text.EMPTY), List.of(Text.EMPTY)),
                        0,
                        1,
                        Part.Grid.Kind.FORM));
            }
        }
        return new Document(
                title,
                "",
                List.of(title, answers ? translator.say("With answers") : translator.say("Name:") + " ".repeat(30)),
                "Lamella " + Assets.version(),
                parts,
                translator);
    }

    private static void say(List<Part> parts, Text words) {
        if (!words.isEmpty()) {
            parts.add(new Part.Paragraph(words, Part.Emphasis.BODY));
        }
    }

    private static Optional<Part> picture(Study shown, Job job) {
        return Figures.waiting(shown, job) instanceof Captioned figure
                ? Optional.of(new Part.Picture(
                        figure.restyled(style ->
                                style.showing(Set.of(FigureStyle.Part.TITLE, FigureStyle.Part.SETTINGS), false)),
                        ASPECT,
                        figure.subject()))
                : Optional.empty();
    }
}
