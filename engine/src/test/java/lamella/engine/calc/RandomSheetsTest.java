package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.Catalogue;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Working;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import org.junit.jupiter.api.Test;

/** This module's tests run with a heap of 256 MB. */
class RandomSheetsTest {
    /** A formula in x and z, which are lengths, with the same arithmetic in Java. */
    private record Part(String text, DoubleBinaryOperator java) {}

    private static final class Writer {
        private final Random random;
        private final List<List<Part>> known = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

        Writer(long seed) {
            random = new Random(seed);
            known.get(0).add(new Part("α", (x, z) -> Math.toRadians(20)));
            known.get(1).addAll(List.of(new Part("x", (x, z) -> x), new Part("z", (x, z) -> z)));
            known.get(2).add(new Part("(x * z)", (x, z) -> x * z));
        }

        /** Of length to this power. */
        Part part(int power, int depth) {
            if (depth == 0) {
                int number = 1 + random.nextInt(9);
                return random.nextInt(4) == 0
                        ? new Part(
                                "(" + number + List.of("", " [cm]", " [cm2]").get(power) + ")",
                                (x, z) -> number * Math.pow(10, power))
                        : known.get(power).get(random.nextInt(known.get(power).size()));
            }
            Part a = part(power, depth - 1);
            Part b = part(power, depth - 1);
            int other = random.nextInt(power + 1);
            return switch (random.nextInt(10)) {
                case 0 -> join("(%s + %s)", a, b, Double::sum);
                case 1 -> join("(%s - %s)", a, b, (p, q) -> p - q);
                case 2 -> join("min(%s, %s)", a, b, Math::min);
                case 3 -> join("max(-%s, abs(%s))", a, b, (p, q) -> Math.max(-p, Math.abs(q)));
                case 4 -> join("(%s * %s)", part(other, depth - 1), part(power - other, depth - 1), (p, q) -> p * q);
                case 5 -> join("(%s / %s)", part(2, depth - 1), part(2 - power, 0), (p, q) -> p / q);
                case 6 -> join("sqrt(%s * %s)", a, b, (p, q) -> Math.sqrt(p * q));
                case 7 ->
                    new Part(
                            "if(x > z, " + a.text + ", " + b.text + ")",
                            (x, z) -> (x > z ? a : b).java.applyAsDouble(x, z));
                case 8 -> join("(%s * cos(atan(%s)))", a, part(0, depth - 1), (p, q) -> p * Math.cos(Math.atan(q)));
                default -> join("(%s * abs(%s)^0.3)", a, part(0, depth - 1), (p, q) -> p * Math.pow(Math.abs(q), 0.3));
            };
        }

        private static Part join(String form, Part a, Part b, DoubleBinaryOperator how) {
            return new Part(
                    form.formatted(a.text, b.text),
                    (x, z) -> how.applyAsDouble(a.java.applyAsDouble(x, z), b.java.applyAsDouble(x, z)));
        }
    }

    @Test
    void aSheetGivesTheSameNumbersCompiledSweptAndInTheWorking() {
        int valid = 0;
        int invalid = 0;
        for (int seed = 0; seed < 120; seed++) {
            Writer writer = new Writer(seed);
            StringBuilder text = new StringBuilder("input x: x = 1 m\ninput z: z = 3 cm\ninput a: alpha = 20 deg\n");
            List<Part> parts = new ArrayList<>();
            for (int line = 0; line < 5; line++) {
                int power = writer.random.nextInt(3);
                Part part = writer.part(power, 1 + writer.random.nextInt(2));
                parts.add(part);
                writer.known.get(power).add(new Part("y_" + line, part.java));
                text.append("value y%d: y_%d = %s\n".formatted(line, line, part.text));
            }
            text.append("rule: x < 2 * z\nwhen z > 20 [mm]\ncheck c: z / x - 0.1\nend\n");
            Model model = LanguageTest.sheet(text.toString());
            Evaluator evaluator = new Evaluator(model.defaults(), List.of());
            DesignBlock block = evaluator
                    .block(List.of(model.scalar("x"), model.scalar("z")))
                    .orElseThrow();
            double[] xs = writer.random.doubles(6, 5, 300).toArray();
            double[] read = new double[xs.length];
            block.set(model.scalar("x"), xs);
            for (double z : new double[] {13, 77, 77, 24}) {
                evaluator.set(model.scalar("z"), z);
                block.run(xs.length);
                for (int i = 0; i < xs.length; i++) {
                    double x = xs[i];
                    Result result = model.defaults()
                            .with(model.scalar("x"), x)
                            .with(model.scalar("z"), z)
                            .explain();
                    boolean sound = parts.stream().allMatch(part -> Double.isFinite(part.java.applyAsDouble(x, z)))
                            && (z <= 20 || z / x >= 0.1);
                    assertThat(result.status() != Status.INVALID).as("%s", text).isEqualTo(sound);
                    if (!sound) {
                        invalid++;
                        assertThat(block.utilisations()[i]).isNaN();
                        assertThat(block.cause(i)).isEqualTo(result.cause().orElseThrow());
                        continue;
                    }
                    valid++;
                    assertThat(block.utilisations()[i])
                            .isEqualTo(result.utilisation().orElse(-1));
                    assertThat(block.brokenRules()[i] == 1).isEqualTo(result.breaksRule());
                    for (int line = 0; line < parts.size(); line++) {
                        block.read(model.values().get(line), read);
                        assertThat(result.value("y" + line))
                                .as("%s", text)
                                .isEqualTo(read[i])
                                .isEqualTo(parts.get(line).java.applyAsDouble(x, z) + 0.0);
                    }
                    if (i == 0) {
                        requireTrueWorking(result);
                    }
                }
            }
        }
        assertThat(valid).isGreaterThan(1500);
        assertThat(invalid).isGreaterThan(200);
    }

