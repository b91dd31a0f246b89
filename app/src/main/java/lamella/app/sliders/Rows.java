package lamella.app.sliders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import lamella.app.control.WindowContext;
import lamella.engine.model.Choice;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.studies.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a panel. Each is made when it first comes into view, which keeps the start quick, and is kept by what it
 * shows, since most edits of a sheet leave its parameters as they were.
 */
final class Rows {
    private final WindowContext context;
    private final Player player;
    private final Map<String, ParameterRow> made = new HashMap<>();
    private final Map<Parameter, String> looks = new HashMap<>();
    private @Nullable Model model;

    Rows(WindowContext context) {
        this.context = context;
        player = new Player(context.session());
    }

    /** Makes these the pane's rows, and brings them up to date. Those that stay are not replaced, so that the focus stays. */
    void fill(Pane pane, List<Parameter> parameters, Study study) {

        List<ParameterRow> shown = parameters.stream()
                .map(parameter -> row(parameter, study.model()))
                .toList();
        shown.forEach(row -> row.show(study));
        if (pane.getChildren().equals(shown)) {
            return;
        }
        pane.getChildren().retainAll(shown);
        for (int i = 0; i < shown.size(); i++) {
            if (pane.getChildren().indexOf(shown.get(i)) != i) {
                pane.getChildren().remove(shown.get(i));
                pane.getChildren().add(i, shown.get(i));
            }
        }
    }

    private ParameterRow row(Parameter parameter, Model now) {
        if (!now.equals(model)) {
            model = now;
            looks.clear();
            now.inputs().forEach(input -> looks.put(input, look(input, now)));
            made.keySet().retainAll(Set.copyOf(looks.values()));
        }
        ParameterRow row =
                made.computeIfAbsent(Objects.requireNonNull(looks.get(parameter)), look -> newRow(parameter, now));
        row.adopt(parameter);
        return row;
    }

    private ParameterRow newRow(Parameter parameter, Model now) {
        if (parameter instanceof Quantity quantity) {
            return now.link(quantity).isPresent()
                    ? new LinkRow(context, quantity)
                    : new QuantityRow(context, quantity, player);
        }
        return parameter instanceof Choice<?> choice ? new ChoiceRow(context, choice) : new ListRow(context, parameter);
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
}
