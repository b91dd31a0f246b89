package lamella.app.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.Pointing;
import lamella.app.control.Staleness;
import lamella.app.control.Viewport;
import lamella.app.control.WindowContext;
import lamella.app.session.Activity;
import lamella.app.session.FramePacer;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Charts;
import lamella.studies.figure.Amount;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Span;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;
import lamella.studies.view.Figures;
import lamella.studies.view.HalfWritten;
import lamella.studies.view.Switches;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** Keeps the figure of the view in front up to date with the study, from coarse to fine where it is slow. */
final class ChartView extends StackPane {

    private record Finished(Study study, Figure figure) {}

    private static final Notice PENDING = new Notice("No figure yet.");

    /** Whether the figure follows the editor in spite of a fault. */
    final BooleanProperty current = new SimpleBooleanProperty();

    private final Session session;
    private final LatestWorker worker;
    private final FramePacer pacer;
    private final FigurePane pane;
    private final Viewport viewport;
    private final Label coarse = Controls.named(Controls.styled(new Label(), "badge"), "coarse", "State of the figure");
    private final Button resume;
    private final Button reset;

    /** For each pair of axes that a zoom has made, the author's own. */
    private final Map<List<Object>, FigureStyle> beforeZoom = new HashMap<>();

    private final Staleness staleness = new Staleness(this::showStale);

    private volatile @Nullable Finished finished;
    private volatile boolean presenting;
    private volatile boolean asking;

    ChartView(WindowContext context) {
        session = context.session();
        worker = LatestWorker.awaited(context.activity());
        pacer = context.activity().pacer();
        pane = context.figurePane("chart", "Chart");
        viewport = new Viewport(pane, session.dragging(), this::keepZoom);
        Pointing.install(pane, viewport, this::choose);
        reset = Controls.button("reset-zoom", "Reset zoom", () -> viewport.zoomTo(Framing.AUTOMATIC));
        session.follow(
                study -> List.of(study.views().shown(), Styles.of(study.views())),
                style -> Controls.show(reset, unzoomed().isPresent()));
        new ChartMenu(context, pane).install();
        resume = Controls.button("resume", "Go on", () -> compute(session.study()));
        HBox corner = Controls.styled(Controls.row(coarse, resume), "corner");
        corner.setPickOnBounds(false);
        corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(corner, Pos.TOP_RIGHT);
        getChildren().addAll(pane, corner);
        showState("", false);
        session.follow(study -> List.of(study.views(), study.display(), study.model()), axes -> {
            viewport.forget();
            context.activity().forgetLastRun();
        });
        session.follow(this::compute);
        session.secret().addListener((property, old, now) -> {
            asking = now.hides(Lessons.Secret.VERDICT);
            compute(session.study());
        });
        context.appearance().presenting().addListener((property, was, is) -> {
            presenting = is;
            compute(session.study());
        });
        session.lit().addListener((property, old, key) -> {
            if (ViewTab.of(session.views().shown()).lightsUp()) {
                pane.light(key);
            }
        });
    }

    /** It stands outside the figure, so as to cover none of it. */
    Button resetButton() {
        return reset;
    }

    void focus() {
        pane.requestFocus();
    }

    Figure onScreen() {
        return pane.shown().get().figure();
    }

    /** A family that a switch has turned off, as grades are under DIN 1052, gives way to the design's own curve until it is on again. */
    static Study drawable(Study study) {
        Views views = study.views();
        UnaryOperator<Members> inUse = members -> members.variation() == null
                        || Switches.drawn(study).uses(members.variation().parameter())
                        || views.curves().x().parameter() instanceof Choice<?>
                ? members
                : Members.SINGLE;
        Members family = inUse.apply(views.curves().members());
        Views drawn = family.equals(views.curves().members())
                ? views
                : views.with(views.curves().withMembers(family));
        return study.with(drawn.withProfile(views.profile(), inUse.apply(views.compared())));
    }

    private void keepZoom(Framing part) {
        List<Axis> axes = Charts.axes(onScreen());
        FigureStyle now = Styles.of(session.views());
        FigureStyle own = unzoomed().orElse(now);
        boolean resets = axes.isEmpty() || part.equals(Framing.AUTOMATIC);
        FigureStyle next = resets
                ? now.withAxes(own.x(), own.y())
                : now.withAxes(ranged(now.x(), axes.get(0), part.x()), ranged(now.y(), axes.get(1), part.y()));
        if (!next.equals(own)) {
            beforeZoom.putAll(resets ? Map.of() : Map.of(zoom(next), own));
        }
        session.zoom(style -> next);
    }

    private List<Object> zoom(FigureStyle style) {
        return List.of(session.views().shown(), style.x(), style.y());
    }

    /** The style before the zoom, while the axes are as a zoom has left them. */
    private Optional<FigureStyle> unzoomed() {
        return Optional.ofNullable(beforeZoom.get(zoom(Styles.of(session.views()))));
    }

