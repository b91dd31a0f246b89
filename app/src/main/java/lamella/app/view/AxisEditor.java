package lamella.app.view;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.OptionBoxes;
import lamella.app.control.Picker;
import lamella.app.control.Steps;
import lamella.app.control.WindowContext;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;
import org.controlsfx.control.RangeSlider;

/** Picks the parameter of an axis and its range: two ends on a range slider, or the options to show. */
final class AxisEditor extends HBox {
    private static final int DRAG_STEPS = 100;

    private final WindowContext context;
    private final String id;
    private final Consumer<Variation> changed;
    private final Picker<Scalar> picker;
    private Consumer<Variation> follower = variation -> {};
    private List<Object> builtFor = List.of();
    private boolean quiet;

    AxisEditor(WindowContext context, String id, String caption, Consumer<Scalar> chosen, Consumer<Variation> changed) {
        this.context = context;
        this.id = id;
        this.changed = changed;
        getStyleClass().add("row");
        picker = new Picker<Scalar>(
                        id,
                        caption.length() == 1
                                ? Message.of("Parameter on the {0} axis", caption)
                                : "Parameter that is sought",
                        Scalar::label,
                        chosen)
                .wide(10);
        getChildren().addAll(Controls.caption(caption), picker);
    }

    void show(Study study, Variation variation) {
        picker.show(Bar.scalars(study.model()), variation.parameter());
        Variation resolved = variation.kind() == Variation.Kind.AROUND ? variation.resolved(study.design()) : variation;
        List<Object> needs = List.of(
                study.model(),
                variation.parameter(),
                study.display(),
                variation.parameter() instanceof Choice<?> ? Variation.all(variation.parameter(), study.design()) : "");
        if (!needs.equals(builtFor)) {
            builtFor = needs;
            getChildren().remove(2, getChildren().size());
            if (variation.parameter() instanceof Choice<?> choice) {
                OptionBoxes boxes =
                        new OptionBoxes(id + "-options", choice, study.design(), variation.listed(), changed);
                follower = now -> boxes.show(now.listed());
                getChildren().add(boxes);
            } else {
                addRange((Quantity) variation.parameter(), resolved, study.display());
            }
        }
        follower.accept(resolved);
    }

    private void addRange(Quantity quantity, Variation first, Display display) {
        AtomicReference<Variation> current = new AtomicReference<>(first);
        Supplier<Variation> now = () -> Objects.requireNonNull(current.get());
        BiConsumer<Double, Double> set = (from, to) -> changed.accept(Variation.range(
                quantity,
                now.get().kind() == Variation.Kind.LOGARITHMIC && Math.min(from, to) > 0
                        ? Variation.Kind.LOGARITHMIC
                        : Variation.Kind.EVEN,
                from,
                to,
                0));
        Field from = endField(
                "from",
                quantity,
                text -> set.accept(
                        Steps.read(quantity, text, display), now.get().to()));
        Field to = endField("to", quantity, text -> set.accept(now.get().from(), Steps.read(quantity, text, display)));
        RangeSlider range = Controls.named(
                new RangeSlider(), id + "-range", Message.of("Range of {0}", Display.inSentence(quantity.label())));
        range.setBlockIncrement(Variation.roundStep(quantity, DRAG_STEPS / 2).doubleValue());
        range.lowValueProperty()
                .addListener((property, old, low) -> dragged(
                        set,
                        Steps.snap(quantity, low.doubleValue(), DRAG_STEPS),
                        now.get().to()));
        range.highValueProperty()
                .addListener((property, old, high) ->
                        dragged(set, now.get().from(), Steps.snap(quantity, high.doubleValue(), DRAG_STEPS)));
        context.followDrags(range);
        follower = variation -> {
            current.set(variation);
            from.show(Steps.text(quantity, variation.from(), display));
            to.show(Steps.text(quantity, variation.to(), display));
            if (!range.isLowValueChanging() && !range.isHighValueChanging()) {
                place(range, quantity, variation);
            }
        };
        getChildren()
                .addAll(from, range, to, Controls.caption(display.unit(quantity).symbol()));
    }

    private Field endField(String end, Quantity quantity, Consumer<String> apply) {
        Field field = new Field(
                id + "-" + end,
                Message.of(end.equals("from") ? "{0}, lower end" : "{0}, upper end", quantity.label()),
                apply);
        field.problem()
                .addListener((property, old, problem) -> context.messages().follow(problem));
        return field;
    }

    private void dragged(BiConsumer<Double, Double> set, double from, double to) {
        if (!quiet && from < to) {
            set.accept(from, to);
        }
    }

    /** The slider clamps each end by the other, so it is opened fully first. */
    private void place(RangeSlider range, Quantity quantity, Variation variation) {
        quiet = true;
        range.setMax(Math.max(quantity.sliderTo(), variation.to()));
        range.setMin(Math.min(quantity.sliderFrom(), variation.from()));
        range.setHighValue(range.getMax());
        range.setLowValue(variation.from());
        range.setHighValue(variation.to());
        quiet = false;
    }
}
