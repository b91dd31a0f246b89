package lamella.studies.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import lamella.engine.api.Internal;
import lamella.studies.figure.FigureStyle;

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
}
