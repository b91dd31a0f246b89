package lamella.app.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.study.Views;

/** The controls of the Optimise view: what may vary, what to minimise, and at what rates. */
final class OptimiseBar extends Bar {
    OptimiseBar(WindowContext context) {
        super(context);
        Button vary = Controls.button(
                "optimise-vary",
                "Vary…",
                () -> VariablesDialog.show(
                        context,
                        "What may vary",
                        session.views().search().variables(),
                        Views::usualVariable,
                        chosen -> edit(search ->
                                new Search(chosen, search.objectives(), search.allowRuleBreaks(), search.rates()))));
        Picker<Objective> first = new Picker<Objective>(
                        "minimise",
                        "Objective to minimise",
                        OptimiseBar::name,
                        objective -> minimise(Stream.concat(
                                Stream.of(objective),
                                session.views().search().objectives().stream().skip(1))))
                .wide(11.5);
        Picker<Optional<Objective>> second = new Picker<Optional<Objective>>(
                        "minimise-also",
                        "Second objective, for a Pareto front",
                        objective -> objective.map(OptimiseBar::name).orElse("nothing else"),
                        objective -> minimise(Stream.concat(
                                Stream.of(session.views().search().objectives().get(0)), objective.stream())))
                .wide(11.5);
        CheckBox rules = Controls.named(
                new CheckBox("Allow broken detailing rules"), "allow-rule-breaks", "Allow broken detailing rules");
        rules.setOnAction(event -> edit(
                search -> new Search(search.variables(), search.objectives(), rules.isSelected(), search.rates())));
        Button rates = Controls.button("rates", "Rates…", this::editRates);
        getChildren()
                .addAll(vary, Controls.captioned("minimise", first), Controls.captioned("and", second), rates, rules);
        session.follow(study -> List.of(study.views().search(), study.model()), parts -> {
            Search search = session.views().search();
            List<Objective> all = Objective.all(session.study().model());
            vary.setText("Vary (" + search.variables().size() + ")…");
            first.show(all, search.objectives().get(0));
            second.show(
                    Stream.concat(
                                    Stream.of(Optional.<Objective>empty()),
                                    all.stream()
                                            .filter(one -> !one.equals(
                                                    search.objectives().get(0)))
                                            .map(Optional::of))
                            .toList(),
                    search.objectives().stream().skip(1).findFirst());
            rules.setSelected(search.allowRuleBreaks());
            Controls.show(rates, all.stream().anyMatch(objective -> objective.kind() == Objective.Kind.COST));
        });
    }

    private static String name(Objective objective) {
        return objective.kind() == Objective.Kind.OUTPUT ? name(objective.target()) : objective.label();
    }

    private void minimise(Stream<Objective> objectives) {
        List<Objective> distinct = objectives.distinct().toList();
        edit(search -> new Search(search.variables(), distinct, search.allowRuleBreaks(), search.rates()));
    }

    private void edit(UnaryOperator<Search> change) {
        session.editViews(views -> views.with(change.apply(views.search())));
    }

    private void editRates() {
        Form form = context.form("Unit rates")
                .say(
                        "These rates are indicative round figures. Put in your own before you rely on a cost or a carbon figure.");
        AtomicReference<Rates> edited =
                new AtomicReference<>(session.views().search().rates());
        for (Rates.Rate rate : Rates.Rate.values()) {
            form.line(
                    rate.label(),
                    form.field(
                            "rate-" + rate.key(),
                            rate.label(),
                            Unit.NONE.exact(session.views().search().rates().get(rate)),
                            text -> edited.updateAndGet(rates -> rates.with(rate.key(), text, Notation.UNKNOWN))),
                    Controls.caption(rate.unit()));
        }
        form.ask(
                "Apply",
                () -> edit(search -> new Search(
                        search.variables(),
                        search.objectives(),
                        search.allowRuleBreaks(),
                        Objects.requireNonNull(edited.get()))));
    }
}