    /** Each line's numbers, as they are shown, give its result. */
    static void requireTrueWorking(Result result) {
        assertThat(result.working()).isNotEmpty();
        result.working().stream()
                .flatMap(group -> group.lines().stream())
                .map(Working.Line::step)
                .filter(step -> step.term().empirical() == null)
                .forEach(step -> step.withUnits().ifPresent(numbers -> {
                    double size = step.operands().stream()
                            .mapToDouble(Math::abs)
                            .max()
                            .orElse(0);
                    assertThat(numbers.evaluate() / step.term().unit().coherence())
                            .as(step.text())
                            .isCloseTo(step.result(), within(1e-3 * Math.abs(step.result()) + 1e-12 * size));
                }));
    }

    @Test
    void aMangledSheetGivesOnlyClearErrors() throws IOException {
        List<String> texts = new ArrayList<>();
        for (Model model : List.of(
                LanguageTest.file("joist"),
                LanguageTest.file("haunch"),
                LanguageTest.file("roof"),
                Catalogue.model("joist"),
                Catalogue.model("column"))) {
            texts.add(model.script().orElseThrow().text());
        }
        List<String> scraps = List.of(
                "(", ")", "[", "]", "{", "}", "|", "#", ":", "=", ",", "^", "-", "_", "\n", " ", "0", "1e308", "1e-320",
                "\0", "\uD835", "%s", "$1", "\\", "when ", "end\n", "l", "[m]", "{}", "step", "not ", "π");
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(texts.get(random.nextInt(i % 8 == 0 ? 5 : 3)));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(4)),
                        random.nextInt(4) == 0 ? "" : scraps.get(random.nextInt(scraps.size())));
            }
            try {
                Model model = Catalogue.sheet("a.calc", text.toString());
                model.defaults()
                        .explain()
                        .working()
                        .forEach(group -> group.lines()
                                .forEach(line -> assertThat(line.step().text()).isNotBlank()));
                model.defaults().evaluate(Set.copyOf(model.profiles()));
                Calc.of(model).orElseThrow().margins(model.defaults());
            } catch (InputException e) {
                refused++;
                assertThat(e.reason()).matches("a\\.calc, line \\d+, column \\d+: [^\\n]{10,900}");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    @Test
    void aSheetOfAThousandLinesRuns() {
        Model model = LanguageTest.sheet(IntStream.range(1, 1000)
                .mapToObj(i -> "value v%d: y_%d = y_%d + 1 [mm]\n".formatted(i, i, i - 1))
                .collect(Collectors.joining("", "input start: y_0 = 1 mm\n", "check end: y_999 / 2 [m]")));
        Result result = model.defaults().explain();
        assertThat(result.check("end")).isEqualTo(0.5);
        assertThat(result.working().get(0).lines()).hasSize(1000);
    }

    @Test
    void eachLimitIsNamedAndTheLongestLineAndTheSlowestIntegralEnd() throws IOException {
        Map<Bound, String> texts = new EnumMap<>(Map.of(
                Bound.CHARACTERS,
                ("#" + "x".repeat(999) + "\n").repeat(20_000),
                Bound.LINES,
                "\n".repeat(6000),
                Bound.LINE_CHARACTERS,
                "y = 1" + " + 1".repeat(1000),
                Bound.NAME_CHARACTERS,
                "y".repeat(61) + " = 1",
                Bound.NESTING,
                "y = " + "(-".repeat(900),
                Bound.PARAMETERS,
                numbered(2001, "input a%1$d: a_%1$d = 1"),
                Bound.OUTPUTS,
                numbered(2001, "check a%d: 1"),
                Bound.OPTIONS,
                "choice a: " + numbered(201, "o%d").replace('\n', ','),
                Bound.UNROLLED,
                "f(x) = x + x + x~value y: y = " + "f(".repeat(20) + "1" + ")".repeat(20),
                Bound.OPERATIONS,
                numbered(900, "a_%d = integral(integral(x * z, z, 0, x), x, 0, 1)")));
        texts.put(Bound.CASES, numbered(31, "case c%d: snow"));
        texts.put(Bound.REPEATS, "for i = 1:30000~end");
        String page = Files.readString(Path.of("../docs/sheets.md"));
        for (Bound bound : Bound.values()) {
            // The others follow a design's inputs, and make that design invalid.
            if (!Set.of(Bound.NODES, Bound.PIECES, Bound.LOADS).contains(bound)) {
                assertThatThrownBy(() -> LanguageTest.sheet(texts.get(bound)))
                        .hasMessageContaining("too many " + bound.what());
            }
            assertThat(page).contains("| " + bound.what() + " | " + Numbers.count(bound.most()) + " |");
        }
        Result longest = LanguageTest.sheet("input a: a = 1~value y: y = a" + "+a".repeat(990))
                .defaults()
                .explain();
        assertThat(longest.working().get(0).lines().get(0).step().text()).endsWith("991");
        assertThat(LanguageTest.sheet(
                                "value y: y = integral(integral(floor(1e5 * x * z) - 1e5 * x * z, z, 0, 1), x, 0, 1)")
                        .defaults()
                        .evaluate()
                        .status())
                .isEqualTo(Status.INVALID);
    }

    private static String numbered(int count, String line) {
        return IntStream.range(0, count).mapToObj(line::formatted).collect(Collectors.joining("\n"));
    }
}
