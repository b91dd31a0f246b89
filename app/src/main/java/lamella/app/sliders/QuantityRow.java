package lamella.app.sliders;

import java.math.BigDecimal;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Island;
import lamella.app.control.Steps;
import lamella.app.control.WindowContext;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.optimise.LeastPassing;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;

/** A slider with its exact field, and buttons to play it, to find the least value that passes, and to reset it. */
final class QuantityRow extends ParameterRow {
    private static final int DRAG_STEPS = 120;
    private static final int KEY_STEPS = 60;
    private static final PseudoClass PLAYING = PseudoClass.getPseudoClass("playing");

    private final WindowContext context;
    private final Slider slider;
    private final Field field;
    private final Label unit = Controls.styled(new Label(), "unit");
    private boolean quiet;

    QuantityRow(WindowContext context, Quantity quantity, Player player) {
        super(context, quantity);
        this.context = context;
        String key = quantity.key();
        String name = Display.inSentence(quantity.label());
        slider = Controls.named(
                new Slider(quantity.sliderFrom(), quantity.sliderTo(), quantity.initial()),
                "slider-" + key,
                quantity.label());
        slider.setAccessibleHelp(help());
        slider.setBlockIncrement(Variation.roundStep(quantity, KEY_STEPS).doubleValue());
        slider.setPrefWidth(60);
        slider.valueProperty().addListener((property, old, now) -> {
            if (!quiet) {
                session.set(quantity(), Steps.snap(quantity, now.doubleValue(), DRAG_STEPS));
            }
        });
        context.followDrags(slider);
        field = new Field(
                "field-" + key,
                Message.of("{0}, exact value", quantity.label()),
                text -> session.edit(study -> LinkRow.enter(study, quantity(), text)));
        Controls.explain(
                field,
                () -> "A number, arithmetic such as 24/2 - 0,4, or = and a formula of other parameters to follow.");
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
        Button play = Controls.icon(
                "play-" + key, "play", Message.of("Play {0} through its range", name), () -> player.toggle(quantity()));
        player.playing().addListener((property, old, now) -> play.pseudoClassStateChanged(PLAYING, now.equals(key)));
        HBox tools = Controls.styled(Controls.row(Controls.growing(new Island(slider)), play), "tools");
        if (!session.study().model().checks().isEmpty()) {
            Button least = Controls.icon(
                    "least-" + key, "least", Message.of("Set the least {0} that passes", name), this::findLeast);
            least.disableProperty().bind(session.secret().isNotEqualTo(Lessons.Secret.NONE));
            tools.getChildren().add(least);
        }
        quantity.suggestion()
                .ifPresent(value -> tools.getChildren()
                        .add(Controls.icon(
                                "suggest-" + key,
                                "suggest",
                                Message.of("Use the {0}", Display.inSentence(value.label())),
                                () -> suggest(value))));
        tools.getChildren()
                .add(Controls.icon(
                        "reset-" + key,
                        "reset",
                        Message.of("Reset {0} to its value when the study was opened", name),
                        () -> {
                            Design opened = session.designAtOpening();
                            // The sheet may have been edited since.
                            session.set(
                                    quantity(),
                                    opened.model().inputs().contains(quantity())
                                            ? opened.get(quantity())
                                            : quantity.initial());
                            field.reset();
                        }));
        getChildren()
                .addAll(
                        beside(new Island(field), unit),
                        tools,
                        Controls.named(field.problemLabel(), "problem-" + key, Message.of("Problem with {0}", name)));
    }

    @Override
    void show(Study study) {
        super.show(study);
        double value = study.design().get(quantity());
        field.show(Steps.text(quantity(), value, study.display()));
        unit.setText(study.display().unit(quantity()).symbol());
        quiet = true;
        slider.setValue(value);
        quiet = false;
    }

    private void nudge(KeyEvent event) {
        if ((event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) && field.commit()) {
            BigDecimal step = Variation.roundStep(quantity(), KEY_STEPS);
            double next = BigDecimal.valueOf(session.design().get(quantity()))
                    .add(event.getCode() == KeyCode.UP ? step : step.negate())
                    .doubleValue();
            if (quantity().allows(next)) {
                session.set(quantity(), next);
            }
            event.consume();
        }
    }

    private void findLeast() {
        Design design = session.design();
        Quantity asked = quantity();
        Display display = session.study().display();
        context.activity().start(job -> LeastPassing.of(design, asked, job), least -> {
            String name = Display.inSentence(quantity().label());
            if (!design.equals(session.design())) {
                context.messages()
                        .tell(Message.of(
                                "The design changed during the search for the least {0}, so nothing was set.", name));
            } else if (least.isEmpty()) {
                context.messages()
                        .warn(Message.of(
                                "No {0} from {1} to {2} makes this design pass.",
                                name,
                                display.show(quantity(), quantity().sliderFrom()),
                                display.show(quantity(), quantity().sliderTo())));
            } else {
                session.set(quantity(), least.getAsDouble());
                context.messages()
                        .tell(Message.of(
                                least.getAsDouble() == quantity().sliderFrom()
                                        ? "The least {0} that passes is {1}, the end of its slider."
                                        : "The least {0} that passes is {1}.",
                                name,
                                display.show(quantity(), least.getAsDouble())));
            }
        });
    }

    private void suggest(Value value) {
        Reading reading = new Target(value).reading(session.design(), 0);
        context.attempt(() -> {
            if (reading.absence() != null) {
                throw new InputException(reading.absence());
            }
            session.set(quantity(), Double.parseDouble(Numbers.significant(reading.y(), 4)));
        });
    }
}
