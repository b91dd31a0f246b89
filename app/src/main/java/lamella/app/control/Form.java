package lamella.app.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;

/** A dialog whose OK applies its content, and which stays open, with the reason, if that is refused. */
public final class Form {
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane grid = Controls.styled(new GridPane(), "form-grid");
    private final Label problem = Controls.styled(Controls.paragraph(""), "problem");
    private final VBox content = Controls.styled(new VBox(), "form", "dialog-form");
    private final List<Field> fields = new ArrayList<>();

    public Form(Window owner, Object title) {
        dialog.initOwner(owner);
        block(owner);
        dialog.setTitle(Words.say(title));
        dialog.setResizable(true);
        dialog.setOnShown(
                event -> Platform.runLater(() -> Controls.firstStop(content).ifPresent(Node::requestFocus)));
        Appearance.style(dialog.getDialogPane());
        dialog.getDialogPane().setContent(content);
        problem.setId("form-problem");
        problem.setPrefWidth(360);
        problem.setMaxWidth(Double.MAX_VALUE);
        problem.setStyle("-fx-min-height: 2.8em;");
    }

    /** Keeps input from the owner by hand: on GTK, a truly modal dialog undoes a maximised window and loses its own size. */
    private void block(Window owner) {
        dialog.initModality(Modality.NONE);
        EventHandler<Event> refusal = event -> {
            if (dialog.isShowing()
                    && (event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST)) {
                event.consume();
            }
        };
        dialog.showingProperty().addListener((property, was, is) -> {
            if (is) {
                owner.addEventFilter(Event.ANY, refusal);
            } else {
                owner.removeEventFilter(Event.ANY, refusal);
            }
        });
    }

    public Form say(Object text) {
        Label label = Controls.paragraph(text);
        label.setPrefWidth(440);
        label.setMaxWidth(Double.MAX_VALUE);
        return add(label);
    }

    public Form add(Node node) {
        content.getChildren().add(node);
        return this;
    }

    /** A line of a caption and its controls. */
    public Form line(Object caption, Node... controls) {
        if (grid.getParent() == null) {
            add(grid);
        }
        Label label = Controls.caption(caption);
        label.setLabelFor(controls[0]);
        GridPane.setHgrow(controls[0], Priority.ALWAYS);
        grid.addRow(
                grid.getRowCount(),
                Stream.concat(Stream.of(label), Stream.of(controls)).toArray(Node[]::new));
        return this;
    }

    /** A field whose refusals this form shows, and which must be in order before OK. */
    public Field field(String id, Object name, String text, Consumer<String> check) {
        Field field = new Field(id, name, check).keeping(text);
        field.problem().addListener((property, old, now) -> problem.setText(now));
        fields.add(field);
        return field;
    }

    /** Shows the dialog; {@code apply} refuses by throwing an {@link InputException}. */
    public void ask(String okText, Runnable apply) {
        ButtonType ok = new ButtonType(Words.say(okText), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(ok, new ButtonType(Words.say("Cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        add(problem);
        Node button = Controls.named(dialog.getDialogPane().lookupButton(ok), "form-ok", okText);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                for (Field field : fields) {
                    if (!field.isDisabled() && !field.commit()) {
                        problem.setText(field.problem().get());
                        event.consume();
                        return;
                    }
                }
                apply.run();
            } catch (InputException e) {
                problem.setText(Words.plain(e.message()));
                event.consume();
            }
        });
        show();
    }

    /** Shows the dialog with a button for each action, the first being the default, and one that only closes it. */
    public void offer(String closeText, List<Map.Entry<String, Runnable>> actions) {
        Map<ButtonType, Runnable> buttons = new LinkedHashMap<>();
        actions.forEach(action -> buttons.put(
                new ButtonType(
                        Words.say(action.getKey()),
                        buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER),
                action.getValue()));
        buttons.put(new ButtonType(Words.say(closeText), ButtonBar.ButtonData.CANCEL_CLOSE), () -> {});
        dialog.getDialogPane().getButtonTypes().setAll(buttons.keySet());
        buttons.keySet()
                .forEach(type ->
                        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(type), false));
        dialog.setOnHidden(event -> Platform.runLater(buttons.getOrDefault(dialog.getResult(), () -> {})));
        show();
    }

    private void show() {
        dialog.show();
        WindowSize.keep(dialog.getDialogPane().getScene().getWindow());
    }

    public void close() {
        dialog.close();
    }
}
