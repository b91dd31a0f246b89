package lamella.app.sheet;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.session.Words;
import lamella.engine.calc.Calc;
import org.fxmisc.richtext.CodeArea;

/** Offers the symbols, keys, units and functions that start as the word at the caret does. Tab takes one. */
final class Completion extends Pane {
    private static final int MOST = 7;
    private static final double WIDEST = 420;
    private static final Pattern WORD =
            Pattern.compile("(?:\\{[\\p{L}\\d._-]*|\\[[\\p{L}\\d/]*|\\p{L}[\\p{L}\\d]*(?:_[\\p{L}\\d,]*)?)$");

    private final CodeArea area;
    private final IntFunction<List<Calc.Suggestion>> known;
    private final VBox list = Controls.named(Controls.styled(new VBox(), "completion"), "completion", "Completions");
    private List<Calc.Suggestion> offered = List.of();
    private String word = "";
    private int chosen;
    private boolean browsed;

    /** {@code known} gives what a line, counted from 1, can name. */
    Completion(CodeArea area, IntFunction<List<Calc.Suggestion>> known) {
        this.area = area;
        this.known = known;
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getChildren().add(list);
        hide();
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        area.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown() && !event.getCharacter().matches("[\\t\\r\\n\\e]?")) {
                Platform.runLater(() -> offer(false));
            }
        });
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.focusedProperty().addListener((property, was, is) -> hide());
        area.estimatedScrollYProperty().addListener((property, old, now) -> Platform.runLater(this::place));
    }

    private void offer(boolean asked) {
        String before = area.getParagraph(area.getCurrentParagraph()).getText().substring(0, area.getCaretColumn());
        Matcher typed = WORD.matcher(before.substring(Math.max(0, before.length() - 80)));
        word = typed.find() ? typed.group() : "";
        boolean first = before.strip().equals(word);
        boolean inFormula = before.matches("\\h*(member|load|verify) [^#]*")
                || (!before.matches("(?s).*[|#].*|\\h*(title|source|unchecked|note|input|choice|use|extend)\\b.*")
                        && before.matches("(?s).*[=:(].*|\\h*when .*"));
        Stream<Calc.Suggestion> all = first && !word.isEmpty()
                ? Calc.keywords().stream().map(keyword -> new Calc.Suggestion(keyword, ""))
                : inFormula && (asked || !word.isEmpty())
                        ? known.apply(area.getCurrentParagraph() + 1).stream()
                        : Stream.empty();
        String greek = word.isEmpty() ? "" : Calc.spelled(word);
        offered = all.filter(one -> one.text().startsWith(word)
                        || one.text().startsWith(greek)
                        || Calc.inLatin(one.text()).startsWith(word))
                .filter(one -> !one.text().equals(word) && !(first && word.length() < 2))
                .limit(MOST)
                .toList();
        chosen = 0;
        browsed = asked;
        show();
    }

    private void show() {
        list.getChildren().clear();
        for (Calc.Suggestion one : offered) {
            Label text = Controls.styled(new Label(one.text()), "typed");
            text.setMinWidth(USE_PREF_SIZE);
            HBox row = Controls.row(text, meaning(one));
            row.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("selected"), list.getChildren().size() == chosen);
            row.setOnMousePressed(event -> accept(one));
            list.getChildren().add(row);
        }
        list.setVisible(!offered.isEmpty());
        list.applyCss();
        list.resize(list.prefWidth(-1), list.prefHeight(list.prefWidth(-1)));
        place();
    }

    /** Only the one that is chosen shows all that it takes. */
    private Label meaning(Calc.Suggestion one) {
        Label meaning = Controls.caption(Words.own(one.meaning()));
        meaning.setMaxWidth(Math.min(WIDEST, getWidth() * 0.65));
        meaning.setWrapText(list.getChildren().size() == chosen);
        return meaning;
    }

    private void place() {
        if (list.isVisible()) {
            area.getCaretBounds()
                    .map(this::screenToLocal)
                    .ifPresent(caret -> list.relocate(
                            Math.max(0, Math.min(caret.getMinX(), getWidth() - list.getWidth())),
                            caret.getMaxY() + list.getHeight() > getHeight()
                                    ? caret.getMinY() - list.getHeight()
                                    : caret.getMaxY()));
        }
    }

    private void hide() {
        offered = List.of();
        list.setVisible(false);
    }

    /** Enter ends the line, unless the user has been choosing from the list. */
    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.SPACE && event.isControlDown()) {
            offer(true);
        } else if (offered.isEmpty() || code.isModifierKey()) {
            return;
        } else if (code == KeyCode.TAB || (code == KeyCode.ENTER && browsed)) {
            accept(offered.get(chosen));
        } else if (code == KeyCode.UP || code == KeyCode.DOWN) {
            chosen = Math.floorMod(chosen + (code == KeyCode.UP ? -1 : 1), offered.size());
            browsed = true;
            show();
        } else {
            hide();
            if (code != KeyCode.ESCAPE) {
                return;
            }
        }
        event.consume();
    }

    private void accept(Calc.Suggestion suggestion) {
        int caret = area.getCaretPosition();
        hide();
        area.replaceText(Math.max(0, caret - word.length()), caret, suggestion.text());
    }
}
