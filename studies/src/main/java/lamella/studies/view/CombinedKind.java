package lamella.studies.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Charts;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.chart.PanelChart;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Chapter;
import lamella.studies.study.Extra;
import lamella.studies.study.NamedFigure;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.yaml.snakeyaml.DumperOptions;

/** Several of a study's named figures as one: in panels, or with all their curves in one chart. They may be of different models. */
@Internal
public final class CombinedKind implements ViewKind {
    public enum Layout implements Option {
        PANELS,
        STACKED,
        ONE_CHART
    }

    public static final Extra<Layout> LAYOUT = new Extra<>("combined-layout", Layout.PANELS);
    private static final int USUAL = 4;
    private static final int MOST = 12;

    /** The names of the figures that can be combined. */
    public static List<String> offered(Study study) {
        return Chapter.figures(study).stream()
                .filter(figure -> figure.views().shown() != View.COMBINED
                        && ViewKind.of(figure.views().shown()).isChart())
                .map(NamedFigure::name)
                .toList();
    }

    /** Those that the study names, or else its first few. */
    public static List<String> chosen(Study study) {
        List<String> named = study.views().get(Chapter.COMBINED);
        return named.isEmpty() ? offered(study).stream().limit(USUAL).toList() : named;
    }

    private static List<Study> parts(Study study) {
        List<String> offered = offered(study);
        if (offered.isEmpty()) {
            throw InputException.of(
                    "there is nothing to combine yet; keep each chart with Add as a figure, and come back");
        } else if (chosen(study).size() > MOST) {
            throw InputException.of(
                    "figures: {0} are too many to combine; the limit is {1}",
                    chosen(study).size(), MOST);
        }
        return chosen(study).stream()
                .map(name -> Chapter.open(
                        study, Chapter.find(study, Spelling.pick(name, offered, one -> one, "a chart of this study"))))
                .toList();
    }

    @Override
    public void require(Study study) {}

