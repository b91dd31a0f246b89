package lamella.app.view;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import lamella.app.control.WindowContext;
import lamella.engine.model.Design;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.View;

/** All that one view does in the window. The rest of it is its {@link ViewKind}. */
@FunctionalInterface
public interface ViewTab {
    /** What stands in the chart's place for a view that {@link ViewKind#isRun is a run}, and follows the study by itself. */
    interface RunPane {
        Node node();

        /** The figure as it stands, once the run has made one. */
        Optional<Figure> figure();
    }

    static ViewTab of(View view) {
        return switch (view) {
            case CURVES -> (context, onScreen) -> new CurvesBar(context);
            case PROFILES -> (context, onScreen) -> FigureBars.profiles(context);
            case MAP -> (context, onScreen) -> new MapBar(context);
            case SENSITIVITY -> (context, onScreen) -> new SensitivityBar(context);
            case OPTIMISE -> OptimiseBar.TAB;
            case DRAWING -> FigureBars.DRAWING;
            case WORKING -> WorkingBar.TAB;
            case DESIGN_CHART -> (context, onScreen) -> new DesignChartBar(context);
            case COMBINED -> (context, onScreen) -> new CombinedBar(context);
        };
    }

    /** The controls above the figure. */
    Node bar(WindowContext context, Supplier<Figure> onScreen);

    default Optional<RunPane> pane(WindowContext context) {
        return Optional.empty();
    }

    /** The figure for the window, where that also shows what the last move has changed. */
    default Optional<Figure> afterMove(Study study, Design before) {
        return Optional.empty();
    }

    /** Whether pointing at a slider lights up a part of the figure. */
    default boolean lightsUp() {
        return false;
    }

    /** Which design a report is of, where that is not the one on the sliders. */
    default Optional<String> reportSubject() {
        return Optional.empty();
    }
}
