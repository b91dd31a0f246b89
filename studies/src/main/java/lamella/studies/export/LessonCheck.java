package lamella.studies.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Status;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Quotes;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.work.Job;

/** Looks through a lesson for what would mislead a student. */
@Internal
public final class LessonCheck {
    /** A title that asks why something is so has said that it is. */
    private static final Pattern CONCLUSION = Pattern.compile("(?i)(^|: *)(why|zakaj|warum) ");

    private final Study start;
    private final Job job;

    private LessonCheck(Study start, Job job) {
        this.start = start;
        this.job = job;
    }

    /** A line for each fault, which names its step. */
    public static List<Message> warnings(Study study, Job job) {
        LessonCheck check = new LessonCheck(Lessons.start(study), job);
        List<Message> found = new ArrayList<>();
        if (CONCLUSION.matcher(study.title()).find()
                && study.lesson().stream().anyMatch(step -> !step.question().isBlank())) {
            found.add(Message.of(
                    "The title states a conclusion, and stands over every question. Name only the subject."));
        }
        for (int i = 0; i < study.lesson().size(); i++) {
            List<Message> faults = new ArrayList<>();
            Lessons.problems(study.lesson().get(i)).forEach(problem -> faults.add(Message.verbatim(problem)));
            check.sliders(i, faults);
            check.question(i, faults);
            check.task(i, faults);
            for (Message fault : faults) {
                found.add(Message.of("Step {0}: {1}", i + 1, fault));
            }
        }
        return found;
    }

    /** A step need not use all of the study's sliders, but it should use its own. */
    private void sliders(int index, List<Message> faults) {
        List<String> moving = Frames.moving(start.atStep(index), Lessons.sliders(start, index), job);
        for (String key : start.lesson().get(index).sliders()) {
            if (!moving.contains(key)) {
                faults.add(Message.of(
                        "The slider {0} does not move this step's figure, so the page leaves it out.",
                        Message.verbatim(key)));
            }
        }
    }

    private void question(int index, List<Message> faults) {
        LessonStep step = start.lesson().get(index);
        if (step.question().isBlank()) {
            return;
        }
        Study asked = Lessons.atQuestion(start, index);
        Figure figure = Lessons.secret(start, index) == Lessons.Secret.FIGURE ? Lessons.VEIL : Frames.figure(asked);
        if (index == 0
                && step.task().isBlank()
                && Flipbook.look(figure).equals(Flipbook.look(Frames.figure(start.atStep(0))))) {
            faults.add(Message.of(
                    "The question stands over the figure that answers it. Open the lesson on another view."));
            return;
        }
        Translator translator = Translation.of(start);
        String seen = String.join(" | ", Translation.title(start), String.join(" | ", Flipbook.words(figure)))
                .replace('\u00A0', ' ');
        String given = Lessons.words(step.text() + " " + step.question(), step, start.display(), Translator.ENGLISH)
                .toString();
        for (Message result : Quotes.results(step.answer(), step.design(), start.display())) {
            String said = translator.say(result);
            // A bare number may well be a tick of an axis.
            if (said.matches(".*\\d.*[^\\d.,].*")
                    && !given.contains(result.english())
                    && Pattern.compile("(?<![\\d.,])" + Pattern.quote(said) + "(?!\\p{L})")
                            .matcher(seen)
                            .find()) {
                faults.add(Message.of("The title or the figure at the question gives away the answer's {0}.", result));
            }
        }
    }

    private void task(int index, List<Message> faults) {
        Lessons.task(start.lesson().get(index)).ifPresent(task -> {
            Scene scene = Frames.scene(start, index, job);
            List<String> sliders = Lessons.sliders(start, index);
            List<Design> solved = scene.designs().stream()
                    .filter(design -> scene.mark(task, design, sliders).done())
                    .toList();
            if (solved.isEmpty()) {
                faults.add(Message.of(
                        "No setting of the page's sliders solves the task. Widen their range, or ease the task."));
            } else if (solved.stream().anyMatch(design -> design.evaluate().status() == Status.FAIL)) {
                faults.add(Message.of("A design that fails its checks solves the task. Add passes to its conditions."));
            }
        });
    }
}
