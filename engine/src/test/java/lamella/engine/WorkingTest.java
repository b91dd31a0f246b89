package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.formula.Empirical;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Step;
import lamella.engine.model.Design;
import lamella.engine.model.Listing;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Value;
import lamella.engine.model.Working;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the working of seeded designs as a checker would: from the top, with a calculator that knows units. */
class WorkingTest {
    /** A figure in kg, m and s, with angles in degrees. */
    private record Figure(double size, Dimension dimension) {}

    /** Sizes in kg, m and s, written out here so as not to lean on the engine's own. */
    private static final Map<String, Double> SI = Map.ofEntries(
            Map.entry("mm", 1e-3),
            Map.entry("cm", 1e-2),
            Map.entry("m", 1.0),
            Map.entry("N", 1.0),
            Map.entry("kN", 1e3),
            Map.entry("MN", 1e6),
            Map.entry("MPa", 1e6),
            Map.entry("kg", 1.0),
            Map.entry("s", 1.0),
            Map.entry("Hz", 1.0),
            Map.entry("°", 1.0),
            Map.entry("/", 1.0));

    /** Inputs that a step may replace by the figure that is really used, which a note then explains. */
    private static final Set<String> REPLACED = Set.of("k_cr", "K_u", "l_V");

    static List<Model> models() {
        return Catalogue.models();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyStepFollowsFromWhatStandsAboveIt(Model model) {
        Set<String> faults = new TreeSet<>();
        Random random = new Random(1);
        int steps = 0;
        double effort = 0;
        for (int i = 0; i < 150 && effort < 300_000; i++) {
            Design design = i == 0 ? model.defaults() : Designs.random(model, random);
            effort += model.effort(design);
            steps += read(design.explain(), faults);
        }
        assertThat(faults).isEmpty();
        assertThat(steps).isGreaterThan(500);
    }

    @Test
    void theReadingFindsAnUndefinedSymbolAndAWrongDimension() {
        Quantity span = Quantity.of("span", "l", "Span", Unit.M).slider(1, 9, 4);
        Value area = Value.of("area", "A", "Area", Unit.M2);
        Set<String> faults = new TreeSet<>();
        for (String equation : List.of("A = l * b", "A = l * 3", "A = l^2 + l")) {
            Formula formula = Formula.define("", equation, Unit.M2, "Geometry");
            read(
                    Model.named("toy", "")
                            .group("", span)
                            .values(area)
                            .solvedBy(sheet -> sheet.value(
                                    area,
                                    formula.of(
                                            sheet, Arrays.copyOf(new double[] {sheet.get(span), 7}, formula.arity()))))
                            .defaults()
                            .explain(),
                    faults);
        }
        assertThat(faults)
                .containsExactly(
                        "A = l * 3: its dimension is wrong",
                        "A = l * b: b is not defined",
                        "A = l^2 + l: it adds or compares unlike things");
    }

    @Test
    void operandsAreShownAsPeopleWriteThem() {
        assertThat(Designs.of("tapered-beam", "roof-load=0.6 spacing=5").explain().working().stream()
                        .flatMap(group -> group.lines().stream())
                        .map(line -> line.step().text()))
                .contains(
                        "g_0 = g_k * e = 0.6 kN/m² * 5 m = 3 kN/m",
                        "s_k = s_0 * (1 + (A / A_0)^2) = 1.293 kN/m² * (1 + (300 m / 728 m)^2) = 1.513 kN/m²");
    }

    private static int read(Result result, Set<String> faults) {
        Map<String, Double> inputs = new HashMap<>();
        for (Parameter parameter : result.design().model().parameters()) {
            if (parameter instanceof Quantity input
                    && result.design().uses(input)
                    && inputs.put(input.symbol(), result.design().get(input)) != null) {
                faults.add("two inputs are called " + input.symbol());
            }
        }
        Map<String, List<Double>> tabled = new HashMap<>();
        for (Listing listing : result.listings()) {
            for (Listing.Row row : listing.rows()) {
                for (int i = 0; i < listing.columns().size(); i++) {
                    tabled.computeIfAbsent(
                                    Listing.symbol(listing.columns().get(i).symbol(), row.subscript()),
                                    symbol -> new ArrayList<>())
                            .add(row.figures().get(i));
                }
            }
        }
        Map<String, Double> above = new HashMap<>();
        Set<List<Object>> worked = new HashSet<>();
        List<Working.Line> lines = result.working().stream()
                .flatMap(group -> group.lines().stream())
                .toList();
        for (Working.Line line : lines) {
            Step step = line.step();
            String symbol = step.term().symbol();
            String name = symbol
                    + (step.formula() == null ? "" : " = " + step.formula().text()) + ": ";
            List<String> found = new ArrayList<>();
            for (int i = 0; i < step.symbols().size(); i++) {
                String operand = step.symbols().get(i);
                double value = step.operands().get(i);
                List<Double> meant = above.containsKey(operand)
                        ? List.of(above.get(operand))
                        : inputs.containsKey(operand)
                                ? List.of(inputs.get(operand))
                                : tabled.getOrDefault(operand, List.of());
                if (meant.stream().noneMatch(figure -> same(figure, value))) {
                    found.add(operand + (meant.isEmpty() ? " is not defined" : " stands for something else"));
                }
            }
            if (found.isEmpty() && step.isWorkedOut()) {
                calculate(step).ifPresent(found::add);
            }
            if (inputs.containsKey(symbol) && !same(inputs.get(symbol), step.result()) && !REPLACED.contains(symbol)) {
                found.add("an input has this symbol");
            }
            if (worked.add(List.of(symbol, step.result())) && line.restated()) {
                found.add("it is restated, but was never worked");
            }
            if (step.term().clause().matches(".*(Exercise|textbook).*")
                    || (step.term().method() != null && step.remark().isEmpty())) {
                found.add("it names no source or method");
            }
            found.forEach(fault -> faults.add(name + fault));
            above.put(symbol, step.result());
        }
        return lines.size();
    }

    private static boolean same(double one, double other) {
        return one == other || Math.abs(one - other) <= 1e-11 * Math.abs(one);
    }

    /** What is wrong with the displayed numbers, if anything. An empirical formula must name its units, and has none of its own. */
    private static Optional<String> calculate(Step step) {
        if (step.formula() instanceof Expression.Variable && step.withUnits().isEmpty()) {
            // A bare symbol is followed by its figure only.
            return same(step.operands().get(0), step.result()) ? Optional.empty() : Optional.of("it is another figure");
        }
        Empirical empirical = step.term().empirical();
        Unit unit = empirical == null ? step.term().unit() : empirical.result();
        Figure figure;
        try {
            figure = figure(step.withUnits().orElseThrow());
        } catch (ArithmeticException e) {
            return Optional.of(e.getMessage());
        }
        if (empirical != null) {
            for (int i = 0; i < step.units().size(); i++) {
                if (!step.units()
                        .get(i)
                        .dimension()
                        .equals(empirical.operands().get(i).dimension())) {
                    return Optional.of("it takes " + step.symbols().get(i) + " in a unit of another kind");
                }
            }
        }
        if (!step.term().unit().dimension().equals(empirical == null ? figure.dimension : unit.dimension())) {
            return Optional.of("its dimension is wrong");
        }
        double shown = Double.parseDouble(step.answer().replaceFirst("[ °].*", ""))
                * size(step.term().unit());
        double given = empirical == null ? figure.size : figure.size * size(unit);
        return Math.abs(given - shown)
                        <= 5.1e-4 * Math.abs(shown)
                                + 1e-6 * size(step.term().unit().engineUnit())
                ? Optional.empty()
                : Optional.of("its numbers give another result");
    }

    private static Figure figure(Expression part) {
        if (part instanceof Expression.Literal literal) {
            return new Figure(
                    (literal.text().equals("π")
                                    ? Math.PI
                                    : Double.parseDouble(literal.text().replaceFirst("[ °].*", "")))
                            * size(literal.unit()),
                    literal.unit().dimension());
        } else if (part instanceof Expression.Negation negation) {
            Figure operand = figure(negation.operand());
            return new Figure(-operand.size, operand.dimension);
        } else if (part instanceof Expression.Operation operation) {
            Figure left = figure(operation.left());
            Figure right = figure(operation.right());
            return new Figure(
                    new Expression.Operation(operation.operator(), number(left), number(right)).evaluate(),
                    switch (operation.operator()) {
                        case '*' -> left.dimension.times(right.dimension);
                        case '/' -> left.dimension.over(right.dimension);
                        case '^' -> left.dimension.power(pure(right).size);
                        default -> common(List.of(operation.left(), operation.right()));
                    });
        }
        Expression.Call call = (Expression.Call) part;
        List<Figure> arguments =
                call.arguments().stream().map(WorkingTest::figure).toList();
        return new Figure(
                new Expression.Call(
                                call.function(),
                                arguments.stream().map(WorkingTest::number).toList())
                        .evaluate(),
                switch (call.function()) {
                    case "sqrt" -> arguments.get(0).dimension.power(0.5);
                    case "abs", "min", "max" -> common(call.arguments());
                    default -> pure(arguments.get(0)).dimension;
                });
    }

    /** A bare 0 fits any dimension. */
    private static Dimension common(List<Expression> parts) {
        List<Dimension> dimensions = parts.stream()
                .filter(part -> !part.text().equals("0"))
                .map(part -> figure(part).dimension)
                .distinct()
                .toList();
        if (dimensions.size() > 1) {
            throw new ArithmeticException("it adds or compares unlike things");
        }
        return dimensions.isEmpty() ? Dimension.NONE : dimensions.get(0);
    }

    private static Figure pure(Figure figure) {
        if (!figure.dimension.equals(Dimension.NONE)) {
            throw new ArithmeticException("it takes a function or a power of something that is no pure number");
        }
        return figure;
    }

    private static Expression number(Figure figure) {
        return new Expression.Literal("", figure.size);
    }

    /** From the unit's symbol: kNm²/m is kN, m² and /m. */
    private static double size(Unit unit) {
        Matcher part =
                Pattern.compile("(MPa|MN|kN|kg|Hz|mm|cm|[Nms°/])([²³⁴]?)").matcher(unit.symbol());
        double size = unit == Unit.PERCENT ? 0.01 : unit == Unit.MIN ? 60 : 1;
        for (int sign = 1; part.find(); sign = part.group(1).equals("/") ? -1 : sign) {
            size *= Math.pow(
                    SI.get(part.group(1)), sign * (part.group(2).isEmpty() ? 1 : 2 + "²³⁴".indexOf(part.group(2))));
        }
        return size;
    }
}
