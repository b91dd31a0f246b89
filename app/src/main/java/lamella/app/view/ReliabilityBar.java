package lamella.app.view;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.engine.model.Check;
import lamella.studies.reliability.Reliability;
import lamella.studies.sweep.Target;
import lamella.studies.view.ReliabilityKind;

/** The controls of the Reliability view. */
final class ReliabilityBar extends Bar {
    ReliabilityBar(WindowContext context) {
        super(context);
        Picker<Boolean> asked = new Picker<>(
                "reliability-question",
                "The question",
                notional -> notional ? "How likely is the member to fail?" : "How likely is a check to be missed?",
                this::ask);
        asked.wide(20);
        Button laws = Controls.button("reliability-laws", "Laws of the inputs…", this::chooseLaws);
        Picker<Target> check = new Picker<>(
                "reliability-check",
                "Check whose failure counts",
                target -> target.output() == null ? "Any check" : name(target),
                target -> use(views -> {
                    Reliability old = ReliabilityKind.of(views);
                    return ReliabilityKind.with(
                            views,
                            new Reliability(old.inputs(), old.correlations(), (Check) target.output(), old.samples()));
                }));
        getChildren().addAll(asked, laws, check.wide(11));
        Runnable show = () -> {
            Reliability question = ReliabilityKind.of(session.views());
            asked.show(List.of(true, false), question.isNotional());
            Controls.show(laws, !question.isNotional());
            check.show(
                    Target.all(session.study().model()).stream()
                            .filter(Target::isUtilisation)
                            .toList(),
                    new Target(question.check()));
        };
        session.follow(study -> List.of(ReliabilityKind.of(study.views()), study.model()), parts -> show.run());
        // The second question stands only once its dialog has given it laws.
        asked.valueProperty()
                .addListener((property, old, now) -> Platform.runLater(() -> {
                    if (!asked.isShowing()) {
                        show.run();
                    }
                }));
        asked.setOnHidden(event -> Platform.runLater(show));
    }

    private void ask(boolean notional) {
        if (notional) {
            use(views -> ReliabilityKind.with(views, Reliability.NOTIONAL));
        } else {
            chooseLaws();
        }
    }

    private void chooseLaws() {
        LawsDialog.show(
                context,
                ReliabilityKind.of(session.views()),
                question -> use(views -> ReliabilityKind.with(views, question)));
    }
}
