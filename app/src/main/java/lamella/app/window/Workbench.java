package lamella.app.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import lamella.app.control.Appearance;
import lamella.app.control.Controls;
import lamella.app.control.Island;
import lamella.app.control.MessageBar;
import lamella.app.control.WindowContext;
import lamella.app.gallery.Gallery;
import lamella.app.session.Activity;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Recovery;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.app.sheet.SheetSide;
import lamella.app.sliders.SliderPanel;
import lamella.app.verdict.VerdictPanel;
import lamella.app.view.ViewArea;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.study.Lessons;
import lamella.studies.study.Migration;
import lamella.studies.study.Translation;
import org.jspecify.annotations.Nullable;

/** The window: sliders on the left, the view in the middle, the verdict on the right. */
public final class Workbench {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.keyCombination("Shortcut+Y");
    private static final KeyCombination ALSO_REDO = KeyCombination.keyCombination("Shortcut+Shift+Z");

    private static final double NARROW = 1400;

    /** On fewer cores, the first chart and verdict would take their time from the controls, so they wait for them. */
    private static final int CORES_TO_SPARE = 4;

    private final WindowContext context;
    private final StudyActions studies;
    private final Recovery recovery;
    private final List<Node> parts;
    private final HBox columns;
    private final StackPane body;
    private final ViewArea views;
    private final LessonBar lesson;
    private final EventHandler<KeyEvent> keys = this::key;
    private final Runnable pace;
    private final CompletableFuture<Void> ready = new CompletableFuture<>();
    private @Nullable Lectern lectern;

