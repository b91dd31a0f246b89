package lamella.app.view;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.view.Switches;

/** The controls above a view. They wrap when the window is narrow. */
abstract class Bar extends FlowPane {
    final WindowContext context;
    final Session session;

    Bar(WindowContext context) {
        this.context = context;
        session = context.session();
        getStyleClass().add("bar");
    }

    /** Edits the views. A parameter or an output that a switch has turned off is drawn all the same; see {@link Switches}. */
    void use(UnaryOperator<Views> change) {
        context.attempt(() -> session.edit(study -> Switches.allowed(study.with(change.apply(study.views())))));
    }

    /** All the values of a parameter that it could take once it were in use. */
    Variation all(Scalar parameter) {
        return Variation.all(parameter, session.design().using(parameter));
    }

    static List<Scalar> scalars(Model model) {
        return model.parameters().stream()
                .filter(Scalar.class::isInstance)
                .map(Scalar.class::cast)
                .toList();
    }

    /** The parameters that can take any value and are in use, with those that are {@code chosen} already. */
    static List<Quantity> numbers(Design design, Collection<Quantity> chosen) {
        return design.model().parameters().stream()
                .flatMap(parameter -> parameter instanceof Quantity number
                                && !number.isWhole()
                                && (design.uses(number) || chosen.contains(number))
                        ? Stream.of(number)
                        : Stream.empty())
                .toList();
    }

    /** A parameter's box in a list of a dialog. */
    static CheckBox tick(String id, Parameter parameter, boolean isTicked) {
        CheckBox box = Controls.named(new CheckBox(Words.say(parameter.label())), id, parameter.label());
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setStyle("-fx-pref-width: 18em;");
        box.setSelected(isTicked);
        return box;
    }

    /** Checks and values can share a label, so a value's has its unit or symbol after it. */
    static Object name(Target target) {
        if (target.isUtilisation()) {
            return target.output() == null
                    ? target.label()
                    : Message.of("Check: {0}", Display.inSentence(target.label()));
        }
        return target.label();
    }

    Picker<Target> targetPicker(String id, String name, BiFunction<Views, Target, Views> change) {
        return new Picker<Target>(id, name, Bar::name, target -> use(views -> change.apply(views, target))).wide(14);
    }
}
