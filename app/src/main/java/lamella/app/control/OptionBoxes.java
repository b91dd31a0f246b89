package lamella.app.control;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.text.Message;
import lamella.studies.sweep.Variation;
import org.controlsfx.control.CheckComboBox;

/** Ticks some of a choice's options. At least one stays ticked. */
public final class OptionBoxes extends CheckComboBox<Option> {
    private final Choice<?> choice;
    private boolean quiet;

    public OptionBoxes(String id, Choice<?> choice, Design design, List<Double> ticked, Consumer<Variation> changed) {
        this.choice = choice;
        Controls.named(this, id, Message.of("Options of {0}", choice.label()));
        setConverter(Controls.converter(Option::label));
        List<? extends Option> options = choice.options();
        IntStream.range(0, options.size())
                .filter(i -> design.refusal(choice, options.get(i)).isEmpty() || ticked.contains((double) i))
                .forEach(i -> getItems().add(options.get(i)));
        setStyle("-fx-pref-width: 14em; -fx-max-width: 14em;");
        show(ticked);
        getCheckModel().getCheckedItems().addListener((ListChangeListener<Option>) change -> {
            if (!quiet && !ticked().isEmpty()) {
                changed.accept(Variation.listed(choice, ticked()));
            } else if (!quiet && change.next() && change.wasRemoved()) {
                Option last = change.getRemoved().get(0);
                Platform.runLater(() -> getCheckModel().check(last));
            }
        });
    }

    /** As for a {@link Picker}, the hidden list is left out of the scene. */
    @Override
    protected Skin<?> createDefaultSkin() {
        Skin<?> skin = super.createDefaultSkin();
        if (getChildren().get(0) instanceof ComboBox<?> box) {
            box.skinProperty().subscribe(own -> {
                if (own instanceof ComboBoxListViewSkin<?> listed) {
                    listed.getChildren().remove(listed.getPopupContent());
                }
            });
        }
        return skin;
    }

    public List<Double> ticked() {
        return getItems().stream()
                .filter(getCheckModel()::isChecked)
                .map(option -> (double) choice.options().indexOf(option))
                .toList();
    }

    public void show(List<Double> options) {
        if (!Set.copyOf(options).equals(Set.copyOf(ticked()))) {
            quiet = true;
            getCheckModel().clearChecks();
            options.stream().map(choice::option).filter(getItems()::contains).forEach(getCheckModel()::check);
            quiet = false;
        }
    }
}
