package lamella.app.window;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import lamella.app.control.Appearance;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.app.system.Host;
import lamella.engine.text.Message;
import lamella.studies.file.Examples;
import org.jspecify.annotations.Nullable;

/** Finds a built-in study by any words of its name or title. */
final class StudyPicker extends Button {
    private final Popup popup = new Popup();

    StudyPicker(WindowContext context, Consumer<Examples.Example> chosen) {
        Controls.named(this, "study-picker", "Open a built-in study");
        getStyleClass().add("flat");
        setMnemonicParsing(false);
        setGraphic(Controls.styled(new Region(), "icon", "search"));
        Controls.explain(
                this, () -> Message.of("Find a built-in study or lesson ({0}+K)", Words.own(Host.THIS.commandKey())));

        setOnAction(event -> open(chosen));
    }

    private void open(Consumer<Examples.Example> chosen) {
        FilteredList<Examples.Example> matches =
                FXCollections.observableArrayList(Examples.all()).filtered(example -> true);
        ListView<Examples.Example> list =
                Controls.named(Controls.styled(new ListView<>(matches), "dense"), "study-list", "Built-in studies");
        TextField search = Controls.named(new TextField(), "study-search", "Search the built-in studies");
        Runnable pick = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(example -> {
                    popup.hide();
                    chosen.accept(example);
                });
        list.setPlaceholder(new Label(Words.say("No study matches")));
        list.setFocusTraversable(false);
        list.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(Examples.@Nullable Example example, boolean empty) {
                super.updateItem(example, empty);
                setPrefWidth(0);
                setAccessibleText(example == null ? "" : Words.title(example.title()));
                setGraphic(
                        example == null
                                ? null
                                : Controls.row(
                                        Controls.growing(new Label(Words.title(example.title()))),
                                        Controls.caption(Words.own(example.name()))));
                setOnMouseClicked(event -> pick.run());
            }
        });
        list.getSelectionModel().selectFirst();
        search.setPromptText(Words.say("Search: frame, lesson, slip, 64…"));
        search.textProperty().addListener((property, old, typed) -> {
            matches.setPredicate(example -> Stream.of(typed.split("\\s+", -1))
                    .allMatch(word -> plain(example.name() + " " + Words.title(example.title()))
                            .contains(plain(word))));
            list.getSelectionModel().selectFirst();
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case UP -> list.getSelectionModel().selectPrevious();
                case DOWN -> list.getSelectionModel().selectNext();
                case ENTER -> pick.run();
                case ESCAPE -> popup.hide();
                default -> {
                    return;
                }
            }
            list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 6));
            event.consume();
        });
        list.setPrefSize(740, 440);
        VBox content = Controls.styled(new VBox(search, list), "study-popup");
        Appearance.style(content);
        popup.getContent().setAll(content);
        popup.setAutoHide(true);
        Bounds below = localToScreen(getLayoutBounds());
        popup.show(this, below.getMinX(), below.getMaxY() + 2);
        search.requestFocus();
    }

    /** Without accents, so that "kristof" finds Krištof. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
