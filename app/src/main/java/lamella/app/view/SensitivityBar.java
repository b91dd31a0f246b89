package lamella.app.view;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.Views;
import lamella.studies.sweep.Target;

/** The controls of the Sensitivity view. */
final class SensitivityBar extends Bar {
    private static final List<Integer> SAMPLES = List.of(256, 1024, 4096, 16_384, 65_536, 262_144);

    SensitivityBar(WindowContext context) {
        super(context);
        Picker<Sensitivity.Method> method = new Picker<Sensitivity.Method>(
                        "method",
                        "Kind of chart",
                        SensitivityBar::name,
                        chosen -> edit(spec -> new Sensitivity(spec.inputs(), spec.target(), chosen, spec.samples())))
                .wide(9.5);
        Button inputs = Controls.button(
                "sensitivity-inputs",
                "Inputs…",
                () -> VariablesDialog.show(
                        context,
                        "Inputs to study",
                        session.views().sensitivity().inputs(),
                        Views::usualInput,
                        chosen -> edit(spec -> new Sensitivity(chosen, spec.target(), spec.method(), spec.samples()))));
        Picker<Target> output = targetPicker(
                "sensitivity-output",
                "Output to study",
                (views, target) -> views.with(new Sensitivity(
                        views.sensitivity().inputs(),
                        target,
                        views.sensitivity().method(),
                        views.sensitivity().samples())));
        Picker<Integer> samples = new Picker<Integer>(
                        "samples",
                        "Number of base samples",
                        count -> Numbers.count(count),
                        count -> edit(spec -> new Sensitivity(spec.inputs(), spec.target(), spec.method(), count)))
                .wide(7.5);
        HBox sampling = Controls.captioned("samples", samples);
        getChildren().addAll(method, inputs, Controls.captioned("of", output), sampling);
        session.follow(study -> List.of(study.views().sensitivity(), study.model()), parts -> {
            Sensitivity spec = session.views().sensitivity();
            method.show(List.of(Sensitivity.Method.values()), spec.method());
            inputs.setText(Words.say(Message.of("Inputs ({0})…", spec.inputs().size())));
            output.show(Target.all(session.study().model()), spec.target());
            samples.show(
                    Stream.concat(SAMPLES.stream(), Stream.of(spec.samples()))
                            .distinct()
                            .sorted()
                            .toList(),
                    spec.samples());
            Controls.show(sampling, spec.method() == Sensitivity.Method.SOBOL);
        });
    }

    private static String name(Sensitivity.Method method) {
        return switch (method) {
            case TORNADO -> "Tornado";
            case SPIDER -> "Spider";
            case SOBOL -> "Sobol indices";
        };
    }

    private void edit(UnaryOperator<Sensitivity> change) {
        session.editViews(views -> views.with(change.apply(views.sensitivity())));
    }
}