    private static AxisStyle ranged(AxisStyle style, Axis axis, @Nullable Span span) {
        String unit = axis.styled(style).unit();
        if (span == null || !axis.categories().isEmpty() || span.length() <= 1e-9 * Math.abs(span.to())) {
            return style.between(null, null);
        }
        // The low end of a logarithmic axis must not be rounded to 0.
        double fineness = axis.logarithmic() ? Math.min(span.from(), span.length()) : span.length();
        return style.between(
                Amount.pointed(span.from(), fineness, unit), Amount.pointed(span.to(), span.length(), unit));
    }

    /** A figure may be a moment old, so only what the click changes in its design is applied. */
    private void choose(Design picked) {
        List<Variation> axes = ViewKind.of(session.study()).varied(session.views());
        if (picked.model().equals(session.study().model())) {
            Design design = session.design();
            for (Variation axis : axes) {
                design = design.with(axis.parameter(), picked.get(axis.parameter()));
            }
            Design moved = design;
            session.edit(study -> study.with(moved));
        }
    }

    private void compute(Study study) {
        Finished last = finished;
        if (session.secret().get() == Lessons.Secret.FIGURE) {
            staleness.asked();
            worker.submit(() -> publish(study, Lessons.VEIL, true));
            return;
        } else if (last != null
                && last.study.design().equals(study.design())
                && !last.study.equals(study)
                && last.figure instanceof Captioned captioned
                && Styles.edit(last.study, FigureStyle::unzoomed).equals(Styles.edit(study, FigureStyle::unzoomed))) {
            // A zoom computes nothing.
            staleness.asked();
            worker.submit(() -> publish(study, captioned.restyled(old -> Switches.style(study)), true));
            return;
        }
        View view = study.views().shown();
        Design before = session.designBefore();
        worker.submit((job, pastQuickStage) -> {
            try {
                Optional<Figure> legible = view == View.DRAWING ? HalfWritten.of(study) : Optional.empty();
                pacer.deliver(() -> current.set(legible.isPresent()));
                if (legible.isPresent()) {
                    publish(study, legible.get(), true);
                    finished = null;
                } else if (!ViewKind.of(view).isRun()) {
                    ViewTab.of(view)
                            .afterMove(study, before)
                            .ifPresentOrElse(
                                    figure -> publish(study, figure, true), () -> refine(study, job, pastQuickStage));
                }
            } catch (InputException e) {
                publish(
                        study,
                        new Notice(Words.own(Words.say(
                                Message.of("This cannot be drawn: {0}", Words.own(Words.plain(e.message())))))),
                        true);
            } catch (CancellationException e) {
                pacer.deliver(() -> showStopped(study));
                throw e;
            } catch (RuntimeException e) {
                publish(study, new Notice(Activity.apology(e)), true); // never leave the last design's curves standing
            }
        });
        staleness.asked();
        if (resume.isVisible()) {
            showState("Updating…", false);
        }
        pane.setAccessibleText(
                Words.say(view.label()) + ": " + Words.translator().authored(study.title()));
    }

    private void refine(Study asked, Job job, Runnable pastQuickStage) {
        Study study = drawable(asked);
        if (Figures.isSlowFromTheStart(study)) {
            publish(asked, PENDING, false);
            pastQuickStage.run();
        }
        for (Detail detail : Figures.stages(study)) {
            Consumer<Supplier<Figure>> soFar = unfinished -> {
                pastQuickStage.run();
                publish(asked, unfinished.get(), false);
            };
            publish(asked, Figures.of(study, detail, job, soFar), detail == Detail.FULL);
            if (detail != Detail.FULL) {
                pastQuickStage.run();
            }
        }
    }

    private void publish(Study study, Figure figure, boolean whole) {
        finished = whole ? new Finished(study, figure) : null;
        pane.show(
                (presenting || asking) && figure instanceof Captioned captioned
                        ? captioned.restyled(style -> style.showing(Set.of(FigureStyle.Part.REMARKS), false))
                        : figure instanceof Notice && !Words.language().isEnglish()
                                ? Captioned.bare(figure, Words.translator())
                                : figure);
        pacer.deliver(() -> {
            showState(whole ? "" : figure.equals(PENDING) ? "Computing…" : "Refining…", false);
            staleness.answered(study.equals(session.study()));
        });
    }

    /** Work that gave way to a newer study has nothing to say. */
    private void showStopped(Study study) {
        if (session.study().equals(study)) {
            showState("Stopped before the end", true);
        }
    }

    private void showStale(boolean stale) {
        if (stale && !resume.isVisible() && !ViewKind.of(session.study()).isRun()) {
            showState("Updating…", false);
        }
    }

    private void showState(String state, boolean stopped) {
        coarse.setText(Words.say(state));
        Controls.show(coarse, !state.isEmpty());
        Controls.show(resume, stopped);
    }
}
