package lamella.app.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.studies.figure.FigureStyle;
import lamella.studies.file.SheetFile;
import lamella.studies.file.StudyFile;
import lamella.studies.language.Translator;
import lamella.studies.study.Chapter;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.view.Restyling;
import org.jspecify.annotations.Nullable;

/** The open study with its history. Every control reads from here and writes here, on the UI thread; none needs a window. */
public final class Session {
    private static final int MOST_UNDO_STEPS = 500;

    private final ReadOnlyObjectWrapper<Study> study;
    private final ReadOnlyObjectWrapper<Origin> origin;
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final StringProperty lit = new SimpleStringProperty("");
    private final ObjectProperty<Lessons.Secret> secret = new SimpleObjectProperty<>(Lessons.Secret.NONE);
    private final Deque<Study> undo = new ArrayDeque<>();
    private final Deque<Study> redo = new ArrayDeque<>();
    private @Nullable Study saved;
    private @Nullable Study zoomed;

    private boolean dragRecorded;
    private Design before;
    private Design atOpening;

    public Session(Study first, Origin from) {
        study = new ReadOnlyObjectWrapper<>(Lessons.start(spoken(first, from)));
        origin = new ReadOnlyObjectWrapper<>(from);
        saved = study();
        before = first.design();
        atOpening = first.design();
    }

    /** The same work with no followers, for a window that is built anew. An untouched study takes its language. */
    public Session renewed() {
        endDrag();
        Session next = new Session(study(), origin.get());
        boolean untouched = !changed.get() && !canUndo() && !canRedo() && hasNoLanguage(origin.get());
        UnaryOperator<Study> said = one -> untouched ? one.with(Translation.LANGUAGE, Words.language()) : one;
        next.saved = saved == null ? null : said.apply(saved);
        next.undo.addAll(undo);
        next.redo.addAll(redo);
        next.atOpening = atOpening;
        next.set(said.apply(study()));
        return next;
    }

    /** A new study, a built-in one and a bare sheet are in the window's language. */
    private static Study spoken(Study study, Origin from) {
        return hasNoLanguage(from) && !Words.language().isEnglish()
                ? study.with(Translation.LANGUAGE, Words.language())
                : study;
    }

    private static boolean hasNoLanguage(Origin from) {
        return from.file() == null || from.isSheet();
    }

    public Study study() {
        return study.get();
    }

    public Design design() {
        return study().design();
    }

    public Views views() {
        return study().views();
    }

    /** Calls a follower now, and after every change of the study. */
    public void follow(Consumer<Study> follower) {
        study.addListener((property, old, now) -> follower.accept(study()));
        follower.accept(study());
    }

    /** For the study's words in the window: the sliders' labels, the verdict and the lesson. */
    public Translator translator() {
        return Translation.of(study());
    }

