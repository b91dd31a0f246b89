package lamella.studies.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Span;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Quotes;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Wording;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Chooses the controls of a figure on the page for students, and draws it for each of their settings. */
final class Frames {
    /** A frame keeps the opening one's vertical range while it fits into that and fills this share of it. */
    private static final double LEAST_FILL = 0.4;

    /** A control is narrowed if fewer than this share of its steps show the limit. */
    private static final double LEAST_WITH_LIMIT = 0.75;

    private Frames() {}

    /** That of a step's answer, or of its task. Its controls reach the designs that the answer speaks of. */
    static Scene scene(Study start, int index, Job job) {
        LessonStep step = start.lesson().get(index);
        boolean task = !step.task().isBlank();
        List<Design> wanted = new ArrayList<>(Quotes.designs(step.answer(), step.design()));
        Solution.of(start, index).ifPresent(wanted::add);
        return scene(
                task ? Lessons.atQuestion(start, index) : start.atStep(index),
                Lessons.sliders(start, index),
                wanted,
                task,
                job);
    }

    static Scene scene(Study study, List<String> sliders, List<Design> wanted, boolean task, Job job) {
        Scene scene = Scene.of(study, moving(study, sliders, job), wanted, task);
        if (task
                || scene.controls().isEmpty()
                || !(scene.controls().get(0).parameter() instanceof Quantity first)
                || !showsLimit(figure(study))) {
            return scene;
        }
        List<Double> values = scene.controls().get(0).listed();
        IntPredicate lacks = i -> !showsLimit(figure(study.with(study.design().with(first, values.get(i)))));
        int from = (int) IntStream.range(0, values.size()).takeWhile(lacks).count();
        int to = IntStream.iterate(values.size() - 1, i -> i - 1)
                .dropWhile(lacks)
                .findFirst()
                .orElseThrow();
        return from == to || to - from + 1 >= LEAST_WITH_LIMIT * values.size()
                ? scene
                : scene.narrowed(new Span(values.get(from), values.get(to)), wanted);
    }

    /** The study behind a question, without the remarks that would give its verdict. */
    static Study question(Study start, int index) {
        Study asked = Lessons.atQuestion(start, index);
        return Lessons.secret(start, index).hides(Lessons.Secret.VERDICT)
                ? Styles.edit(asked, style -> style.showing(Set.of(FigureStyle.Part.REMARKS), false))
                : asked;
    }

    /** The sliders among these that change the figure. */
    static List<String> moving(Study study, List<String> sliders, Job job) {
        List<String> still = Flipbook.look(figure(study));
        return sliders.stream()
                .filter(key -> Scene.of(study, List.of(key), List.of(), false).designs().stream()
                        .filter(design -> !design.equals(study.design()))
                        .anyMatch(design -> {
                            job.advance(0);
                            return !Flipbook.look(figure(study.with(design))).equals(still);
                        }))
                .toList();
    }

    static Figure figure(Study study) {
        try {
            return Figures.of(study, Detail.MEDIUM, new Job(1));
        } catch (InputException e) {
            Translator translator = Translation.of(study);
            return new Notice(Message.of(
                    "This cannot be drawn: {0}",
                    Message.verbatim(Wording.plain(translator.say(e.message()), study.model(), translator))));
        }
    }

    /** Holds the axis still where that flattens nothing. An author's range or scale is left alone. */
    static Framing framing(Figure frame, Figure opening) {
        return range(opening)
                .filter(held -> range(frame)
                        .filter(own -> held.contains(own.from())
                                && held.contains(own.to())
                                && own.length() >= LEAST_FILL * held.length())
                        .isPresent())
                .map(held -> new Framing(null, held))
                .orElse(Framing.AUTOMATIC);
    }

    private static Optional<Span> range(Figure figure) {
        return figure instanceof Captioned captioned
                        && captioned.figure() instanceof LineChart chart
                        && !captioned.style().y().hasRange()
                        && !captioned.style().y().logarithmic()
                ? Optional.of(chart.y().styled(captioned.style().y()).span())
                : Optional.empty();
    }

    static boolean isOfValues(Figure figure) {
        return figure instanceof Captioned captioned
                && captioned.figure() instanceof LineChart chart
                && chart.mode() != LineChart.Mode.LIMITED;
    }

    private static boolean showsLimit(Figure figure) {
        return figure instanceof Captioned captioned
                && captioned.figure() instanceof LineChart chart
                && chart.mode() == LineChart.Mode.LIMITED
                && chart.markers().stream().anyMatch(marker -> marker.kind() == Marker.Kind.CROSSING);
    }
}
