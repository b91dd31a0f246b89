package lamella.app.sliders;

import java.util.List;
import javafx.scene.control.Slider;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.studies.study.Study;

/** A choice as a list. Numbers-like choices, such as the grade, also get a slider to drag through. */
final class ChoiceRow extends ParameterRow {
    /** With more options than this, dragging through them beats picking. */
    private static final int MANY = 7;

    private final Picker<Option> picker;
    private final Slider slider = new Slider();
    private boolean quiet;

    ChoiceRow(WindowContext context, Choice<?> choice) {
        super(context, choice);

        picker = new Picker<Option>("choice-" + choice.key(), choice.label(), Option::label, this::choose);
        picker.setAccessibleHelp(help());
        boolean lengthy = choice.options().stream()
                .anyMatch(option -> Words.say(option.label()).length() > 15);
        getChildren().addAll(lengthy ? List.of(label, Controls.growing(picker)) : List.of(beside(picker.wide(10.6))));
        if (choice.options().size() > MANY) {
            Controls.named(slider, "slider-" + choice.key(), choice.label());
            slider.setBlockIncrement(1);
            slider.valueProperty().addListener((property, old, now) -> {
                if (!quiet) {
                    choose(picker.getItems().get((int) Math.round(now.doubleValue())));
                }
            });
            context.followDrags(slider);
            getChildren().add(slider);
        }
    }

    private Choice<?> choice() {
        return (Choice<?>) parameter();
    }

    private void choose(Option option) {
        session.set(choice(), choice().options().indexOf(option));
    }

    @Override
    void show(Study study) {
        super.show(study);
        Choice<?> choice = choice();
        Option current = study.design().option(choice);
        List<? extends Option> offered = choice.options().stream()
                .filter(option -> option.equals(current)
                        || study.design().refusal(choice, option).isEmpty())
                .toList();
        picker.show(offered, current);
        quiet = true;
        slider.setMax(offered.size() - 1);
        slider.setValue(offered.indexOf(current));
        quiet = false;
    }
}