    /** Calls a follower now, and whenever that part of the study changes. */
    public <T> void follow(Function<Study, T> part, Consumer<T> follower) {
        AtomicReference<T> last = new AtomicReference<>();
        follow(now -> {
            T current = part.apply(now);
            if (!Objects.equals(last.getAndSet(current), current)) {
                follower.accept(current);
            }
        });
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    /** Whether there are changes that no file holds. */
    public ReadOnlyBooleanProperty changed() {
        return changed.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging.getReadOnlyProperty();
    }

    /** Counts the studies opened. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
    }

    /** The key of the parameter under the pointer or with the focus, or empty. */
    public StringProperty lit() {
        return lit;
    }

    /** The design as it was before the last move. */
    public Design designBefore() {
        return before;
    }

    public Design designAtOpening() {
        return atOpening;
    }

    /** Makes a change that can be undone. If it throws, nothing has changed. */
    public void edit(UnaryOperator<Study> change) {
        Study edited = change.apply(study());
        keep(Lessons.tried(
                study(),
                Chapter.opened(edited) == Chapter.opened(study())
                        ? edited.with(Restyling.carried(views(), edited.views()))
                        : edited));
    }

    private void keep(Study next) {
        if (next.equals(study())) {
            return;
        }
        if (!dragRecorded) {
            undo.push(study());
            if (undo.size() > MOST_UNDO_STEPS) {
                undo.removeLast();
            }
            before = next.design().equals(design()) ? before : design();
        }
        dragRecorded = dragging.get();
        redo.clear();
        set(next);
    }

    /** Goes on with the last edit, as one more letter of a word does, so that one undo takes both back. */
    public void amend(Study next) {
        set(next);
    }

    public void set(Scalar parameter, double value) {
        edit(now -> now.with(now.design().with(parameter, value)));
    }

    public void editViews(UnaryOperator<Views> change) {
        edit(now -> now.with(change.apply(now.views())));
    }

    /** Sets the ranges of the figure in front. Zooms that follow each other are one step of undo. */
    public void zoom(UnaryOperator<FigureStyle> change) {
        dragRecorded |= study().equals(zoomed) && canUndo();
        edit(now -> Styles.edit(now, change));
        dragRecorded &= dragging.get();
        zoomed = study();
    }

    /** Looks at the study another way, which is no change to it; but a named figure's view is part of it. */
    public void show(View view) {
        if (Chapter.opened(study()) < 0) {
            set(Lessons.tried(study(), study().with(views().showing(view))));
        } else {
            editViews(views -> views.showing(view));
        }
    }

    /** Goes to one of the study's named figures, or for −1 to the study itself. */
    public void showFigure(int index) {
        endDrag();
        set(Chapter.open(study(), index));
    }

    /** Goes to a step of the lesson: to its answer, or to what stands behind its question. */
    public void showStep(int step, boolean answered) {
        Study now = study();
        keep(Lessons.tried(now, answered ? now.atStep(step) : Lessons.atQuestion(Lessons.untried(now), step)));
    }

    /** What the lesson's open question keeps back. */
    public ObjectProperty<Lessons.Secret> secret() {
        return secret;
    }

    /** Puts the design and the view as they are now behind the lesson's first question. */
    public void startLessonHere() {
        keep(Lessons.startingHere(study()));
    }

    /** The study as a file or a student gets it: at the start of its lesson, whatever has been tried since. */
    public Study toHandOver() {
        return Lessons.start(Chapter.closed(study()));
    }

    /** All the edits until {@link #endDrag} are one step of undo. */
    public void beginDrag() {
        endDrag(); // a slider that is being played stops
        dragging.set(true);
    }

    public void endDrag() {
        dragRecorded = false;
        dragging.set(false);
    }

    public boolean canUndo() {
        return !undo.isEmpty();
    }

    public boolean canRedo() {
        return !redo.isEmpty();
    }

    public void undo() {
        move(undo, redo);
    }

    public void redo() {
        move(redo, undo);
    }

    /** Starts afresh with another study; {@code unsaved} if it was recovered with changes. */
    public void open(Study other, Origin from, boolean unsaved) {
        endDrag();
        undo.clear();
        redo.clear();
        Study start = Lessons.start(unsaved ? other : spoken(other, from));
        saved = unsaved ? null : start;
        before = other.design();
        atOpening = other.design();
        origin.set(from);
        set(start);
        openings.set(openings.get() + 1);
    }

    /** A sheet's file takes only the text, so whatever else the study holds stays unsaved. */
    public void saveTo(Path file) {
        if (SheetFile.isSheet(file.toString())) {
            SheetFile.save(study(), file);
            saved = spoken(Sheets.alone(study()), Origin.of(file));
        } else {
            Study whole = toHandOver();
            StudyFile.save(whole, file);
            saved = whole;
        }
        origin.set(Origin.of(file));
        changed.set(!isSaved(Chapter.closed(study())));
    }

    private void move(Deque<Study> from, Deque<Study> to) {
        endDrag();
        if (!from.isEmpty()) {
            to.push(study());
            before = design();
            set(from.pop());
        }
    }

    private void set(Study next) {
        changed.set(!isSaved(Chapter.closed(next)));
        study.set(next);
    }

    /** Looking at another view, or trying the lesson, leaves nothing to save. */
    private boolean isSaved(Study now) {
        Study kept = saved;
        Study start = Lessons.start(now);
        return kept != null
                && kept.equals(start.with(start.views().showing(kept.views().shown())));
    }
}
