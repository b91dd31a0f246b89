package lamella.app.control;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.ValidationDecoration;
import org.jspecify.annotations.Nullable;

/**
 * A text field that applies its text on Enter or on leaving. Text that is refused stays, marked and with the reason, and
 * nothing is applied; Escape puts the value back.
 */
public final class Field extends TextField {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private final Consumer<String> apply;
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private @Nullable ValidationSupport validation;
    private String shown = "";
    private boolean keepsOwnText;

    /** {@code apply} refuses a text by throwing an {@link InputException}. */
    public Field(String id, Object name, Consumer<String> apply) {
        this.apply = apply;
        Controls.named(this, id, name);
        getStyleClass().add("exact");
        setOnAction(event -> {
            if (!commit()) {
                event.consume();
            }
        });
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
                reset();
                event.consume();
            }
        });
    }

    /** Shows the current value. What the user is typing stays unless the value has changed. */
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            reset();
        }
    }

    public void reset() {
        setText(shown);
        mark("");
    }

    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** A label that gives the reason while this field is refused, and takes no room otherwise. */
    public Label problemLabel() {
        Label label = Controls.styled(Controls.paragraph(Words.own(problem.get())), "problem");
        Controls.show(label, !problem.get().isEmpty());
        problem.addListener((property, old, reason) -> {
            label.setText(reason);
            Controls.show(label, !reason.isEmpty());
        });
        return label;
    }

    /** Applies the text if it was changed, and tells whether the field is in order. */
    public boolean commit() {
        String typed = getText();
        try {
            if (!typed.equals(shown)) {
                String old = shown;
                apply.accept(typed);
                shown = shown.equals(old) && keepsOwnText ? typed : shown;
            }
            reset();
            return true;
        } catch (InputException e) {
            mark(Words.plain(e.message()));
            return false;
        }
    }

    /** Makes a field that no one updates keep the text it accepted, as in a dialog. */
    public Field keeping(String text) {
        keepsOwnText = true;
        show(text);
        return this;
    }

    private void mark(String reason) {
        if (reason.equals(problem.get())) {
            return;
        }
        problem.set(reason);
        setAccessibleHelp(reason);
        if (validation == null) {
            validation = validation();
        }
        validation.revalidate();
    }

    /** ControlsFX's own decorations replace the scene's root, and with it the theme, so this one only restyles the field. */
    private ValidationSupport validation() {
        ValidationSupport support = new ValidationSupport();
        support.setValidationDecorator(new ValidationDecoration() {
            @Override
            public void removeDecorations(Control target) {
                target.pseudoClassStateChanged(REFUSED, false);
            }

            @Override
            public void applyValidationDecoration(ValidationMessage message) {
                message.getTarget().pseudoClassStateChanged(REFUSED, true);
            }

            @Override
            public void applyRequiredDecoration(Control target) {}
        });
        support.registerValidator(
                this,
                false,
                (Control field, String text) -> ValidationResult.fromErrorIf(
                        field, problem.get(), !problem.get().isEmpty()));
        support.initInitialDecoration();
        return support;
    }
}
