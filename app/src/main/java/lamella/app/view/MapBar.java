package lamella.app.view;

import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.control.CheckBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.studies.study.Study;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;

/** The controls of the Map view. */
final class MapBar extends Bar {
    MapBar(WindowContext context) {
        super(context);
        AxisEditor x = axis(
                "x",
                (map, axis) -> new Plane(
                        axis,
                        axis.parameter().equals(map.y().parameter()) ? map.x() : map.y(),
                        map.target(),
                        map.byGoverning()));
        AxisEditor y = axis(
                "y",
                (map, axis) -> new Plane(
                        axis.parameter().equals(map.x().parameter()) ? map.y() : map.x(),
                        axis,
                        map.target(),
                        map.byGoverning()));
        Picker<Target> output = targetPicker(
                "map-output",
                "Output shown as colour",
                (views, target) ->
                        views.with(new Plane(views.map().x(), views.map().y(), target, false)));
        CheckBox governing = Controls.named(
                new CheckBox(Words.say("By governing check")), "map-governing", "Colour by the governing check");
        governing.setOnAction(event -> session.editViews(views -> views.with(new Plane(
                views.map().x(),
                views.map().y(),
                governing.isSelected() ? Target.GOVERNING : views.map().target(),
                governing.isSelected()))));
        getChildren().addAll(x, Controls.captioned("colour", output), y, governing);
        session.follow(
                study -> List.of(study.views().map(), study.model(), study.display(), Choices.of(study.design())),
                parts -> {
                    Study study = session.study();
                    Plane map = study.views().map();
                    x.show(study, map.x());
                    y.show(study, map.y());
                    output.show(Target.charted(study.model()), map.target());
                    governing.setSelected(map.byGoverning());
                    Controls.show(governing, !study.model().checks().isEmpty());
                });
    }

    /** Choosing the other axis's parameter swaps the two. */
    private AxisEditor axis(String name, BiFunction<Plane, Variation, Plane> change) {
        return new AxisEditor(
                context,
                "map-" + name,
                name,
                parameter -> use(views -> views.with(change.apply(views.map(), all(parameter)))),
                range -> session.editViews(views -> views.with(change.apply(views.map(), range))));
    }
}
