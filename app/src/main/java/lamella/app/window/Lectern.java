package lamella.app.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.RichLabel;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.app.sliders.SliderStrip;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.study.Chapter;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.sweep.Verdicts;
import org.jspecify.annotations.Nullable;

/** What stands under the figure in a presentation: the verdict as one line, and only the sliders that matter now. */
final class Lectern extends VBox {
    private final WindowContext context;
    private final LessonBar lesson;
    private final RichLabel verdict = Controls.growing(new RichLabel(Text.EMPTY));
    private final HBox line;
    private final LatestWorker worker;

    Lectern(WindowContext context, LessonBar lesson) {
        this.context = context;
        this.lesson = lesson;
        worker = new LatestWorker(context.activity());
        setMinHeight(USE_PREF_SIZE);
        verdict.setId("verdict-line");
        verdict.setPrefWidth(60);
        verdict.setMaxHeight(USE_PREF_SIZE);
        line = Controls.styled(
                Controls.row(
                        verdict,
                        Controls.button(
                                "end-presentation",
                                "End",
                                () -> context.appearance().presenting().set(false))),
                "banner",
                "verdict-line");
        SliderStrip sliders = new SliderStrip(context, this::sliders);
        getChildren().addAll(line, sliders);
        lesson.stepProperty().addListener((property, old, now) -> sliders.refresh());
        context.session().follow(study -> List.of(study.design(), study.get(Sheets.DRAFT)), parts -> judge());
        context.appearance().presenting().addListener((property, was, is) -> judge());
        context.session().secret().addListener((property, old, now) -> judge());
    }

    /** Moves through the lesson, or else the named figures, for a clicker, whose keys are Page Up and Down or the arrows. A slider that was reached by Tab keeps its arrows. */
    boolean clicked(KeyCode key, @Nullable Node owner) {
        boolean own = owner != null
                && (owner instanceof TextInputControl || owner.isFocusVisible())
                && !(owner instanceof Button)
                && !(owner instanceof FigurePane)
                && key.isArrowKey();
        int way = switch (key) {
            case PAGE_DOWN, RIGHT, DOWN -> 1;
            case PAGE_UP, LEFT, UP -> -1;
            default -> 0;
        };
        Study study = context.session().study();
        int figures = Chapter.names(study).size();
        if (own || way == 0 || (study.lesson().isEmpty() && figures == 0)) {
            return false;
        } else if (study.lesson().isEmpty()) {
            context.session().showFigure(Math.max(-1, Math.min(figures - 1, Chapter.opened(study) + way)));
        } else if (way > 0) {
            lesson.advance();
        } else {
            lesson.retreat();
        }
        return true;
    }

    private List<String> sliders() {
        Study study = context.session().study();
        return lesson.step() < study.lesson().size() ? Lessons.sliders(study, lesson.step()) : study.sliders();
    }

    private void judge() {
        Study study = context.session().study();
        if (context.session().secret().get().hides(Lessons.Secret.VERDICT)) {
            worker.submit(() -> Platform.runLater(() -> {
                verdict.show(Text.prose("The verdict comes with the answer.").in(Words.translator()));
                Stream.of(Status.values())
                        .forEach(status ->
                                line.pseudoClassStateChanged(PseudoClass.getPseudoClass(status.key()), false));
            }));
        } else if (context.appearance().presenting().get()) {
            worker.submit(() -> {
                Result result = study.design().evaluate();
                boolean faulty = study.get(Sheets.DRAFT).isPresent();
                Optional<SecondOpinion> doubt =
                        study.design().secondOpinion().filter(second -> second.contradicts(result));
                Platform.runLater(() -> {
                    verdict.show(Text.verbatim(Words.say(
                                    faulty
                                            ? Message.of("Out of date: the sheet has a fault.")
                                            : Message.join(
                                                    " ",
                                                    List.of(
                                                            Verdicts.line(result, study.display()),
                                                            doubt.map(second -> Message.of(
                                                                            "By the second opinion it fails, at {0}.",
                                                                            Verdicts.figure(second.result())))
                                                                    .orElse(Message.EMPTY)))))
                            .bold());
                    Stream.of(Status.values())
                            .forEach(status -> line.pseudoClassStateChanged(
                                    PseudoClass.getPseudoClass(status.key()),
                                    status == (faulty ? Status.INVALID : result.status())));
                    line.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("rule"), result.breaksRule() || doubt.isPresent());
                });
            });
        }
    }
}
