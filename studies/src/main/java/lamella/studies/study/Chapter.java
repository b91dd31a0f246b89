package lamella.studies.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;

/**
 * A study's named figures. To edit one, it is opened: the study then has that figure's design and views, so that every
 * control works on it, and remembers the whole into which it is closed again.
 */
@Internal
public final class Chapter {
    private record Opened(Study whole, int index) {}

    public static final Extra<List<NamedFigure>> FIGURES = new Extra<>("figures", List.of());

    /** The names of the figures that the Combined view shows. */
    public static final Extra<List<String>> COMBINED = new Extra<>("combined", List.of());

    private static final Extra<Optional<Opened>> OPENED = new Extra<>("opened", Optional.empty());
    private static final int MOST = 500;

    private Chapter() {}

    public static List<NamedFigure> figures(Study study) {
        return closed(study).get(FIGURES);
    }

    public static List<String> names(Study study) {
        return study.get(OPENED).map(Opened::whole).orElse(study).get(FIGURES).stream()
                .map(NamedFigure::name)
                .toList();
    }

    /** The place of the figure that is open; −1 while the study itself is shown. */
    public static int opened(Study study) {
        return study.get(OPENED).map(Opened::index).orElse(-1);
    }

    /** The author's caption of the figure that is open; empty if there is none. */
    public static String caption(Study study) {
        return study.get(OPENED)
                .map(opened -> opened.whole.get(FIGURES).get(opened.index).caption())
                .orElse("");
    }

    public static int find(Study study, String name) {
        List<String> names = names(study);
        return names.indexOf(Spelling.pick(name, names, one -> one, "a figure of this study"));
    }

    /** Shows one figure, or for −1 the study itself. */
    public static Study open(Study study, int index) {
        Study whole = index < 0 ? closed(study) : Lessons.untried(closed(study));
        return index < 0
                ? whole
                : whole.get(FIGURES).get(index).in(whole).with(OPENED, Optional.of(new Opened(whole, index)));
    }

    /** The whole study, with all that was done to the open figure. */
    public static Study closed(Study study) {
        if (study.get(OPENED).isEmpty()) {
            return study;
        }
        Opened opened = study.get(OPENED).orElseThrow();
        Study base = opened.whole;
        List<NamedFigure> figures = new ArrayList<>(base.get(FIGURES));
        NamedFigure old = figures.get(opened.index);
        if (old.in(base).equals(study.with(OPENED, Optional.empty()))) {
            return base;
        }
        NamedFigure now = NamedFigure.of(old.name(), old.caption(), study, base);
        // A setting that the figure holds for itself stays its own, also while the study's agrees with it.
        Map<String, String> settings = new LinkedHashMap<>(old.settings());
        settings.entrySet().retainAll(study.design().settings().entrySet());
        settings.putAll(now.settings());
        figures.set(opened.index, now.withSettings(settings));
        // Pins and the like belong to the whole study, whichever figure they were made in.
        Study whole = now.model().isPresent()
                ? base
                : study.with(base.design())
                        .with(base.views())
                        .with(base.display())
                        .withPoints(base.points())
                        .withLesson(Stream.concat(base.lesson().stream(), study.lesson().stream())
                                .toList())
                        .with(OPENED, Optional.empty());
        return whole.described(base.title(), study.notes())
                .with(Translation.LANGUAGE, study.get(Translation.LANGUAGE))
                .with(FIGURES, List.copyOf(figures));
    }

    /** Changes the list of figures, and opens the one at {@code index}. */
    public static Study edit(Study study, Consumer<List<NamedFigure>> change, int index) {
        Study whole = closed(study);
        List<NamedFigure> figures = new ArrayList<>(whole.get(FIGURES));
        change.accept(figures);
        List<String> gone = new ArrayList<>(names(whole));
        List<String> come =
                new ArrayList<>(figures.stream().map(NamedFigure::name).toList());
        gone.removeIf(come::remove);
        // What combines a figure follows it to its new name, or lets it go.
        UnaryOperator<Views> following = views -> views.with(
                COMBINED,
                views.get(COMBINED).stream()
                        .flatMap(name -> gone.contains(name) ? come.stream().limit(1) : Stream.of(name))
                        .toList());
        figures.replaceAll(figure -> figure.with(following.apply(figure.views())));
        return open(
                whole.with(following.apply(whole.views())).with(FIGURES, checked(figures)),
                Math.min(index, figures.size() - 1));
    }

    /** Adds what the study shows as a figure, after the open one or else last, and opens it. */
    public static Study add(Study study, String name) {
        NamedFigure figure = NamedFigure.of(name, caption(study), study, Lessons.untried(closed(study)));
        int index = opened(study) < 0 ? names(study).size() : opened(study) + 1;
        return edit(study, figures -> figures.add(index, figure), index);
    }

    /** "stem-2", or the first such name that is free. */
    public static String freeName(Study study, String stem) {
        String bare = stem.replaceFirst("-\\d+$", "");
        List<String> taken =
                names(study).stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> bare.substring(0, Math.min(50, bare.length())) + "-" + number)
                .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    /** Refuses two figures whose files would be one on a disk that ignores case. */
    public static List<NamedFigure> checked(List<NamedFigure> figures) {
        Set<String> names = new HashSet<>();
        for (NamedFigure figure : figures) {
            if (!names.add(figure.name().toLowerCase(Locale.ROOT))) {
                throw InputException.of(
                        "name: two figures are called {0}; rename one", InputException.quote(figure.name()));
            }
        }
        if (figures.size() > MOST) {
            throw InputException.of("too many figures in a study; the limit is {0}", MOST);
        }
        return List.copyOf(figures);
    }
}
