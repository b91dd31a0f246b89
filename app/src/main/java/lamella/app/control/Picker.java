package lamella.app.control;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells of a user's choice, and keeps quiet when it is only being kept up to date. */
public final class Picker<T> extends ComboBox<T> {
    private static final double WIDEST = 24;

    /** After a pause this long, typing starts a new search. */
    private static final long PAUSE_NANOSECONDS = 1_200_000_000L;

    private String typed = "";
    private long typedAt;
    private boolean quiet;
    private @Nullable T last;

    public Picker(String id, Object name, Function<T, Object> label, Consumer<T> chosen) {
        Controls.named(this, id, name);
        setConverter(Controls.converter(label));
        setVisibleRowCount(16);
        Controls.explain(this, () -> getValue() == null ? name : Message.of("{0}: {1}", name, label.apply(getValue())));
        // Arrowing through an open list must not act on every item on the way.
        addEventFilter(KeyEvent.KEY_PRESSED, this::filterKeys);
        addEventFilter(KeyEvent.KEY_TYPED, this::find);
        Runnable tell = () -> {
            T value = getValue();
            if (value != null && !isShowing() && !value.equals(last)) {
                last = value;
                if (!quiet) {
                    chosen.accept(value);
                }
            }
        };
        valueProperty().addListener((property, old, now) -> tell.run());
        showingProperty().addListener((property, was, is) -> tell.run());
    }

    public void show(List<? extends T> items, @Nullable T selected) {
        quiet = true;
        if (!getItems().equals(items)) {
            setItems(FXCollections.observableArrayList(items));
        }
        setValue(selected);
        last = selected;
        quiet = false;
    }

    /** The usual skin builds and styles its hidden list at once, which delays the start for a panel of pickers. */
    @Override
    protected Skin<?> createDefaultSkin() {
        ComboBoxListViewSkin<T> skin = new ComboBoxListViewSkin<>(this);
        skin.getChildren().remove(skin.getPopupContent());
        skin.getPopupContent().addEventFilter(KeyEvent.KEY_PRESSED, this::filterKeys);
        skin.getPopupContent().addEventFilter(KeyEvent.KEY_TYPED, this::find);
        return skin;
    }

    private void filterKeys(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && isShowing()) {
            setValue(last);
        } else if (event.getCode() == KeyCode.SPACE && isTyping()) {
            event.consume(); // it parts two words, and must not close the list
        }
    }

    private boolean isTyping() {
        return isShowing() && !typed.isEmpty() && System.nanoTime() - typedAt < PAUSE_NANOSECONDS;
    }

    /** Opens the list at the first item that starts with what is typed, or else has all its words. Enter chooses it. */
    private void find(KeyEvent event) {
        String letter = event.getCharacter();
        if (event.isShortcutDown() || event.isAltDown() || !letter.matches(isTyping() ? "\\P{Cc}" : "[\\p{L}\\d]")) {
            return;
        }
        event.consume();
        typed = (isTyping() ? typed : "") + letter;
        typedAt = System.nanoTime();
        show();
        Function<T, String> name = item -> Spelling.fold(getConverter().toString(item));
        getItems().stream()
                .filter(item -> Stream.of(typed.split(" ", -1))
                        .allMatch(word -> name.apply(item).contains(Spelling.fold(word))))
                .min(Comparator.comparing(item -> !name.apply(item).startsWith(Spelling.fold(typed))))
                .ifPresent(item -> {
                    setValue(item);
                    if (getSkin() instanceof ComboBoxListViewSkin<?> skin
                            && skin.getPopupContent() instanceof ListView<?> list) {
                        list.scrollTo(Math.max(0, getItems().indexOf(item) - 2));
                    }
                });
    }

    /** Sets the usual width in ems, so that it grows with the type. A long choice widens it, up to a point. */
    public Picker<T> wide(double ems) {
        styleProperty()
                .bind(Bindings.createStringBinding(
                        () -> "-fx-pref-width: "
                                + Math.max(
                                        ems,
                                        Math.min(
                                                WIDEST,
                                                Math.rint(2.6
                                                        + 0.55
                                                                * getConverter()
                                                                        .toString(getValue())
                                                                        .length())))
                                + "em;",
                        valueProperty()));
        return this;
    }
}
