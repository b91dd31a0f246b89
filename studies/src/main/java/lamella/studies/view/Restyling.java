package lamella.studies.view;

import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.FigureStyle;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.study.Views;

/** Keeps an author's style true to the axes that it was made for. */
@Internal
public final class Restyling {
    private Restyling() {}

    /** The later views, without the labels, ranges and notes that belonged to axes which now show something else. */
    public static Views carried(Views before, Views after) {
        Views carried = after;
        for (Map.Entry<View, FigureStyle> entry : after.get(Styles.BY_VIEW).entrySet()) {
            View view = entry.getKey();
            FigureStyle style = entry.getValue();
            ViewKind.Axes was = ViewKind.of(view).axes(before);
            ViewKind.Axes is = ViewKind.of(view).axes(after);
            boolean sameX = was.across().equals(is.across());
            boolean sameY = was.up().equals(is.up());
            boolean otherRange = !was.range().equals(is.range());
            if (style.equals(Styles.of(before, view)) && !(sameX && sameY && !otherRange)) {
                carried = Styles.with(
                        carried,
                        view,
                        style.withAxes(
                                        !sameX
                                                ? AxisStyle.USUAL
                                                : otherRange ? style.x().between(null, null) : style.x(),
                                        sameY ? style.y() : AxisStyle.USUAL)
                                .withRatio(sameX ? style.ratio() : "")
                                .withNotes(sameX && sameY ? style.notes() : List.of()));
            }
        }
        return carried;
    }
}