    /** Fills a stage, ready to be shown. */
    public Workbench(Stage stage, Session session, Home home, WindowContext.Chooser chooser) {
        stage.setUserData(this);
        Words.follow(session); // before all who speak of the study
        Appearance appearance = new Appearance(home.isDark());
        appearance.dark().addListener((property, was, is) -> home.setDark(is));
        MessageBar messages = new MessageBar();
        context = new WindowContext(
                session, new Activity(Platform::runLater, messages::warn), appearance, messages, stage, chooser);
        if (Runtime.getRuntime().availableProcessors() < CORES_TO_SPARE) {
            context.activity().holdUntil(ready);
        }
        studies = new StudyActions(context, home);
        recovery = new Recovery(home.recoveryFolder(), problem -> Platform.runLater(() -> messages.warn(problem)));
        views = new ViewArea(context);
        lesson = new LessonBar(context);
        views.getChildren().add(lesson);
        views.addControls();
        SheetSide sliders = new SheetSide(context);
        Island verdict = Controls.styled(new Island(new VerdictPanel(context)), "side", "right");
        HBox top = Controls.styled(Controls.row(), "top-bar");
        HBox foot = new HBox(Controls.growing(messages), new StatusLine(context));
        foot.setMinHeight(Region.USE_PREF_SIZE);
        parts = List.of(sliders, views, verdict, top);
        columns = Controls.styled(new HBox(sliders, Controls.growing(views), verdict), "columns");
        columns.setMinHeight(0); // they take what there is, and are not measured on every move
        top.getChildren().addAll(topBar(sliders));
        body = Controls.growing(new StackPane(columns));
        body.setMinSize(0, 200);
        body.setPrefHeight(200);
        VBox root = Controls.styled(new VBox(top, body, foot), "workbench");

        Scene scene = Objects.requireNonNullElseGet(stage.getScene(), () -> new Scene(new Group()));
        appearance.styleWindow(scene, root);
        Runnable fit = () -> root.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("narrow"), scene.getWidth() > 0 && scene.getWidth() < NARROW);
        scene.widthProperty().addListener((property, old, now) -> fit.run());
        fit.run();
        pace = () -> context.activity().pacer().awaitQuickWork(root::layout);
        scene.addPreLayoutPulseListener(pace);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
        acceptDrops(scene);
        stage.setScene(scene);
        sliders.complete(new SliderPanel(context, ready));
        scene.setRoot(root); // last, since whatever joins a scene is styled at once

        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> columns.getParent() == null
                                ? "Lamella"
                                : title(
                                        session.origin().get(),
                                        session.changed().get()),
                        session.origin(),
                        session.changed(),
                        columns.parentProperty()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            context.commitTyping();
            studies.leave(this::close);
        });
        views.focusChart();
        offerNewerChecks();
        session.openings().addListener((property, old, now) -> {
            closeGallery();
            messages.hide();
            offerNewerChecks();
        });
        session.origin().addListener((property, old, now) -> home.setLast(now));
        appearance.presenting().addListener((property, was, is) -> present(is));
        recovery.follow(session);
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(() -> ready.complete(null));
            }
        });
        Platform.requestNextPulse();
    }

    private static String title(Origin origin, boolean unsaved) {
        return (unsaved ? Words.say(Message.of("{0} (unsaved)", Words.own(origin.name()))) : origin.name())
                + " – Lamella";
    }

    /** The one that is on a stage now. */
    static Workbench on(Stage stage) {
        return (Workbench) stage.getUserData();
    }

    /** Builds the window anew in another language, with the same study and its undo. */
    private void speak(String code) {
        context.commitTyping();
        context.activity().cancel();
        recovery.close();
        studies.home().setLanguage(code);
        Words.use(Words.first(code));
        Stage stage = context.stage();
        // The scene stays: a new one would not fill a maximised window.
        stage.getScene().removeEventFilter(KeyEvent.KEY_PRESSED, keys);
        stage.getScene().removePreLayoutPulseListener(pace);
        Workbench next = new Workbench(stage, context.session().renewed(), studies.home(), context.chooser());
        if (columns.getParent() == null) {
            next.showGallery();
        }
    }

    public WindowContext context() {
        return context;
    }

    /** Completes on the UI thread, once the controls are laid out and take input. */
    CompletionStage<Void> ready() {
        return ready;
    }

    /** Closes the window without a question, and keeps nothing for recovery. */
    void close() {
        recovery.close();
        context.stage().hide();
    }

    /** Brings back a study that a crash left; at once if the user asked for no other, and otherwise as an offer. */
    public void recover(boolean atOnce) {
        recovery.find().ifPresent(remains -> {
            Message title = Words.own(InputException.quote(remains.study().title()));
            Message what = remains.unsaved() ? Message.of("{0} with its unsaved changes", title) : title;
            if (atOnce) {
                recovery.adopt(remains, context.session());
                context.messages()
                        .offer(
                                Message.of("Lamella did not close properly last time. Recovered {0}.", what),
                                "Keep working",
                                () -> {});
            } else if (remains.unsaved()) {
                context.messages()
                        .offer(
                                Message.of("Lamella did not close properly last time, and kept {0}.", what),
                                "Recover it",
                                () -> studies.leave(() -> recovery.adopt(remains, context.session())));
            } else {
                recovery.discard(remains);
            }
        });
    }

    /** Covers the study with the gallery, until something is chosen there. */
    public void showGallery() {
        context.appearance().presenting().set(false);
        Gallery gallery = new Gallery(context, studies.home().recent(), studies, this::closeGallery);
        // Out of the scene, and not merely hidden, the columns are not styled: a start on the gallery is spared that.
        body.getChildren().setAll(Controls.scrolling(gallery));
        body.applyCss(); // the gallery is in the scene only once its scroller has a skin
        Controls.firstStop(gallery).ifPresent(Node::requestFocus);
    }

    private void closeGallery() {
        if (columns.getParent() == null) {
            body.getChildren().setAll(columns);
            views.focusChart();
        }
    }

    /** A presentation has the whole screen for the figure, the lesson and the lectern. */
    private void present(boolean on) {
        closeGallery();
        if (lectern == null) {
            lectern = new Lectern(context, lesson);
            views.getChildren().add(lectern);
        }
        parts.stream().filter(part -> !part.equals(views)).forEach(part -> Controls.show(part, !on));
        Controls.show(lectern, on);
        context.stage().setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        context.stage().setFullScreen(on);
        views.focusChart();
    }

    /** Opens a dropped study, or asks what a dropped table holds. */
    public void drop(Path file) {
        if (file.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx?)")) {
            new ImportActions(context).askWhat(file);
        } else {
            studies.open(file);
        }
    }

    private void offerNewerChecks() {
        Migration.note(context.session().study())
                .ifPresent(note -> context.messages()
                        .offer(
                                note,
                                "Turn them on",
                                () -> context.session().edit(study -> Migration.completed(Lessons.untried(study)))));
    }

    private List<Node> topBar(SheetSide side) {
        ExportActions exports = new ExportActions(context, views);
        StudyPicker picker = new StudyPicker(context, studies::open);
        Label title = Controls.named(
                Controls.growing(Controls.styled(new Label(), "study-title")), "study-title", "Title of the study");
        context.session()
                .follow(
                        Translation::title,
                        words -> title.setText(
                                words.isBlank()
                                        ? Words.say("Untitled study")
                                        : words.lines().findFirst().orElse("")));
        Menus menus = new Menus(context, studies, exports, picker, lesson, side, this::showGallery, this::speak);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        ToggleButton sheet =
                Controls.named(new ToggleButton(Words.say("Editor")), "show-sheet", "Show the sheet's editor");
        sheet.selectedProperty().bindBidirectional(side.editing());
        sheet.setMinWidth(Region.USE_PREF_SIZE);
        Controls.explain(sheet, () -> "Write your own formulas, or add some to this model.");
        HBox tools = Controls.row(
                sheet,
                Controls.button("copy", "Copy", () -> context.ifSound(exports::copyFigure)),
                Controls.button("report", "Report…", () -> context.ifSound(exports::exportReport)),
                Controls.styled(
                        Controls.button("export", "Export…", () -> context.ifSound(exports::exportFigure)), "accent"));
        // The gallery is about no study.
        Stream.of(title, tools)
                .forEach(part ->
                        part.visibleProperty().bind(columns.parentProperty().isNotNull()));
        return List.of(menus, picker, title, tools);
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> drop(file.toPath())));
        });
    }

    /** A text field would swallow undo even with nothing of its own to undo. */
    private void key(KeyEvent event) {
        Node owner = context.stage().getScene().getFocusOwner();
        boolean typing = owner instanceof TextInputControl field && (field.isUndoable() || field.isRedoable());
        if (UNDO.match(event) && !typing) {
            context.session().undo();
        } else if ((REDO.match(event) || ALSO_REDO.match(event)) && !typing) {
            context.session().redo();
        } else if (event.getCode() == KeyCode.ESCAPE
                && context.appearance().presenting().get()
                && !typing) {
            context.appearance().presenting().set(false);
        } else if (event.getCode() == KeyCode.ESCAPE && columns.getParent() == null) {
            closeGallery();
        } else if (lectern != null && lectern.isVisible() && lectern.clicked(event.getCode(), owner)) {
            event.consume();
        } else if (event.getCode() == KeyCode.F5) { // a range slider would swallow it
            context.commitTyping();
            context.appearance()
                    .presenting()
                    .set(!context.appearance().presenting().get());
        } else if (event.getCode() == KeyCode.F6) {
            int current = IntStream.range(0, parts.size())
                    .filter(i -> parts.get(i).isFocusWithin())
                    .findFirst()
                    .orElse(-1);
            Controls.firstStop(parts.get((current + 1) % parts.size())).ifPresent(Node::requestFocus);
        } else {
            return;
        }
        event.consume();
    }
}
