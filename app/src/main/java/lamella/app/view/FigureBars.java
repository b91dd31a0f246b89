package lamella.app.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.engine.model.Drawing;
import lamella.engine.model.Profile;
import lamella.engine.quantity.Spelling;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.view.Switches;

/** The controls of the Profiles and Drawing views. */
final class FigureBars extends Bar {
    static final ViewTab DRAWING = new ViewTab() {
        @Override
        public Node bar(WindowContext context, Supplier<Figure> onScreen) {
            return drawing(context);
        }

        @Override
        public boolean isOffered(Study study) {
            return !study.model().drawings().isEmpty();
        }

        @Override
        public boolean lightsUp() {
            return true;
        }
    };

    private FigureBars(WindowContext context) {
        super(context);
    }

    static Bar profiles(WindowContext context) {
        FigureBars bar = new FigureBars(context);
        Picker<Profile> picker = new Picker<Profile>(
                        "profile",
                        "Profile",
                        Profile::label,
                        profile -> bar.use(views -> views.withProfile(profile.key(), views.compared())))
                .wide(22);
        MembersEditor family = new MembersEditor(
                bar, "compared", Views::compared, (views, members) -> views.withProfile(views.profile(), members));
        bar.getChildren().addAll(Controls.captioned("show", picker), family);
        bar.session.follow(
                study -> List.of(study.views(), study.model(), study.display(), Choices.of(study.design())), parts -> {
                    Study study = bar.session.study();
                    picker.show(
                            study.model().profiles(),
                            Spelling.find(study.views().profile(), study.model().profiles(), Profile::key)
                                    .orElse(null));
                    family.show(study, null);
                });
        return bar;
    }

    private static Bar drawing(WindowContext context) {
        FigureBars bar = new FigureBars(context);
        Picker<Drawing> picker = new Picker<Drawing>(
                        "drawing",
                        "Drawing",
                        Drawing::label,
                        drawing -> bar.use(views -> views.withDrawing(drawing.key())))
                .wide(22);
        bar.getChildren()
                .addAll(
                        Controls.captioned("show", picker),
                        Controls.caption("Point at a slider to light up its dimension."));
        bar.session.follow(
                study -> List.of(study.views().drawing(), study.model(), Choices.of(study.design())), parts -> {
                    Study study = bar.session.study();
                    Optional<Drawing> shown = study.with(Switches.drawn(study)).drawing();
                    // Another scheme's parts would bury this one's.
                    picker.show(
                            study.model().drawings().stream()
                                    .filter(one -> shown.equals(Optional.of(one))
                                            || study.model()
                                                    .partOf(one)
                                                    .map(part -> part.countsIn(study.design()))
                                                    .orElse(true))
                                    .toList(),
                            shown.orElse(null));
                });
        return bar;
    }
}
