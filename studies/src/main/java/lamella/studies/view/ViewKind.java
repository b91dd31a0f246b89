package lamella.studies.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamella.engine.api.Internal;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.studies.document.Part;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/**
 * All that one view of a study does outside the window: its figure, its keys in the study file, its exports and its
 * part of the report. The key of its section in the file is the view's own.
 */
@Internal
public interface ViewKind {
    /**
     * What a chart's axes show. An author's labels, ranges and notes hold for as long as these stay equal.
     *
     * @param range what sets the ends of the horizontal axis
     */
    record Axes(Object across, Object range, Object up) {
        static Axes of(Object subject) {
            return new Axes(subject, "", subject);
        }
    }

    static ViewKind of(View view) {
        return switch (view) {
            case CURVES -> new CurvesKind();
            case PROFILES -> new ProfilesKind();
            case MAP -> new MapKind();
            case SENSITIVITY -> new SensitivityKind();
            case OPTIMISE -> new OptimiseKind();
            case DRAWING -> new DrawingKind();
            case WORKING -> new WorkingKind();
            case DESIGN_CHART -> new DesignChartKind();
            case FIT -> new FitKind();
            case RELIABILITY -> new ReliabilityKind();
            case COMBINED -> new CombinedKind();
        };
    }

    /** That of the view in front. */
    static ViewKind of(Study study) {
        return of(study.views().shown());
    }

    // The figure

    Figure figure(Study study, Detail detail, Job job);

    /** The same. One that takes long may offer what it has {@code soFar}. */
    default Figure figure(Study study, Detail detail, Job job, Consumer<Supplier<Figure>> soFar) {
        return figure(study, detail, job);
    }

    /** Refuses a model that has nothing for this view. */
    default void require(Study study) {
        if (study.views().curves().x().equals(Variation.NOTHING)) {
            throw InputException.of("this model has no parameter to vary");
        }
    }

    /** How many points a level of detail gets. Two levels that agree give the same figure. */
    default int size(Study study, Detail detail) {
        return 0;
    }

    /** The microseconds for the coarsest figure, where that can be long. */
    default double leastEffort(Study study) {
        return 0;
    }

    default Axes axes(Views views) {
        return Axes.of("");
    }

    /** The parameters along the axes, which a click on the figure sets. */
    default List<Variation> varied(Views views) {
        return List.of();
    }

    /** The designs that are drawn together. */
    default Members members(Views views) {
        return Members.SINGLE;
    }

    /** The outputs, profile or drawing that it shows, each of which a switch may have turned off. */
    default List<Declared> shown(Views views, Model model) {
        return List.of();
    }

    /** Whether its figure is a {@link Captioned} one, with a style, and not pages of text. */
    default boolean isChart() {
        return true;
    }

    /** Whether its figure is the outcome of a long run, which is not made again for a thumbnail or a change of style. */
    default boolean isRun() {
        return false;
    }

    // The study file

    /** The part of the views that it owns, by which two of them are compared. */
    Object setUp(Views views);

    /** What the section leaves out stays as in {@code base}. */
    Views read(Entry section, Views base, ViewKeys keys);

    /** Adds its section. One that {@code overrides} another's also states what is off. */
    void write(YamlSection owner, Views views, boolean overrides);

    // Exports and the report

    /** Each figure that it can draw of a study, by the word that tells its file from the others. */
    default Map<String, Views> figures(Study study) {
        return Map.of(study.views().shown().key(), study.views());
    }

    /** Whether a frame of it takes far more room than lines do, so that a page for students holds fewer. */
    default boolean isHeavy() {
        return false;
    }

    /** The design that a report is about while this view is in front. */
    default Subject subject(Study study, Job job) {
        return new Subject(study, Optional.empty(), List.of());
    }

    /** Whether a report without named figures has its chart even where the view is neither in front nor set up. */
    default boolean isAlwaysReported(Views views) {
        return false;
    }

    /** What a report prints under its figure. */
    default Optional<Part> table(Study study, Figure figure) {
        return Optional.empty();
    }

    /** Whether its figure goes among a report's charts, and not into a section of its own. */
    default boolean isAmongCharts() {
        return isChart();
    }
}
