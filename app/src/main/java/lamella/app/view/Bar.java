package lamella.app.view;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javafx.scene.layout.FlowPane;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Scalar;
import lamella.studies.study.Settings;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import org.jspecify.annotations.Nullable;

/** The controls above a view. They wrap when the window is narrow. */
abstract class Bar extends FlowPane {
    final WindowContext context;
    final Session session;

    Bar(WindowContext context) {
        this.context = context;
        session = context.session();
        getStyleClass().add("bar");
    }

    /** Edits the views; if that needs a parameter or an output which a switch has turned off, flips the switch. */
    void use(@Nullable Declared needed, Members members, BiFunction<Views, Design, Views> change) {
        context.attempt(() -> session.edit(study -> {
            Design design = study.design();
            boolean used = needed == null
                    || members.about(design, study.display()).stream()
                            .anyMatch(member -> member.design().uses(needed));
            Design flipped = needed == null || used ? design : design.using(needed);
            Map<String, String> flips = Settings.differences(flipped, design);
            if (!flips.isEmpty()) {
                context.messages()
                        .tell("Switched to "
                                + flips.keySet().stream()
                                        .map(study.model()::scalar)
                                        .map(choice -> Display.inSentence(choice.label()) + ": "
                                                + study.display().show(flipped, choice))
                                        .collect(Collectors.joining(", "))
                                + ".");
            }
            return study.with(flipped).with(change.apply(study.views(), flipped));
        }));
    }

    static List<Scalar> scalars(Model model) {
        return model.parameters().stream()
                .filter(Scalar.class::isInstance)
                .map(Scalar.class::cast)
                .toList();
    }

    /** Checks and values can share a label, so a value's has its unit or symbol after it. */
    static String name(Target target) {
        if (target.isUtilisation()) {
            return target.output() == null ? target.label() : "Check: " + Display.inSentence(target.label());
        }
        return target.label();
    }

    Picker<Target> targetPicker(String id, String name, BiFunction<Views, Target, Views> change) {
        return new Picker<Target>(
                        id,
                        name,
                        Bar::name,
                        target -> use(target.output(), Members.SINGLE, (views, design) -> change.apply(views, target)))
                .wide(14);
    }
}
