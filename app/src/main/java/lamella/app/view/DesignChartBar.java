package lamella.app.view;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.optimise.DesignChart;
import lamella.studies.optimise.Objective;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;
import lamella.studies.view.DesignChartKind;

/** The controls of the Design chart view. */
final class DesignChartBar extends Bar {
    private enum Seeks {
        LEAST("Least that passes"),
        GREATEST("Greatest that passes"),
        BEST("Of the best design");

        private final String label;

        Seeks(String label) {
            this.label = label;
        }
    }

    /** How many values a range starts with: its ends and its middle. */
    private static final int FOR_ALL = 3;

    DesignChartBar(WindowContext context) {
        super(context);
        AxisEditor x = new AxisEditor(
                context,
                "chart-x",
                "x",
                parameter -> edit(chart -> across(chart, all(parameter))),
                range -> edit(chart -> across(chart, range)));
        Picker<Seeks> seeks = new Picker<Seeks>(
                        "chart-seeks",
                        "What is sought at each point",
                        kind -> kind.label,
                        kind -> edit(chart -> answering(chart, seeking(kind, chart))))
                .wide(12);
        AxisEditor sought = new AxisEditor(
                context,
                "chart-sought",
                "of",
                parameter -> edit(chart -> answering(chart, passing(sought(parameter), chart))),
                range -> edit(chart -> answering(chart, passing(range, chart))));
        Picker<DesignChart.Answer> shown = new Picker<DesignChart.Answer>(
                        "chart-shown",
                        "What is shown of the best design",
                        DesignChartBar::name,
                        answer -> edit(chart -> answering(chart, answer)))
                .wide(16);
        MembersEditor family = new MembersEditor(
                this,
                "chart-family",
                views -> chart(views).members(),
                (views, members) -> DesignChartKind.with(views, chart(views).with(members)));
        CheckBox map = Controls.named(new CheckBox(Words.say("As a map")), "chart-map", "As a map");
        map.setOnAction(event -> edit(chart -> asMap(chart, map.isSelected())));
        Button all = Controls.button("chart-for-all", "For all…", this::editForAll);
        Controls.explain(all, () -> "A design passes only if it passes for every one of these values.");
        getChildren().addAll(x, Controls.captioned("y", seeks), sought, shown, family, map, all);
        session.follow(
                study -> List.of(study.views(), study.model(), study.display(), Choices.of(study.design())), parts -> {
                    Study study = session.study();
                    DesignChart chart;
                    try {
                        chart = chart(study.views());
                    } catch (InputException none) {
                        setDisable(true); // the chart's place says why
                        return;
                    }
                    setDisable(false);
                    x.show(study, chart.x());
                    family.show(study, chart.x().parameter());
                    map.setSelected(chart.isMap());
                    Controls.show(map, chart.members().variation() != null);
                    all.setText(Words.say(
                            chart.forAll().isEmpty()
                                    ? "For all…"
                                    : Message.of(
                                            "For all ({0})…", chart.forAll().size())));
                    Controls.show(sought, chart.answer() instanceof DesignChart.Passing);
                    Controls.show(shown, !(chart.answer() instanceof DesignChart.Passing));
                    if (chart.answer() instanceof DesignChart.Passing passing) {
                        seeks.show(List.of(Seeks.values()), passing.least() ? Seeks.LEAST : Seeks.GREATEST);
                        sought.show(study, passing.sought());
                    } else {
                        seeks.show(List.of(Seeks.values()), Seeks.BEST);
                        shown.show(ofTheBest(study), chart.answer());
                    }
                });
    }

    private DesignChart chart(Views views) {
        return DesignChartKind.of(views, session.design());
    }

    private void edit(UnaryOperator<DesignChart> change) {
        use(views -> DesignChartKind.with(views, change.apply(chart(views))));
    }

    private Variation sought(Scalar parameter) {
        if (parameter instanceof Quantity size) {
            return DesignChartKind.sought(size, session.design());
        }
        throw new InputException(Message.of(
                "{0} is a choice, whose options have no order; choose a size, or the best design", parameter.label()));
    }

    private static DesignChart.Answer passing(Variation sought, DesignChart chart) {
        return new DesignChart.Passing(
                sought, !(chart.answer() instanceof DesignChart.Passing before) || before.least());
    }

    /** Choosing the other's parameter swaps what is sought with the x axis. */
    private DesignChart across(DesignChart chart, Variation x) {
        boolean taken = chart.answer() instanceof DesignChart.Passing passing
                && passing.sought().parameter().equals(x.parameter());
        return chart.across(x).with(taken ? passing(sought(chart.x().parameter()), chart) : chart.answer());
    }

    private DesignChart answering(DesignChart chart, DesignChart.Answer answer) {
        boolean taken = answer instanceof DesignChart.Passing passing
                && passing.sought().parameter().equals(chart.x().parameter());
        return chart.across(taken && chart.answer() instanceof DesignChart.Passing before ? before.sought() : chart.x())
                .with(answer);
    }

    /** A few curves of a number become the whole range between them. */
    private static DesignChart asMap(DesignChart chart, boolean map) {
        Variation family = chart.members().variation();
        return family != null && family.parameter() instanceof Quantity number && family.from() < family.to()
                ? chart.with(Members.of(Variation.range(number, Variation.Kind.EVEN, family.from(), family.to(), 0)))
                        .asMap(map)
                : chart.asMap(map);
    }

    private void editForAll() {
        VariablesDialog.showOptional(
                context,
                "Pass for all of these",
                chart(session.views()).forAll(),
                (parameter, design) -> Variation.all(parameter, design).counted(FOR_ALL),
                all -> edit(chart -> chart.passingFor(all)));
    }

    private DesignChart.Answer seeking(Seeks kind, DesignChart chart) {
        if (kind == Seeks.BEST) {
            return new DesignChart.BestOutput(
                    session.views().search().objectives().get(0).maximising(false));
        }
        DesignChart.Answer before = chart.answer() instanceof DesignChart.Passing
                ? chart.answer()
                : chart(Views.about(session.design())).answer();
        return new DesignChart.Passing(((DesignChart.Passing) before).sought(), kind == Seeks.LEAST);
    }

    private static List<DesignChart.Answer> ofTheBest(Study study) {
        return Stream.<DesignChart.Answer>concat(
                        study.views().search().variables().stream()
                                .flatMap(variable -> variable.parameter() instanceof Quantity size
                                        ? Stream.of(new DesignChart.BestSize(size))
                                        : Stream.empty()),
                        Objective.all(study.model()).stream().map(DesignChart.BestOutput::new))
                .toList();
    }

    private static String name(DesignChart.Answer answer) {
        return answer instanceof DesignChart.BestSize size
                ? size.size().label()
                : ((DesignChart.BestOutput) answer).output().label();
    }
}
