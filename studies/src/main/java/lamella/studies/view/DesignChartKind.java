package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Series;
import lamella.studies.document.Part;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;
import lamella.studies.optimise.DesignChart;
import lamella.studies.study.Extra;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** The least passing size, or the best design, against a parameter. */
@Internal
public final class DesignChartKind implements ViewKind {
    private static final Extra<Optional<DesignChart>> CHART = new Extra<>("design-chart", Optional.empty());
    private static final int MOST_ROWS = 26;

    /** The study's own, or else its first size against its span. */
    public static DesignChart of(Views views, Design design) {
        return views.get(CHART).orElseGet(() -> {
            List<Quantity> inputs = Stream.concat(
                            design.model().leading().stream(), design.model().parameters().stream())
                    .flatMap(input -> input instanceof Quantity number
                                    && number.sliderFrom() < number.sliderTo()
                                    && design.uses(input)
                            ? Stream.of(number)
                            : Stream.empty())
                    .distinct()
                    .toList();
            if (inputs.size() < 2) {
                throw InputException.of("this model has no two parameters for a design chart");
            }
            Quantity x = inputs.stream()
                    .filter(input -> input.key().equals("span"))
                    .findFirst()
                    .orElse(inputs.get(1));
            Quantity size = inputs.stream()
                    .filter(input -> !input.equals(x))
                    .findFirst()
                    .orElseThrow();
            return new DesignChart(
                    Variation.all(x, design),
                    Members.SINGLE,
                    new DesignChart.Passing(sought(size, design), true),
                    List.of(),
                    false);
        });
    }

    /** A parameter's buildable sizes where it has such, and otherwise its slider's range. */
    public static Variation sought(Quantity size, Design design) {
        return size.stock().equals(Stock.ANY) ? Variation.all(size, design) : Views.usualVariable(size, design);
    }

    public static Views with(Views views, DesignChart chart) {
        return views.with(CHART, Optional.of(chart));
    }

    private static DesignChart of(Study study) {
        return of(study.views(), study.design());
    }

    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return figure(study, detail, job, unfinished -> {});
    }

    @Override
    public Figure figure(Study study, Detail detail, Job job, Consumer<Supplier<Figure>> soFar) {
        return new DesignChartView(study, of(study), detail).figure(job, soFar);
    }

    @Override
    public void require(Study study) {
        if (study.model().checks().isEmpty()) {
            throw InputException.of("this model has no check, so nothing passes or fails");
        }
    }

    @Override
    public int size(Study study, Detail detail) {
        return of(study).axis(study.design(), study.views().search(), detail).count();
    }

    @Override
    public double leastEffort(Study study) {
        DesignChart chart = of(study);
        return size(study, Detail.DRAFT)
                * chart.members().about(study.design(), study.display()).stream()
                        .mapToDouble(member ->
                                chart.effort(member.design(), study.views().search()))
                        .sum();
    }

    @Override
    public Axes axes(Views views) {
        return views.get(CHART)
                .map(chart -> new Axes(
                        chart.x().parameter().key(),
                        chart.x(),
                        chart.answer().text().replaceFirst("=.*", "")))
                .orElse(Axes.of(""));
    }

    @Override
    public List<Variation> varied(Views views) {
        return views.get(CHART).stream()
                .flatMap(chart -> Stream.concat(
                        DesignChartView.varied(chart, views.search()).stream(),
                        Stream.ofNullable(chart.members().variation())))
                .toList();
    }

    @Override
    public Members members(Views views) {
        return views.get(CHART).map(DesignChart::members).orElse(Members.SINGLE);
    }

    @Override
    public Object setUp(Views views) {
        return views.get(CHART);
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        section.allowing("x", "y", "family", "variants", "for-all", "map");
        DesignChart usual = section.placed(() -> of(base, keys.design()));
        return with(
                base,
                new DesignChart(
                        section.read("x", keys::variation, usual.x()),
                        keys.members(section, usual.members()),
                        section.read(
                                "y",
                                text -> DesignChart.Answer.parse(text, keys.design(), keys.notation()),
                                usual.answer()),
                        section.list("for-all", item -> item.read(keys::variation), usual.forAll()),
                        section.read("map", word -> ViewKeys.word(word, "no", "yes"), usual.isMap())));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        views.get(CHART)
                .ifPresent(chart -> owner.put(
                        CHART.name(),
                        ViewKeys.putMembers(
                                        new YamlSection()
                                                .put("x", chart.x().text())
                                                .put("y", chart.answer().text()),
                                        chart.members())
                                .put("for-all", ViewKeys.variations(chart.forAll()))
                                .put("map", chart.isMap() ? "yes" : "no")));
    }

    @Override
    public Map<String, Views> figures(Study study) {
        return study.views().get(CHART).isPresent() ? ViewKind.super.figures(study) : Map.of();
    }

    /** The span table. Each figure is rounded toward the side that passes. */
    @Override
    public Optional<Part> table(Study study, Figure figure) {
        if (!(figure instanceof Captioned captioned && captioned.figure() instanceof LineChart lines)) {
            return Optional.empty();
        }
        boolean down = of(study).answer() instanceof DesignChart.Passing passing && !passing.least();
        List<Series> curves = lines.series();
        int count = curves.get(0).readings().size();
        int every = IntStream.of(1, 2, 5, 10)
                .filter(step -> count <= step * MOST_ROWS)
                .findFirst()
                .orElse(count / MOST_ROWS + 1);
        List<List<Text>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(lines.x().title()),
                        curves.stream()
                                .map(curve -> curves.size() == 1 ? lines.y().title() : curve.name()))
                .toList());
        for (int i = 0; i < count; i += every) {
            int row = i;
            rows.add(Stream.concat(
                            Stream.of(lines.x()
                                    .show(curves.get(0).readings().get(row).x())),
                            curves.stream()
                                    .map(curve -> curve.readings().get(row))
                                    .map(at -> !at.exists()
                                            ? "–"
                                            : (new Limits.Limit(at.y(), !down).show(Unit.NONE) + " "
                                                                    + lines.y().unit())
                                                            .strip()
                                                    + (at.breaksRule() ? " !" : "")))
                    .map(Text::prose)
                    .toList());
        }
        return Optional.of(new Part.Grid(rows, 1, 1, Part.Grid.Kind.FIGURES));
    }
}
