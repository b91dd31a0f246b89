package lamella.app.sliders;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.FlowPane;
import lamella.app.control.WindowContext;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Study;

/** A few sliders side by side, for a presentation. It is empty at other times. */
public final class SliderStrip extends FlowPane {
    private final WindowContext context;
    private final Supplier<List<String>> keys;
    private final Rows rows;

    public SliderStrip(WindowContext context, Supplier<List<String>> keys) {
        this.context = context;
        this.keys = keys;
        rows = new Rows(context);
        getStyleClass().add("slider-strip");
        context.session().follow(study -> refresh());
        context.appearance().presenting().addListener((property, was, is) -> refresh());
    }

    public void refresh() {
        Study study = context.session().study();
        List<String> wanted = context.appearance().presenting().get() ? keys.get() : List.of();
        rows.fill(
                this,
                wanted.stream()
                        .flatMap(key -> Spelling.find(key, study.model().inputs(), Parameter::key).stream())
                        .filter(study.design()::uses)
                        .toList(),
                study);
    }
}
