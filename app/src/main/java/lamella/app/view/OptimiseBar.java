package lamella.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.study.Views;

/** The controls of the Optimise view: what may vary, what to seek, and at what rates. */
final class OptimiseBar extends Bar {
    static final ViewTab TAB = new ViewTab() {
        @Override
        public Node bar(WindowContext context, Supplier<Figure> onScreen) {
            return new OptimiseBar(context);
        }

        @Override
        public Optional<RunPane> pane(WindowContext context) {
            return Optional.of(new OptimisePane(context));
        }

        @Override
        public Optional<String> reportSubject() {
            return Optional.of(
                    "The report is of the optimum. For the design on the sliders, leave the Optimise view first.");
        }
    };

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
                        chosen -> edit(search -> search.varying(chosen))));
        Picker<Objective> first =
                new Picker<Objective>("minimise", "Objective", OptimiseBar::name, objective -> choose(0, objective));
        first.setStyle("-fx-pref-width: 16em;");
        Picker<Optional<Objective>> second = new Picker<Optional<Objective>>(
                "minimise-also",
                "Second objective, for a Pareto front",
                objective -> objective.map(OptimiseBar::name).orElse("nothing else"),
                objective -> objective.ifPresentOrElse(
                        one -> choose(1, one),
                        () -> edit(search -> search.seeking(search.objectives().subList(0, 1)))));
        second.setStyle("-fx-pref-width: 16em;");
        Picker<Boolean> firstSense = sense(0);
        Picker<Boolean> secondSense = sense(1);
        Button more = Controls.button("optimise-more", "More…", this::editRest);
        getChildren()
                .addAll(
                        vary,
                        Controls.row(firstSense, first),
                        Controls.row(Controls.caption("and"), secondSense, second),
                        more);
        session.follow(study -> List.of(study.views().search(), study.model()), parts -> {
            Search search = session.views().search();
            List<Objective> all = Objective.all(session.study().model());
            vary.setText(Words.say(Message.of("Vary ({0})…", search.variables().size())));
            Objective chief = search.objectives().get(0);
            Optional<Objective> other = search.objectives().stream().skip(1).findFirst();
            first.show(all, chief.maximising(false));
            firstSense.show(List.of(false, true), chief.maximised());
            secondSense.show(
                    List.of(false, true), other.map(Objective::maximised).orElse(false));
            Controls.show(secondSense, other.isPresent());
            more.setText(Words.say(
                    search.target() < 1
                            ? Message.of("η up to {0}…", Unit.NONE.exact(search.target()))
                            : search.leastIndex() > 0
                                    ? Message.of("β from {0}…", Unit.NONE.exact(search.leastIndex()))
                                    : search.allowRuleBreaks() ? "Rules may break…" : "More…"));
            second.show(
                    Stream.concat(
                                    Stream.of(Optional.<Objective>empty()),
                                    all.stream()
                                            .filter(one -> !one.equals(chief.maximising(false)))
                                            .map(Optional::of))
                            .toList(),
                    other.map(one -> one.maximising(false)));
        });
    }

    private static Object name(Objective objective) {
        return objective.kind() == Objective.Kind.OUTPUT ? name(objective.target()) : objective.label();
    }

    private Picker<Boolean> sense(int place) {
        return new Picker<Boolean>(
                        "sense-" + place,
                        "Minimise or maximise",
                        more -> more ? "maximise" : "minimise",
                        more -> seek(
                                place,
                                session.views().search().objectives().get(place).maximising(more)))
                .wide(7.6);
    }

    /** In its usual direction, unless the user has turned that of the one before. */
    private void choose(int place, Objective objective) {
        Optional<Objective> before =
                session.views().search().objectives().stream().skip(place).findFirst();
        seek(
                place,
                before.filter(one -> !one.equals(one.usual()))
                        .map(one -> objective.maximising(one.maximised()))
                        .orElse(objective.usual()));
    }

    /** Puts an objective in a place, and drops the other if that is the same. */
    private void seek(int place, Objective objective) {
        List<Objective> objectives = new ArrayList<>(session.views().search().objectives());
        objectives.subList(place, Math.min(place + 1, objectives.size())).clear();
        objectives.removeIf(other -> other.fullKey().equals(objective.fullKey()));
        objectives.add(Math.min(place, objectives.size()), objective);
        edit(search -> search.seeking(objectives));
    }

    private void edit(UnaryOperator<Search> change) {
        session.editViews(views -> views.with(change.apply(views.search())));
    }

    private void editRest() {
        Search now = session.views().search();
        AtomicReference<Search> edited = new AtomicReference<>(now);
        Form form = context.form("Target and unit rates");
        if (!session.study().model().checks().isEmpty()) {
            form.line(
                    "Highest utilisation allowed",
                    form.field(
                            "target",
                            "Highest utilisation allowed",
                            Words.figures(Unit.NONE.exact(now.target())),
                            text -> edited.updateAndGet(
                                    search -> search.aimingAt(Words.notation().read(text, Unit.NONE)))));
            Field index = form.field(
                    "least-index",
                    "Least notional reliability index; empty for any",
                    now.leastIndex() == 0 ? "" : Words.figures(Unit.NONE.exact(now.leastIndex())),
                    text -> edited.updateAndGet(search -> search.reaching(
                            text.isBlank() ? 0 : Words.notation().read(text, Unit.NONE))));
            index.setPromptText(Words.say("any"));
            form.line("Least notional reliability index", index);
        }
        form.line(
                "",
                Controls.check(
                        "allow-rule-breaks",
                        "Allow broken detailing rules",
                        now.allowRuleBreaks(),
                        on -> edited.updateAndGet(search -> search.allowingRuleBreaks(on))));
        if (Objective.all(session.study().model()).stream()
                .anyMatch(objective -> objective.kind() == Objective.Kind.COST)) {
            for (Rates.Rate rate : Rates.Rate.values()) {
                form.line(
                        rate.label(),
                        Controls.row(
                                form.field(
                                        "rate-" + rate.key(),
                                        rate.label(),
                                        Words.figures(
                                                Unit.NONE.exact(now.rates().get(rate))),
                                        text -> edited.updateAndGet(search -> search.priced(
                                                search.rates().with(rate.key(), text, Words.notation())))),
                                Controls.caption(rate.unit())));
            }
            form.say(
                    "These rates are indicative round figures. Put in your own before you rely on a cost or a carbon figure.");
        }
        form.ask("Apply", () -> edit(search -> Objects.requireNonNull(edited.get())));
    }
}
