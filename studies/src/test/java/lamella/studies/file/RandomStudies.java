package lamella.studies.file;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Numbers;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Pin;
import lamella.studies.study.PointSet;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;

/** Seeded studies that use every part of the format. */
final class RandomStudies {
    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            "Krištof",
            "=1+1",
            "<b>&",
            "a: b",
            " #x",
            "- ",
            "yes",
            "null",
            "1,5",
            "1.250",
            "'",
            "\"",
            "\\",
            "\n",
            "\r\n",
            "\t",
            "{η}",
            "[",
            "*a",
            "%",
            "---",
            "\u00A0",
            "\u2028",
            "\u0085",
            "\uFEFF",
            "\u001A",
            "\0",
            "😀",
            "\uFFFF",
            "long words ".repeat(14));

    private final Random random;
    private final Model model;

    RandomStudies(Model plain, long seed) {
        random = new Random(seed);
        model = plain.withOwnClasses(IntStream.range(0, random.nextInt(3))
                .mapToObj(i -> new StrengthClass(
                        "Macesen č." + i,
                        one(List.of(Family.values())),
                        20 + random.nextDouble(),
                        16.125,
                        0.4,
                        22,
                        2.5,
                        4,
                        11_000,
                        7400,
                        690,
                        350,
                        420))
                .toList());
    }

    Study study(View shown) {
        Design design = design();
        return new Study(
                words(),
                words(),
                design,
                one(List.of(Display.values())),
                views(design).showing(shown),
                some(0, () -> new PointSet(words(), model.leading().get(0), target(), some(0, this::point))),
                some(0, () -> new Pin(words(), design())),
                some(0, () -> one(model.parameters()).key()),
                some(0, () -> new LessonStep(words(), words(), words(), design(), views(design))));
    }

    private PointSet.Measured point() {
        return new PointSet.Measured(
                value(model.leading().get(0)), random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12), words());
    }

    private Design design() {
        Design design = model.defaults();
        for (Parameter parameter : model.parameters()) {
            if (random.nextBoolean()) {
                design = parameter instanceof Scalar scalar
                        ? design.with(scalar, value(scalar))
                        : design.with(parameter.key(), "1.125/" + random.nextDouble());
            }
        }
        return design;
    }

    private double value(Scalar parameter) {
        if (parameter instanceof Choice<?> choice) {
            return random.nextInt(choice.options().size());
        }
        double value = Variation.all(parameter, model.defaults())
                .resolved(model.defaults())
                .pick(random.nextDouble());
        double rounded = Numbers.rounded(value, 4);
        return random.nextBoolean() && ((Quantity) parameter).allows(rounded) ? rounded : value;
    }

    private Views views(Design design) {
        Views usual = Views.about(design);
        Curves curves = new Curves(variation(), members(), List.of(target()), words(), random.nextBoolean());
        return new Views(
                one(List.of(View.values())),
                random.nextBoolean() ? curves : usual.curves(),
                model.profiles().isEmpty() ? "" : one(model.profiles()).key(),
                members(),
                new Plane(variation(), variation(), target(), random.nextBoolean()),
                new Sensitivity(
                        some(0, this::variation),
                        target(),
                        one(List.of(Sensitivity.Method.values())),
                        16 + random.nextInt(9000)),
                new Search(
                        some(0, this::variation),
                        some(1, () -> one(Objective.all(model))).stream()
                                .distinct()
                                .map(objective -> objective.maximising(random.nextBoolean()))
                                .toList(),
                        random.nextBoolean(),
                        new Rates(Map.of(one(List.of(Rates.Rate.values())), 900 * random.nextDouble())),
                        1 - random.nextDouble()),
                model.drawings().isEmpty() ? "" : one(model.drawings()).key());
    }

    private Members members() {
        return random.nextBoolean()
                ? Members.of(variation())
                : Members.of(some(0, () -> new Variant(words(), Settings.differences(design(), design()))));
    }

    private Variation variation() {
        Scalar parameter = (Scalar)
                one(model.parameters().stream().filter(Scalar.class::isInstance).toList());
        if (!(parameter instanceof Quantity quantity) || random.nextInt(4) == 0) {
            return Variation.listed(parameter, some(1, () -> value(parameter)));
        }
        double from = quantity.sliderFrom();
        double to = quantity.sliderTo();
        return switch (quantity.isWhole() ? 0 : random.nextInt(3)) {
            case 0 -> Variation.range(quantity, one(List.of(Variation.Kind.STOCK, Variation.Kind.EVEN)), from, to, 0);
            case 1 -> Variation.around(quantity, 0.01 + random.nextDouble() / 2);
            default ->
                Variation.range(
                        quantity,
                        from > 0 ? Variation.Kind.LOGARITHMIC : Variation.Kind.EVEN,
                        from,
                        to,
                        2 + random.nextInt(2000));
        };
    }

    private Target target() {
        return one(Target.all(model));
    }

    private String words() {
        return String.join("", some(0, () -> one(AWKWARD)));
    }

    private <T> T one(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> some(int least, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(least, 3)).toList();
    }
}
