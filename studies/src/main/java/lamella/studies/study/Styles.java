package lamella.studies.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lamella.engine.api.Internal;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.FigureStyle;
import lamella.studies.sweep.Curves;

/** The style that the author has given each view. */
@Internal
public final class Styles {
    public static final Extra<Map<View, FigureStyle>> BY_VIEW = new Extra<>("style", Map.of());

    private Styles() {}

    /** That of the view in front. */
    public static FigureStyle of(Views views) {
        return of(views, views.shown());
    }

    public static FigureStyle of(Views views, View view) {
        return views.get(BY_VIEW).getOrDefault(view, FigureStyle.USUAL);
    }

    public static Study edit(Study study, UnaryOperator<FigureStyle> change) {
        Views views = study.views();
        return study.with(with(views, views.shown(), change.apply(of(views))));
    }

    public static Views with(Views views, View view, FigureStyle style) {
        Map<View, FigureStyle> styles = new EnumMap<>(View.class);
        styles.putAll(views.get(BY_VIEW));
        styles.put(view, style);
        styles.remove(view, FigureStyle.USUAL);
        return views.with(BY_VIEW, Map.copyOf(styles));
    }

    /** The later views, without the labels, ranges and notes that belonged to axes which now show something else. */
    public static Views carried(Views before, Views after) {
        Views carried = after;
        for (Map.Entry<View, FigureStyle> entry : after.get(BY_VIEW).entrySet()) {
            View view = entry.getKey();
            FigureStyle style = entry.getValue();
            boolean sameX = across(before, view).equals(across(after, view));
            boolean sameY = up(before, view).equals(up(after, view));
            boolean otherRange = view == View.CURVES
                    && !before.curves().x().equals(after.curves().x());
            if (style.equals(of(before, view)) && !(sameX && sameY && !otherRange)) {
                carried = with(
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

    private static Object across(Views views, View view) {
        return switch (view) {
            case CURVES -> views.curves().x().parameter().key();
            case PROFILES -> views.profile();
            case MAP -> views.map().x().parameter().key();
            case SENSITIVITY ->
                List.of(
                        views.sensitivity().method(),
                        views.sensitivity().target().fullKey());
            case OPTIMISE -> views.search().objectives();
            case DRAWING, WORKING -> "";
        };
    }

    private static Object up(Views views, View view) {
        Curves curves = views.curves();
        return switch (view) {
            case CURVES -> List.of(curves.y(), curves.reference(), curves.relative());
            case MAP -> views.map().y().parameter().key();
            default -> across(views, view);
        };
    }
}
