package lamella.app.sheet;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.calc.Bound;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Fault;
import lamella.engine.model.Design;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;
import lamella.studies.file.Typing;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;

/**
 * The text of the study's sheet, with each line's result beside it and each fault underlined. It keeps nothing of its
 * own: every key changes the study, so undo, recovery and saving cover it.
 */
final class SheetEditor extends VBox {
    /** After a pause this long, typing starts a new step of undo. */
    private static final long PAUSE_NANOSECONDS = 1_500_000_000L;

    private static final int FAULTS_LISTED = 3;
    private static final PseudoClass FAILS = PseudoClass.getPseudoClass("fail");

    private final Session session;
    private final CodeArea area =
            Controls.named(Controls.styled(new CodeArea(), "sheet-text"), "sheet-text", "The sheet");
    private final VBox problems =
            Controls.named(Controls.styled(new VBox(), "faults"), "sheet-faults", "Faults in the sheet");

    /** By the text of their lines, so that they stay in place while a fault keeps an older version running. */
    private final ObjectProperty<Map<String, Calc.Margin>> margins = new SimpleObjectProperty<>(Map.of());

    private final Typing typing = new Typing();

    private Calc reading;
    private @Nullable Study typed;
    private long typedAt;
    private boolean quiet;

    SheetEditor(WindowContext context) {
        session = context.session();
        reading = Sheets.read(session.study(), Sheets.text(session.study()));
        area.setUndoManager(UndoUtils.noOpUndoManager());

        area.setParagraphGraphicFactory(this::margin);
        area.textProperty().addListener((property, old, text) -> {
            if (!quiet) {
                type(
                        text,
                        Math.abs(text.length() - old.length()) > 1
                                || text.lines().count() != old.lines().count());
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                typedAt = 0;
            }
        });
        area.caretPositionProperty().addListener((property, old, now) -> listFaults());
        area.currentParagraphProperty().addListener((property, old, now) -> light());
        area.focusedProperty().addListener((property, was, is) -> light());
        Completion completion = new Completion(area, line -> reading.suggestions(line));
        StackPane page = Controls.growing(new StackPane(new VirtualizedScrollPane<>(area), completion));
        page.setMinHeight(60);
        getChildren().addAll(page, problems);

        session.follow(Sheets::text, this::show);
        LatestWorker worker = new LatestWorker(context.activity());
        session.follow(
                Study::design,
                design -> worker.submit(() -> {
                    Map<String, Calc.Margin> found = margins(design);
                    Platform.runLater(() -> margins.set(found));
                }));
    }

    /** The drawing picks out what the caret's line describes. */
    private void light() {
        session.lit().set(area.isFocused() ? Element.Target.key(area.getCurrentParagraph() + 1) : "");
    }

    void focus() {
        area.requestFocus();
    }

    private void type(String text, boolean large) {
        Study next = typing.type(session.study(), text);
        if (session.study().equals(typed) && !large && System.nanoTime() - typedAt < PAUSE_NANOSECONDS) {
            session.amend(next);
        } else {
            session.endDrag();
            session.edit(study -> next);
        }
        typed = next;
        typedAt = System.nanoTime();
    }

    /** A change from elsewhere, such as undo, replaces only what differs, which leaves the caret there. */
    private void show(String whole) {
        String text = whole.replace("\r\n", "\n").replace('\r', '\n');
        String old = area.getText();
        if (!text.equals(old)) {
            int start = 0;
            int end = 0;
            int shorter = Math.min(text.length(), old.length());
            while (start < shorter && text.charAt(start) == old.charAt(start)) {
                start++;
            }
            while (end < shorter - start
                    && text.charAt(text.length() - 1 - end) == old.charAt(old.length() - 1 - end)) {
                end++;
            }
            quiet = true;
            area.replaceText(start, old.length() - end, text.substring(start, text.length() - end));
            if (start == 0 && text.lines().count() > 2) {
                area.moveTo(0);
            }
            area.requestFollowCaret();
            quiet = false;
        }
        reading = Sheets.read(session.study(), whole);
        Platform.runLater(this::restyle); // not from within the area's own change
    }

