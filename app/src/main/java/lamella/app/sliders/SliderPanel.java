package lamella.app.sliders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    /** Rows are made when they first come into view, which keeps the start quick, and are kept by what they show. */
    private final Map<String, ParameterRow> made = new HashMap<>();

    private final Map<Parameter, String> looks = new HashMap<>();
    private List<Model.Group> groups = List.of();

    public SliderPanel(WindowContext context) {
        this.context = context;
        player = new Player(context.session());
        getStyleClass().add("slider-panel");
        AtomicReference<Model> built = new AtomicReference<>();
        context.session().follow(study -> {
            if (!study.model().equals(built.getAndSet(study.model()))) {
                follow(study.model());
            }
            refresh();
        });
        context.appearance().presenting().addListener((property, was, is) -> refresh());
    }

    private void refresh() {
        followers.forEach(follower -> follower.accept(context.session().study()));
    }

    /** Most edits of a sheet leave its parameters as they were, and then the panel stays. */
    private void follow(Model model) {
        List<String> titles = titles(groups);
        groups = model.groupsWithLinks();
        looks.clear();
        model.inputs().forEach(parameter -> looks.put(parameter, look(parameter, model)));
        made.keySet().retainAll(Set.copyOf(looks.values()));
        if (!titles.equals(titles(groups))) {
            build(model);
        }
    }

    private static List<String> titles(List<Model.Group> groups) {
        return groups.stream().map(group -> group.title() + group.isRare()).toList();
    }

    /** All that a row is made from. */
    private static String look(Parameter parameter, Model model) {
        return Stream.of(
                        parameter.key(),
                        parameter.label(),
                        parameter.symbol(),
                        parameter.help(),
                        parameter.allowed(),
                        model.link(parameter).isPresent(),
                        model.checks().isEmpty(),
                        parameter instanceof Quantity number
                                ? List.of(
                                        number.unit(),
                                        number.sliderFrom(),
                                        number.sliderTo(),
                                        number.initial(),
                                        number.suggestion().map(System::identityHashCode))
                                : "")
                .toList()
                .toString();
    }

    private void build(Model model) {
        followers.clear();
        getChildren().clear();
        made.clear();
        for (int index = 0; index < groups.size(); index++) {
            int place = index;
            Model.Group group = groups.get(place);
            VBox rows = Controls.styled(new VBox(), "rows");
            TitledPane pane = Controls.named(
                    new TitledPane(group.title(), rows), "group-" + Spelling.fold(group.title()), group.title());
            pane.setAnimated(false);
            pane.setExpanded(!group.isRare() || group.parameters().stream().anyMatch(model.leading()::contains));

            Consumer<Study> follower = study -> {
                boolean presenting = context.appearance().presenting().get();
                List<Parameter> wanted = groups.get(place).parameters().stream()
                        .filter(parameter -> study.design().uses(parameter)
                                && (!presenting || study.sliders().contains(parameter.key())))
                        .toList();
                Controls.show(pane, !wanted.isEmpty());
                List<ParameterRow> shown = !pane.isExpanded()
                        ? List.of()
                        : wanted.stream()
                                .map(parameter -> row(parameter, study.model()))
                                .toList();
                shown.forEach(row -> row.show(study));
                rows.getChildren().retainAll(shown); // rather than replaced, so that the focus stays
                for (int i = 0; i < shown.size(); i++) {
                    if (rows.getChildren().indexOf(shown.get(i)) != i) {
                        rows.getChildren().remove(shown.get(i));
                        rows.getChildren().add(i, shown.get(i));
                    }
                }
            };
            pane.expandedProperty()
                    .addListener((property, was, is) ->
                            follower.accept(context.session().study()));
            followers.add(follower);
            getChildren().add(pane);
        }
    }

    private ParameterRow row(Parameter parameter, Model model) {
        ParameterRow row =
                made.computeIfAbsent(Objects.requireNonNull(looks.get(parameter)), look -> newRow(parameter, model));
        row.adopt(parameter);
        return row;
    }

    private ParameterRow newRow(Parameter parameter, Model model) {
        if (parameter instanceof Quantity quantity) {
            return model.link(quantity).isPresent()
                    ? new LinkRow(context, quantity)
                    : new QuantityRow(context, quantity, player);
        }
        return parameter instanceof Choice<?> choice ? new ChoiceRow(context, choice) : new ListRow(context, parameter);
    }
}