    @Override
    public double leastEffort(Study study) {
        return parts(study).stream()
                .mapToDouble(part -> ViewKind.of(part).leastEffort(part))
                .sum();
    }

    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        List<Study> parts = parts(study);
        List<Captioned> figures = parts.stream()
                .map(part -> (Captioned) Figures.of(part, detail, job))
                .toList();
        List<Text> titles = parts.stream().map(part -> title(part, study)).toList();
        Layout layout = study.views().get(LAYOUT);
        Table data = data(chosen(study), figures);
        Figure whole = layout == Layout.ONE_CHART
                ? inOne(figures, titles, data)
                : new PanelChart(
                        figures,
                        titles,
                        layout == Layout.STACKED || figures.size() == 1 ? 1 : figures.size() > 6 ? 3 : 2,
                        data);
        FigureStyle style = Styles.of(study.views());
        Charts.validate(whole, style);
        Translator translator = Translation.of(study);
        List<Text> remarks = new ArrayList<>();
        List<Message> subjects = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            Text mark = layout == Layout.ONE_CHART
                    ? titles.get(i).in(translator).plus(": ")
                    : Text.plain("(" + (char) ('a' + i) + ") ");
            figures.get(i).remarks().forEach(remark -> remarks.add(mark.plus(remark)));
            subjects.add(Message.verbatim(
                    mark.plus(figures.get(i).subject()).toString().replaceFirst("\\.$", "")));
        }
        return new Captioned(
                whole,
                Translation.title(study),
                Text.EMPTY,
                remarks,
                () -> Text.EMPTY,
                style,
                () -> List.of(Message.of("{0}.", Message.join("; ", subjects))),
                translator);
    }

    /** A figure's own title, or else its name. */
    private static Text title(Study part, Study whole) {
        NamedFigure figure = Chapter.figures(whole).get(Chapter.opened(part));
        return Text.plain(figure.title().isEmpty() ? figure.name() : Translation.title(part));
    }

    private static LineChart inOne(List<Captioned> figures, List<Text> titles, Table data) {
        List<LineChart> charts = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            if (!(figures.get(i).figure() instanceof LineChart chart)) {
                throw InputException.of(
                        "{0} has no curves, so it can only be a panel",
                        InputException.quote(titles.get(i).toString()));
            } else if (i > 0 && !kind(chart).equals(kind(charts.get(0)))) {
                throw InputException.of(
                        "{0} shows {1} against {2}, and {3} shows {4} against {5}; one chart needs the same units on both axes, so use panels",
                        InputException.quote(titles.get(i).toString()),
                        chart.y().title(),
                        chart.x().title(),
                        InputException.quote(titles.get(0).toString()),
                        charts.get(0).y().title(),
                        charts.get(0).x().title());
            }
            Text title = titles.get(i);
            Translator translator = figures.get(i).translator();
            boolean single = chart.series().size() == 1;
            int first = charts.stream()
                    .flatMap(one -> one.series().stream())
                    .mapToInt(one -> one.style() + 1)
                    .max()
                    .orElse(0);
            charts.add(chart.restyled(
                    style -> first + style,
                    name -> single || name.isEmpty() ? title : title.plus(": ").plus(name.in(translator))));
        }
        // Where one design is invalid, another's curve goes on, so no stretch is hatched or shaded for all.
        return new LineChart(
                joined(charts.stream().map(LineChart::x).toList()),
                joined(charts.stream().map(LineChart::y).toList()),
                charts.stream().flatMap(chart -> chart.series().stream()).toList(),
                charts.stream()
                        .flatMap(chart -> chart.markers().stream())
                        .filter(marker -> marker.kind() != Marker.Kind.CURRENT)
                        .toList(),
                List.of(),
                charts.get(0).mode(),
                data,
                point -> Optional.empty());
    }

    private static List<Object> kind(LineChart chart) {
        return List.of(chart.x().unit(), chart.x().categories(), chart.y().unit(), chart.mode());
    }

    private static Axis joined(List<Axis> axes) {
        Axis first = axes.get(0);
        Span span = new Span(
                axes.stream().mapToDouble(axis -> axis.span().from()).min().orElseThrow(),
                axes.stream().mapToDouble(axis -> axis.span().to()).max().orElseThrow());
        return new Axis(
                first.title(),
                first.unit(),
                span,
                first.categories(),
                axes.stream().allMatch(Axis::logarithmic),
                first.inverted());
    }

    /** The figures' tables one below the other, each under its own headings. */
    private static Table data(List<String> names, List<Captioned> figures) {
        List<Table> tables = figures.stream().map(Figure::data).toList();
        List<String> header = Stream.concat(
                        Stream.of("figure"), tables.stream().flatMap(table -> table.header().stream()))
                .distinct()
                .toList();
        return new Table(
                header,
                sink -> IntStream.range(0, tables.size())
                        .forEach(i -> tables.get(i).rows().forEach(own -> {
                            List<Cell> row = new ArrayList<>(Collections.nCopies(header.size(), Cell.EMPTY));
                            IntStream.range(0, own.size())
                                    .forEach(column -> row.set(
                                            header.indexOf(
                                                    tables.get(i).header().get(column)),
                                            own.get(column)));
                            row.set(0, Cell.of(names.get(i)));
                            sink.accept(row);
                        })));
    }

    @Override
    public Object setUp(Views views) {
        return List.of(views.get(Chapter.COMBINED), views.get(LAYOUT));
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        section.allowing("figures", "layout");
        return base.with(Chapter.COMBINED, section.list("figures", Entry::text, base.get(Chapter.COMBINED)))
                .with(
                        LAYOUT,
                        section.read(
                                "layout",
                                name -> ViewKeys.option(name, Layout.values(), "a layout"),
                                base.get(LAYOUT)));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        if (overrides || isSetUp(views)) {
            owner.put(
                    "combined",
                    new YamlSection()
                            .put(
                                    "figures",
                                    YamlSection.list(
                                            views.get(Chapter.COMBINED).stream().map(YamlSection::words),
                                            DumperOptions.FlowStyle.FLOW))
                            .put("layout", views.get(LAYOUT).key()));
        }
    }

    private static boolean isSetUp(Views views) {
        return !views.get(Chapter.COMBINED).isEmpty() || views.get(LAYOUT) != Layout.PANELS;
    }

    @Override
    public Map<String, Views> figures(Study study) {
        return isSetUp(study.views()) ? ViewKind.super.figures(study) : Map.of();
    }
}