    private void restyle() {
        Map<Integer, List<Fault>> byLine = reading.faults().stream().collect(Collectors.groupingBy(Fault::line));
        Map<Integer, List<Fault>> doubted = reading.cautions().stream().collect(Collectors.groupingBy(Fault::line));
        for (int i = 0; i < area.getParagraphs().size(); i++) {
            String line = area.getParagraph(i).getText();
            if (!line.isEmpty() && line.length() <= Bound.LINE_CHARACTERS.most()) {
                StyleSpans<Collection<String>> styles = Highlighter.styles(
                        line, byLine.getOrDefault(i + 1, List.of()), doubted.getOrDefault(i + 1, List.of()));
                if (!styles.equals(area.getStyleSpans(i))) {
                    area.setStyleSpans(i, 0, styles);
                }
            }
        }
        listFaults();
    }

    /** That of the caret's line comes first. */
    private void listFaults() {
        boolean sound = reading.faults().isEmpty();
        List<Fault> faults = (sound ? reading.cautions() : reading.faults())
                .stream()
                        .sorted(Comparator.comparing(fault -> fault.line() != area.getCurrentParagraph() + 1))
                        .toList();
        problems.getChildren().clear();
        for (Fault fault : faults.subList(0, Math.min(FAULTS_LISTED, faults.size()))) {
            Label label = Controls.styled(
                    Controls.paragraph(Message.of("Line {0}: {1}", fault.line(), fault.said())),
                    sound ? "caution" : "problem");
            label.setOnMouseClicked(event -> reveal(fault));
            problems.getChildren().add(label);
        }
        int line = area.getCurrentParagraph();
        String typing = area.getParagraph(line).getText();
        String call =
                reading.hints(line + 1, typing.substring(0, Math.min(typing.length(), area.getCaretColumn()))).stream()
                        .map(Calc.Suggestion::meaning)
                        .collect(Collectors.joining("\n"));
        Message state = Message.join(
                " ",
                sound
                        ? List.of(
                                faults.isEmpty() ? "No faults." : "",
                                "Tab completes a symbol, and Ctrl+Space lists them.")
                        : List.of(
                                faults.size() > FAULTS_LISTED ? Message.of("There are {0} faults.", faults.size()) : "",
                                "Results are out of date until the sheet is mended."));
        problems.getChildren()
                .add(Controls.styled(Controls.paragraph(call.isEmpty() ? state : Words.own(call)), "hint"));
    }

    private void reveal(Fault fault) {
        int line = Math.min(fault.line(), area.getParagraphs().size()) - 1;
        area.moveTo(line, Math.min(fault.column() - 1, area.getParagraphLength(line)));
        area.requestFollowCaret();
        area.requestFocus();
    }

    private Node margin(int index) {
        Label number = Controls.styled(new Label(String.valueOf(index + 1)), "line-number");
        Label figure = Controls.styled(new Label(), "line-result");
        Supplier<Optional<Calc.Margin>> result = () -> index
                        < area.getParagraphs().size()
                ? Optional.ofNullable(margins.get().get(area.getParagraph(index).getText()))
                : Optional.empty();
        figure.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> result.get()
                                .map(Calc.Margin::figure)
                                .map(Words::figures)
                                .orElse(""),
                        margins,
                        area.textProperty()));
        Runnable colour = () -> figure.pseudoClassStateChanged(
                FAILS, result.get().filter(Calc.Margin::fails).isPresent());
        figure.textProperty().addListener((property, old, now) -> colour.run());
        colour.run();
        return Controls.styled(new HBox(number, figure), "margin");
    }

    private static Map<String, Calc.Margin> margins(Design design) {
        Map<String, Calc.Margin> byText = new HashMap<>();
        Calc.of(design.model()).ifPresent(calc -> {
            List<String> lines = calc.text().lines().toList();
            calc.margins(design).forEach((line, margin) -> byText.put(lines.get(line - 1), margin));
        });
        return byText;
    }
}
