package lamella.studies.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.studies.document.Part;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.fitting.Fit;
import lamella.studies.fitting.Fitted;
import lamella.studies.fitting.Observations;
import lamella.studies.study.Extra;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** Some parameters fitted to measured points, or to a more exact method. */
@Internal
public final class FitKind implements ViewKind {
    private static final Extra<Fit> FIT = new Extra<>("fit", Fit.NONE);

    public static Fit of(Views views) {
        return views.get(FIT);
    }

    public static Views with(Views views, Fit fit) {
        return views.with(FIT, fit);
    }

    /** The set that a study fits, if it has it. */
    public static Optional<PointSet> points(Study study) {
        Fit fit = of(study.views());
        return study.points().stream()
                .filter(set ->
                        fit.isOfPoints() && (fit.output() == null || set.y().equals(fit.output())))
                .filter(set -> fit.points().isEmpty()
                        || (set.name().equals(fit.points()) && set.curve().equals(fit.curve())))
                .findFirst();
    }

    /** The design that a study's points were measured on: that of the curve which they name, or else its own. */
    public static Design specimen(Study study) {
        return points(study)
                .filter(set -> !set.curve().isEmpty())
                .flatMap(set -> study.views().curves().members().about(study.design(), Display.MM).stream()
                        .filter(member -> FigureStyle.isSameName(set.curve(), member.name()))
                        .findFirst())
                .map(Members.Member::design)
                .orElse(study.design());
    }

    /** All that a study's fit could rest on, about a design. */
    public static Observations data(Study study, Design design, Job job) {
        Fit fit = of(study.views());
        if (fit.isOfPoints()) {
            PointSet set = points(study)
                    .orElseThrow(() -> InputException.of(
                            study.points().isEmpty()
                                    ? "there are no measured points to fit; import some, or fit to the model under other settings"
                                    : "the points that were fitted are gone; choose others"));
            return new Observations(
                    List.of(set.x()),
                    set.y(),
                    set.points().stream()
                            .map(point -> new double[] {point.x(), point.y()})
                            .toList());
        } else if (fit.vary() == null) {
            throw InputException.of("say what varies between the points that the other settings give");
        }
        return Observations.of(
                design.with(fit.against()),
                List.of(fit.vary()),
                Objects.requireNonNullElse(fit.output(), Target.headline(design)),
                job);
    }

    /** The study's design with the fitted values, rounded to well within their deviations. */
    public static Design taken(Study study, Job job) {
        Fit fit = of(study.views());
        Design specimen = specimen(study.with(Switches.drawn(study)));
        Fitted fitted =
                new Fitted(specimen, fit.free(), data(study, specimen, job).select(fit.ranges(), true), job);
        if (!fitted.converged()) {
            throw InputException.of(
                    "the fit has not converged, so its values are not taken; start from other values, or free fewer");
        }
        Design design = Switches.drawn(study);
        for (Fitted.Finding found : fitted.findings()) {
            double rounded = found.parameter()
                    .unit()
                    .toEngine(new BigDecimal(
                            found.parameter().unit().fromEngine(found.value()), new MathContext(Display.DIGITS)));
            boolean near = found.parameter().allows(rounded)
                    && !(Math.abs(rounded - found.value())
                            > Math.max(0.01 * found.deviation(), 1e-5 * Math.abs(rounded)));
            design = design.with(found.parameter(), near ? rounded : found.value());
        }
        return design;
    }

    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        Fit fit = of(study.views());
        return fit.each() == null || fit.free().isEmpty()
                ? new FitView(study, fit, job).figure()
                : new RefitView(study, fit, fit.each()).figure(detail, job);
    }

    @Override
    public int size(Study study, Detail detail) {
        Variation each = of(study.views()).each();
        return each == null ? 0 : RefitView.axis(each, study.design(), detail).count();
    }

    @Override
    public Axes axes(Views views) {
        Fit fit = of(views);
        return fit.each() != null
                ? new Axes(
                        fit.each().parameter().key(),
                        fit.each(),
                        fit.free().stream().map(Quantity::key).limit(1).toList())
                : Axes.of(List.of(
                        fit.points(),
                        fit.vary() == null ? "" : fit.vary().parameter().key()));
    }

    @Override
    public List<Variation> varied(Views views) {
        return Stream.ofNullable(of(views).each()).toList();
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return List.copyOf(of(views).free());
    }

    @Override
    public Object setUp(Views views) {
        return of(views);
    }

    /** A section stands alone: it takes nothing from another. */
    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        section.allowing("free", "output", "points", "curve", "range", "against", "vary", "each", "beside");
        Optional<Target> output = section.read("output", key -> Optional.of(keys.target(key)), Optional.empty());
        List<Scalar> inputs = keys.model().parameters().stream()
                .filter(Scalar.class::isInstance)
                .map(Scalar.class::cast)
                .toList();
        return with(
                base,
                new Fit(
                        section.list("free", item -> item.read(key -> Fitted.free(key, keys.model())), List.of()),
                        output.orElse(null),
                        section.words("points", ""),
                        section.words("curve", ""),
                        section.list(
                                "range",
                                item -> item.read(text -> Observations.Range.parse(
                                        text,
                                        inputs,
                                        output.orElseThrow(
                                                () -> InputException.of("a range needs the key output beside it")),
                                        keys.model(),
                                        keys.notation())),
                                List.of()),
                        section.get("against")
                                .map(against -> keys.settings().apply(against.allowing("settings")))
                                .orElse(Map.of()),
                        section.read("vary", text -> Optional.of(keys.variation(text)), Optional.<Variation>empty())
                                .orElse(null),
                        section.read("each", text -> Optional.of(keys.variation(text)), Optional.<Variation>empty())
                                .orElse(null),
                        section.list("beside", keys::variant, List.of())));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Fit fit = of(views);
        if (!overrides && fit.equals(Fit.NONE)) {
            return;
        }
        YamlSection section = new YamlSection()
                .putKeys("free", fit.free().stream().map(Quantity::key).toList());
        Optional<Target> output = Optional.ofNullable(fit.output());
        output.ifPresent(target -> section.put("output", target.fullKey()));
        section.putWords("points", fit.points()).putWords("curve", fit.curve());
        output.filter(target -> !fit.ranges().isEmpty())
                .ifPresent(target -> section.put(
                        "range", ViewKeys.lines(fit.ranges().stream().map(range -> range.text(target)))));
        section.putFilled("against", new YamlSection().putFilled("settings", YamlSection.of(fit.against())));
        Optional.ofNullable(fit.vary()).ifPresent(vary -> section.put("vary", vary.text()));
        Optional.ofNullable(fit.each()).ifPresent(each -> section.put("each", each.text()));
        owner.put(FIT.name(), section.putAny("beside", fit.beside(), ViewKeys::section));
    }

    @Override
    public Map<String, Views> figures(Study study) {
        return of(study.views()).free().isEmpty() ? Map.of() : ViewKind.super.figures(study);
    }

    @Override
    public Optional<Part> table(Study study, Figure figure) {
        return ReliabilityKind.table(figure, 1);
    }
}
