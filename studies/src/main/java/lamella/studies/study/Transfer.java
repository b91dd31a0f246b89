package lamella.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lamella.engine.model.Check;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.optimise.Objective;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;

/**
 * Moves a study to another version of its model. Everything finds its parameter or output again by key. What the user
 * has set stays, what was as usual becomes what is usual now, and what names something that is gone is left out.
 */
final class Transfer {
    private final Design old;
    private final Model model;
    private final Design design;

    private Transfer(Design old, Model model) {
        this.old = old;
        this.model = model;
        Design carried = model.defaults();
        for (Parameter parameter : model.parameters()) {
            // A default that has been edited in the text is what the user wants to see.
            if (Spelling.find(parameter.key(), old.model().inputs(), Parameter::key)
                    .filter(was -> hasSameDefault(was, parameter))
                    .isPresent()) {
                carried = carry(old, parameter, carried);
            }
        }
        design = carried;
    }

    static Study onto(Study study, Model model) {
        if (model.equals(study.model())) {
            return study;
        }
        int open = Chapter.opened(study);
        if (open >= 0 && Chapter.figures(study).get(open).model().isEmpty()) {
            return Chapter.open(onto(Chapter.closed(study), model), open);
        }
        Transfer to = new Transfer(study.design(), model);
        Study was = Study.of(study.design());
        Study usual = Study.of(to.design);
        List<String> keys = model.inputs().stream().map(Parameter::key).toList();
        return study.described(study.title().equals(was.title()) ? usual.title() : study.title(), study.notes())
                .with(to.design)
                .with(to.views(study.views(), was.views(), usual.views()))
                .withPoints(each(study.points(), to::points))
                .with(
                        Chapter.FIGURES,
                        study.get(Chapter.FIGURES).stream()
                                .map(figure -> to.figure(figure, was.views(), usual.views()))
                                .toList())
                .withPins(each(study.pins(), pin -> new Pin(pin.name(), to.design(pin.design()))))
                .withSliders(
                        study.sliders().equals(was.sliders())
                                ? usual.sliders()
                                : study.sliders().stream()
                                        .filter(keys::contains)
                                        .toList())
                .withLesson(each(
                        study.lesson(),
                        step -> step.showing(
                                to.design(step.design()), to.views(step.views(), was.views(), usual.views()))));
    }

    private static boolean hasSameDefault(Parameter was, Parameter is) {
        return !(was instanceof Scalar before && is instanceof Scalar now)
                || before.write(before.initial()).equals(now.write(now.initial()));
    }

    private static Design carry(Design from, Parameter parameter, Design into) {
        return attempt(() -> {
                    Parameter was =
                            Spelling.pick(parameter.key(), from.model().inputs(), Parameter::key, "a parameter");
                    return was instanceof Quantity number && !Double.isFinite(from.get(number))
                            ? into
                            : into.with(parameter, from.text(was), Notation.UNKNOWN);
                })
                .orElse(into);
    }

    /** A pin's or a step's design keeps its differences from the study's. */
    private Design design(Design other) {
        Design moved = design;
        Set<String> differing = Settings.differences(other, old).keySet();
        for (Parameter parameter : model.parameters()) {
            moved = differing.contains(parameter.key()) ? carry(other, parameter, moved) : moved;
        }
        return moved;
    }

    private Views views(Views views, Views was, Views usual) {
        Curves curves = views.curves();
        Variation x = part(curves.x(), was.curves().x(), usual.curves().x(), this::variation);
        List<Target> y = part(curves.y(), was.curves().y(), usual.curves().y(), targets -> each(targets, this::target));
        Members family = members(curves.members());
        Curves moved = attempt(() -> new Curves(
                                x,
                                family,
                                y.isEmpty() ? usual.curves().y() : y,
                                family.equals(Members.SINGLE) ? "" : curves.reference(),
                                curves.relative())
                        .withX(x))
                .orElse(usual.curves());
        return new Views(
                curves.x().equals(Variation.NOTHING) ? usual.shown() : views.shown(),
                moved,
                named(views.profile(), model.profiles(), usual.profile()),
                members(views.compared()),
                part(
                        views.map(),
                        was.map(),
                        usual.map(),
                        map -> new Plane(
                                variation(map.x()), variation(map.y()), target(map.target()), map.byGoverning())),
                part(
                        views.sensitivity(),
                        was.sensitivity(),
                        usual.sensitivity(),
                        one -> new Sensitivity(
                                each(one.inputs(), this::variation),
                                target(one.target()),
                                one.method(),
                                one.samples())),
                part(
                        views.search(),
                        was.search(),
                        usual.search(),
                        search -> search.varying(each(search.variables(), this::variation))
                                .seeking(each(
                                        search.objectives(),
                                        objective -> Objective.parse(objective.fullKey(), model)
                                                .maximising(objective.maximised())))),
                named(views.drawing(), model.drawings(), usual.drawing()),
                views.extras());
    }

    /** A range that was the whole slider's stays so. */
    private Variation variation(Variation variation) {
        String key = variation.parameter().key();
        boolean whole = !variation.equals(Variation.NOTHING)
                && attempt(() -> Variation.all(variation.parameter(), old)).equals(Optional.of(variation));
        return Variation.parse(whole ? key : variation.text(), design, Notation.UNKNOWN);
    }

    private Target target(Target target) {
        return Target.parse(target.output() instanceof Check ? "checks." + target.fullKey() : target.fullKey(), model);
    }

    private Members members(Members members) {
        Variation varied = members.variation();
        if (varied != null) {
            return attempt(() -> Members.of(variation(varied))).orElse(Members.SINGLE);
        }
        return Members.of(
                each(members.variants(), variant -> new Variant(variant.name(), settings(variant.settings()))));
    }

    private Map<String, String> settings(Map<String, String> given) {
        Map<String, String> settings = new LinkedHashMap<>(given);
        settings.entrySet()
                .removeIf(setting -> attempt(() -> design.with(setting.getKey(), setting.getValue()))
                        .isEmpty());
        return settings;
    }

    private NamedFigure figure(NamedFigure figure, Views was, Views usual) {
        return figure.model().isPresent()
                ? figure
                : new NamedFigure(
                        figure.name(),
                        figure.title(),
                        figure.caption(),
                        Optional.empty(),
                        settings(figure.settings()),
                        figure.display(),
                        views(figure.views(), was, usual),
                        figure.points().map(sets -> each(sets, this::points)));
    }

    private PointSet points(PointSet set) {
        return new PointSet(set.name(), model.scalar(set.x().key()), target(set.y()), set.points(), set.curve());
    }

    private static String named(String key, List<? extends Declared> figures, String usual) {
        return figures.stream().anyMatch(figure -> figure.key().equals(key)) ? key : usual;
    }

    private static <T> T part(T own, T wasUsual, T usual, UnaryOperator<T> move) {
        return own.equals(wasUsual) ? usual : attempt(() -> move.apply(own)).orElse(usual);
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> move) {
        return items.stream()
                .flatMap(item -> attempt(() -> move.apply(item)).stream())
                .toList();
    }

    private static <T> Optional<T> attempt(Supplier<T> move) {
        try {
            return Optional.of(move.get());
        } catch (InputException gone) {
            return Optional.empty();
        }
    }
}
