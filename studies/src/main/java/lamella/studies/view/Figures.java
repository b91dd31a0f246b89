package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.MapChart;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Text;
import lamella.studies.language.DecimalComma;
import lamella.studies.probability.NotionalIndex;
import lamella.studies.reliability.Assessment;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Makes the figure of each view of a study. */
public final class Figures {
    /** A figure with the word that tells its file from the others. */
    public record Named(String name, Supplier<Figure> figure) {}

    private static final double SLOW_MICROSECONDS = 1e6;

    private Figures() {}

    /** The view that the study has in front, in full. */
    public static Figure of(Study study, Job job) {
        return of(study, Detail.FULL, job);
    }

    /** Throws an {@link InputException} that says why, where the view cannot be drawn with the study's settings. */
    public static Figure of(Study study, Detail detail, Job job) {
        return of(study, detail, job, unfinished -> {});
    }

    /** A figure that takes long offers what it has {@code soFar}, from any thread. */
    @Internal
    public static Figure of(Study study, Detail detail, Job job, Consumer<Supplier<Figure>> soFar) {
        ViewKind kind = inFront(study);
        Study drawn = study.with(Switches.drawn(study));
        Figure figure = kind.figure(drawn, detail, job, soFar);
        if (figure instanceof Captioned captioned
                && kind.shown(study.views(), study.model()).contains(NotionalIndex.VALUE)) {
            figure = captioned.remarking(Assessment.notional(drawn.design()));
        }
        return figure instanceof Captioned captioned && !drawn.equals(study)
                ? captioned.remarking(Switches.remark(study)).restyled(own -> Switches.style(study))
                : figure;
    }

    /** As {@link #of}, for one of many figures that wait to be written. Where memory runs short, a map is computed again. */
    @Internal
    public static Figure waiting(Study study, Job job) {
        Figure figure = of(study, job);
        return figure instanceof Captioned captioned && captioned.figure() instanceof MapChart map
                ? captioned.around(new SoftFigure(map, () -> ((Captioned) of(study, job)).figure()))
                : figure;
    }

    /** The author's caption, and in sentences what the figure itself does not show: its subject, settings and remarks. */
    @Internal
    public static String caption(Study study, Figure figure) {
        String authors = Translation.of(study).authored(Chapter.caption(study));
        if (!(figure instanceof Captioned captioned)) {
            return authors;
        }
        Stream<String> remarks = captioned.style().shows(FigureStyle.Part.REMARKS)
                ? Stream.empty()
                : captioned.remarks().stream().map(Text::toString);
        String generated = Stream.concat(
                        Stream.of(captioned
                                .translator()
                                .say(Message.join(" ", captioned.sentences().get()))),
                        remarks)
                .collect(Collectors.joining(" "));
        return (authors + " "
                        + (captioned.style().decimalComma()
                                        && !captioned.translator().language().hasDecimalComma()
                                ? DecimalComma.in(generated)
                                : generated))
                .strip();
    }

    /** The levels of detail worth going through for the view in front, coarse to fine. A quick view has one. */
    public static List<Detail> stages(Study study) {
        ViewKind kind = inFront(study);
        Study drawn = study.with(Switches.drawn(study));
        List<Detail> stages = new ArrayList<>(List.of(Detail.FULL));
        for (Detail coarser : List.of(Detail.MEDIUM, Detail.DRAFT)) {
            if (kind.size(drawn, coarser) < kind.size(drawn, stages.get(0))) {
                stages.add(0, coarser);
            }
        }
        return stages;
    }

    /** Whether even the coarsest stage takes long, as with many options of a slow model. */
    public static boolean isSlowFromTheStart(Study study) {
        return inFront(study).leastEffort(study.with(Switches.drawn(study))) > SLOW_MICROSECONDS;
    }

    /** Every figure of a study: each view, with every profile, sensitivity chart and drawing. */
    public static List<Named> all(Study study, Job job) {
        return Stream.of(View.values())
                .flatMap(view ->
                        ViewKind.of(view).figures(study.with(study.views().showing(view))).entrySet().stream())
                .map(entry -> new Named(entry.getKey(), () -> of(study.with(entry.getValue()), job)))
                .toList();
    }

    private static ViewKind inFront(Study study) {
        ViewKind kind = ViewKind.of(study);
        kind.require(study);
        return kind;
    }
}
