package lamella.app.view;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import lamella.app.control.WindowContext;
import lamella.engine.model.Design;
import lamella.studies.figure.Figure;
import lamella.studies.study.Chapter;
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
            case PROFILES -> where(study -> !study.model().profiles().isEmpty(), FigureBars::profiles);
            case MAP -> (context, onScreen) -> new MapBar(context);
            case SENSITIVITY -> (context, onScreen) -> new SensitivityBar(context);
            case OPTIMISE -> OptimiseBar.TAB;
            case DRAWING -> FigureBars.DRAWING;
            case WORKING -> WorkingBar.TAB;
            case DESIGN_CHART -> where(study -> !study.model().checks().isEmpty(), DesignChartBar::new);
            case FIT -> FitBar.TAB;
            case RELIABILITY -> where(study -> !study.model().checks().isEmpty(), ReliabilityBar::new);
            case COMBINED -> where(study -> Chapter.names(study).size() > 1, CombinedBar::new);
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

    /** Whether it has a tab in this study. The menu has every view. */
    default boolean isOffered(Study study) {
        return true;
    }

    /** A view that only some studies have anything for. */
    private static ViewTab where(Predicate<Study> offered, Function<WindowContext, Node> controls) {
        return new ViewTab() {
            @Override
            public Node bar(WindowContext context, Supplier<Figure> onScreen) {
                return controls.apply(context);
            }

            @Override
            public boolean isOffered(Study study) {
                return offered.test(study);
            }
        };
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
