package lamella.studies.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;
import lamella.studies.chart.AnswerChart;
import lamella.studies.document.Part;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.reliability.Correlation;
import lamella.studies.reliability.RandomInput;
import lamella.studies.reliability.Reliability;
import lamella.studies.study.Extra;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** How likely the design is to fail, or to miss a check. */
@Internal
public final class ReliabilityKind implements ViewKind {
    private static final Extra<Reliability> QUESTION = new Extra<>("reliability", Reliability.NOTIONAL);

    /** The microseconds of a design from which a first answer is not there at once. */
    private static final double SLOW = 100;

    public static Reliability of(Views views) {
        return views.get(QUESTION);
    }

    public static Views with(Views views, Reliability question) {
        return views.with(QUESTION, question);
    }

    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return ReliabilityView.figure(study, of(study.views()).assess(study.design(), detail, job));
    }

    @Override
    public void require(Study study) {}

    @Override
    public int size(Study study, Detail detail) {
        return detail == Detail.FULL
                ? 2
                : detail == Detail.MEDIUM && study.model().effortNear(study.design()) > SLOW ? 1 : 0;
    }

    @Override
    public double leastEffort(Study study) {
        return 2000 * study.model().effortNear(study.design());
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return Stream.<Declared>concat(
                        Stream.ofNullable(of(views).check()),
                        of(views).inputs().stream().map(RandomInput::parameter))
                .toList();
    }

    @Override
    public Object setUp(Views views) {
        return of(views);
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        section.allowing("random", "correlate", "output", "samples");
        Reliability usual = of(base);
        List<RandomInput> inputs = section.list(
                "random",
                item -> item.read(text -> RandomInput.parse(text, keys.design(), keys.notation())),
                usual.inputs());
        List<Correlation> pairs = section.list(
                "correlate",
                item -> item.read(text -> Correlation.parse(text, keys.model(), keys.notation())),
                usual.correlations());
        Optional<Check> check = section.read(
                "output",
                key -> Optional.ofNullable(key.isEmpty() ? null : Reliability.check(key, keys.model())),
                Optional.ofNullable(usual.check()));
        Quantity count = Quantity.of("samples", "", "", Unit.NONE).atLeast(0).whole();
        long samples = section.read("samples", text -> (long) count.read(text, keys.notation()), usual.samples());
        return with(base, section.placed(() -> new Reliability(inputs, pairs, check.orElse(null), samples)));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Reliability question = of(views);
        if (overrides || !question.equals(Reliability.NOTIONAL)) {
            YamlSection section = new YamlSection()
                    .put("random", ViewKeys.lines(question.inputs().stream().map(RandomInput::text)))
                    .put(
                            "correlate",
                            ViewKeys.lines(question.correlations().stream().map(Correlation::text)))
                    .put(
                            "output",
                            YamlSection.words(
                                    question.check() == null
                                            ? ""
                                            : question.check().key()));
            owner.put(
                    QUESTION.name(),
                    overrides || question.samples() > 0
                            ? section.put("samples", String.valueOf(question.samples()))
                            : section);
        }
    }

    /** The table of an answer's figure, whose first columns hold words. */
    static Optional<Part> table(Figure figure, int words) {
        return figure instanceof Captioned captioned
                        && captioned.figure() instanceof AnswerChart shown
                        && shown.rows().size() > 1
                ? Optional.of(new Part.Grid(shown.rows(), 1, words, Part.Grid.Kind.FIGURES))
                : Optional.empty();
    }

    @Override
    public Map<String, Views> figures(Study study) {
        return of(study.views()).isNotional() ? Map.of() : ViewKind.super.figures(study);
    }

    @Override
    public boolean isHeavy() {
        return true;
    }

    @Override
    public Optional<Part> table(Study study, Figure figure) {
        return table(figure, 2);
    }
}
