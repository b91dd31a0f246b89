package lamella.studies.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Numbers;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;

/**
 * What each view of a study shows, and which one is in front.
 *
 * @param profile the key of the profile; that and {@code drawing} are empty where the model has none
 * @param compared the designs whose profiles are drawn together
 * @param extras all further parts; see {@link Extra}
 */
public record Views(
        View shown,
        Curves curves,
        String profile,
        Members compared,
        Plane map,
        Sensitivity sensitivity,
        Search search,
        String drawing,
        @Internal Extras extras) {
    private static final double USUAL_SPREAD = 0.2;
    /** Whether curves of all checks come down to the governing utilisation and the few checks near it. */
    @Internal
    public static final Extra<Boolean> NEAR = new Extra<>("near-checks", false);

    /** No more checks than these are drawn together, unless the user asks for all. */
    @Internal
    public static final int FEW_CHECKS = 4;

    private static final int USUAL_STEPS = 20;

    @Internal
    public Views {}

    /** Views whose extras are all as usual. */
    public Views(
            View shown,
            Curves curves,
            String profile,
            Members compared,
            Plane map,
            Sensitivity sensitivity,
            Search search,
            String drawing) {
        this(shown, curves, profile, compared, map, sensitivity, search, drawing, Extras.NONE);
    }

    /** Sensible views of any design, from the parameters that its model puts first. */
    public static Views about(Design design) {
        Model model = design.model();
        List<Scalar> leading = Stream.concat(
                        model.leading().stream(),
                        model.parameters().stream()
                                .filter(Scalar.class::isInstance)
                                .map(Scalar.class::cast))
                .distinct()
                .filter(design::uses)
                .filter(input -> !(input instanceof Quantity number) || number.sliderFrom() != number.sliderTo())
                .toList();
        // Numbers make the better axes, but a model may have only choices.
        List<Scalar> axes = leading.stream()
                .sorted(Comparator.comparing(input -> !(input instanceof Quantity)))
                .toList();
        Target headline = Target.headline(design);
        Variation x = axes.isEmpty() ? Variation.NOTHING : Variation.all(axes.get(0), design);
        // Beyond the leading parameters, a change of one alone too often makes no structure.
        List<Variation> inputs = leading.stream()
                .filter(input -> model.leading().isEmpty() || model.leading().contains(input))
                .map(input -> usualInput(input, design))
                .toList();
        List<Scalar> stocked = axes.stream()
                .filter(input ->
                        input instanceof Quantity number && !number.stock().equals(Stock.ANY))
                .limit(2)
                .toList();
        List<Variation> variables = (stocked.isEmpty() ? axes.stream().limit(1) : stocked.stream())
                .map(variable -> usualVariable(variable, design))
                .toList();
        return new Views(
                        axes.isEmpty() ? View.WORKING : View.CURVES,
                        new Curves(x, Members.SINGLE, model.checks().isEmpty() ? List.of(headline) : List.of()),
                        firstInUse(model.profiles(), design),
                        Members.SINGLE,
                        new Plane(x, axes.size() < 2 ? x : Variation.all(axes.get(1), design), headline, false),
                        new Sensitivity(inputs, headline, Sensitivity.Method.TORNADO, Sensitivity.USUAL_SAMPLES),
                        new Search(
                                variables,
                                Objective.all(model).stream()
                                        .filter(objective -> objective.target().output() == null
                                                || design.uses(
                                                        objective.target().output()))
                                        .limit(1)
                                        .map(Objective::usual)
                                        .toList(),
                                false,
                                Rates.INDICATIVE),
                        firstInUse(model.drawings(), design))
                .with(NEAR, model.checks().size() > FEW_CHECKS);
    }

    /** How a sensitivity study first varies a parameter: ±20 %, or all its options. */
    public static Variation usualInput(Scalar parameter, Design design) {
        return parameter instanceof Quantity quantity
                ? Variation.around(quantity, USUAL_SPREAD)
                : Variation.all(parameter, design);
    }

    /** How the optimiser first varies a parameter: the buildable sizes or round steps on its slider, or all its options. */
    public static Variation usualVariable(Scalar parameter, Design design) {
        if (!(parameter instanceof Quantity quantity) || quantity.isWhole()) {
            return Variation.all(parameter, design);
        } else if (!quantity.stock().equals(Stock.ANY)) {
            return Variation.range(quantity, Variation.Kind.STOCK, quantity.sliderFrom(), quantity.sliderTo(), 0);
        }
        double step = Variation.roundStep(quantity, USUAL_STEPS).doubleValue();
        double first = Numbers.tidy(Math.ceil(quantity.sliderFrom() / step - 1e-9) * step, step * USUAL_STEPS);
        return Variation.stepped(quantity, first, quantity.sliderTo(), step);
    }

    public Views showing(View view) {
        return new Views(view, curves, profile, compared, map, sensitivity, search, drawing, extras);
    }

    public Views with(Curves other) {
        return new Views(
                shown,
                other,
                profile,
                compared,
                map,
                sensitivity,
                search,
                drawing,
                other.y().isEmpty() ? extras : extras.with(NEAR, false));
    }

    public Views withProfile(String key, Members designs) {
        return new Views(shown, curves, key, designs, map, sensitivity, search, drawing, extras);
    }

    public Views with(Plane other) {
        return new Views(shown, curves, profile, compared, other, sensitivity, search, drawing, extras);
    }

    public Views with(Sensitivity other) {
        return new Views(shown, curves, profile, compared, map, other, search, drawing, extras);
    }

    public Views with(Search other) {
        return new Views(shown, curves, profile, compared, map, sensitivity, other, drawing, extras);
    }

    public Views withDrawing(String key) {
        return new Views(shown, curves, profile, compared, map, sensitivity, search, key, extras);
    }

    @Internal
    public <T> T get(Extra<T> extra) {
        return extras.get(extra);
    }

    @Internal
    public <T> Views with(Extra<T> extra, T value) {
        return new Views(
                shown, curves, profile, compared, map, sensitivity, search, drawing, extras.with(extra, value));
    }

    private static String firstInUse(List<? extends Declared> figures, Design design) {
        return figures.stream()
                .filter(design::uses)
                .map(Declared::key)
                .findFirst()
                .orElse("");
    }
}
