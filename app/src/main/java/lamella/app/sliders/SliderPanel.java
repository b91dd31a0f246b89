package lamella.app.sliders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.engine.model.Choice;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Study;

/** The parameters of the open model, in its groups. It is made from the model's declaration and knows none by name. */
public final class SliderPanel extends VBox {
    private final WindowContext context;
    private final Player player;
    private final List<Consumer<Study>> followers = new ArrayList<>();

    public SliderPanel(WindowContext context) {
        this.context = context;
        player = new Player(context.session());
        getStyleClass().add("slider-panel");
        AtomicReference<Model> built = new AtomicReference<>();
        context.session().follow(study -> {
            if (!study.model().equals(built.getAndSet(study.model()))) {
                build(study.model());
            }
            refresh();
        });
        context.appearance().presenting().addListener((property, was, is) -> refresh());
    }

    private void refresh() {
        followers.forEach(follower -> follower.accept(context.session().study()));
    }

    private void build(Model model) {
        followers.clear();
        getChildren().clear();
        for (Model.Group group : model.groups()) {
            VBox rows = Controls.styled(new VBox(), "rows");
            TitledPane pane = Controls.named(
                    new TitledPane(group.title(), rows), "group-" + Spelling.fold(group.title()), group.title());
            pane.setAnimated(false);
            pane.setExpanded(!group.isRare() || group.parameters().stream().anyMatch(model.leading()::contains));
            // Rows are made when they first come into view, which keeps the start quick.
            Map<Parameter, ParameterRow> made = new HashMap<>();
            Consumer<Study> follower = study -> {
                boolean presenting = context.appearance().presenting().get();
                List<Parameter> wanted = group.parameters().stream()
                        .filter(parameter -> study.design().uses(parameter)
                                && (!presenting || study.sliders().contains(parameter.key())))
                        .toList();
                Controls.show(pane, !wanted.isEmpty());
                List<ParameterRow> shown = !pane.isExpanded()
                        ? List.of()
                        : wanted.stream()
                                .map(parameter -> made.computeIfAbsent(parameter, this::row))
                                .toList();
                shown.forEach(row -> row.show(study));
                rows.getChildren().retainAll(shown); // rather than replaced, so that the focus stays
                IntStream.range(0, shown.size())
                        .filter(i -> shown.get(i).getParent() == null)
                        .forEachOrdered(i -> rows.getChildren().add(i, shown.get(i)));
            };
            pane.expandedProperty()
                    .addListener((property, was, is) ->
                            follower.accept(context.session().study()));
            followers.add(follower);
            getChildren().add(pane);
        }
    }

    private ParameterRow row(Parameter parameter) {
        if (parameter instanceof Quantity quantity) {
            return new QuantityRow(context, quantity, player);
        }
        return parameter instanceof Choice<?> choice ? new ChoiceRow(context, choice) : new ListRow(context, parameter);
    }
}
