package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Stage;
import lamella.engine.model.Value;

/** Sorts a sheet's parts into {@link Stage}s, by the registers that each line and each part reads. */
final class Stages {
    /** The microseconds that the sheet takes over a part whose design it has met before. */
    private static final double LOOKING_UP = 10;

    private final Draft draft;

    /** For each register, the parts whose results or parameters it is computed from. */
    private final BitSet[] parts;

    /** The same, but for what it reads through the totals. */
    private final BitSet[] directly;

    private final List<PartCall> calls;

    /** For each part, itself and those that it depends on. */
    private final List<BitSet> above = new ArrayList<>();

    private final List<BitSet> groups = new ArrayList<>();

    Stages(Draft draft) {
        this.draft = draft;
        calls = draft.parts.calls;
        parts = traced(true);
        directly = traced(false);
        for (int i = 0; i < calls.size(); i++) {
            above.add(parts[calls.get(i).seal(0)]);
            join(above.get(i));
        }
        for (Statement line : draft.statements) {
            if (Set.of(Statement.Kind.CHECK, Statement.Kind.RULE, Statement.Kind.VALID)
                    .contains(line.kind())) {
                join(union(parts, line.register(), line.guard()));
            }
        }
        draft.parts.totals.written().forEach(register -> join(parts[register]));
    }

    private BitSet[] traced(boolean throughTotals) {
        BitSet[] traced = new BitSet[draft.scope.program.size()];
        Arrays.fill(traced, new BitSet());
        for (Scope.Feed feed : draft.scope.feeds) {
            traced[feed.register()] = owners(Stream.of(feed.source()));
        }
        for (Program.Instruction step : draft.scope.program.main) {
            BitSet read =
                    step.routine() instanceof Totals && !throughTotals ? new BitSet() : union(traced, step.operands());
            if (step.routine() instanceof PartCall call) {
                read.set(calls.indexOf(call));
                read.or(owners(call.chosen.values().stream().flatMap(chosen -> Stream.ofNullable(chosen.follows()))));
            }
            Arrays.fill(traced, step.into(), step.into() + step.results(), read);
        }
        return traced;
    }

    private BitSet owners(Stream<? extends Declared> declared) {
        BitSet owners = new BitSet();
        declared.forEach(one -> IntStream.range(0, calls.size())
                .filter(i -> one.key().startsWith(calls.get(i).part.key("")))
                .forEach(owners::set));
        return owners;
    }

    private static BitSet union(BitSet[] traced, int... registers) {
        BitSet union = new BitSet();
        Arrays.stream(registers).forEach(register -> union.or(traced[register]));
        return union;
    }

    private void join(BitSet tied) {
        BitSet group = (BitSet) tied.clone();
        groups.stream().filter(tied::intersects).forEach(group::or);
        groups.removeIf(tied::intersects);
        if (!group.isEmpty()) {
            groups.add(group);
        }
    }

    /** Whether a value is a total, or one times or over something that no part changes. */
    boolean addsUp(Value value) {
        return draft.parts.totals.values().contains(value)
                || draft.statements.stream()
                        .anyMatch(line -> value.equals(line.declared())
                                && parts[line.guard()].isEmpty()
                                && addsUp(line.register()));
    }

    private boolean addsUp(int register) {
        Program.Instruction maker = draft.scope.program.maker(register);
        if (maker == null || maker.routine() != null) {
            return maker != null && maker.routine() instanceof Totals;
        }
        return ((maker.op() == Op.MULTIPLY || maker.op() == Op.DIVIDE)
                        && parts[maker.b()].isEmpty()
                        && addsUp(maker.a()))
                || (maker.op() == Op.MULTIPLY && parts[maker.a()].isEmpty() && addsUp(maker.b()));
    }

    /** {@code declare} makes the sheet's model around a solver. */
    List<Stage> all(Function<SheetSolver, Model> declare) {
        return groups.stream().map(group -> stage(group, declare)).toList();
    }

    private Stage stage(BitSet group, Function<SheetSolver, Model> declare) {
        IntPredicate within = register -> parts[register].stream().allMatch(group::get);
        Model model = declare.apply(new SheetSolver(
                draft,
                call -> group.get(calls.indexOf(call)),
                within,
                register -> directly[register].stream().allMatch(group::get)));
        List<Parameter> parameters = parameters(model, group);
        Map<PartCall, List<Parameter>> changing = new LinkedHashMap<>();
        group.stream().forEach(i -> changing.put(calls.get(i), parameters(model, above.get(i))));
        return new Stage() {
            @Override
            public Model model() {
                return model;
            }

            @Override
            public List<Parameter> parameters() {
                return parameters;
            }

            @Override
            public double effort(Design design, ToDoubleFunction<Parameter> values) {
                ToDoubleFunction<List<Parameter>> designs =
                        some -> some.stream().mapToDouble(values).reduce(1, (a, b) -> a * b);
                double all = designs.applyAsDouble(parameters);
                return changing.entrySet().stream()
                        .filter(one -> one.getKey().part.countsIn(design))
                        .mapToDouble(one -> LOOKING_UP
                                + one.getKey().effort()
                                        * (Double.isFinite(all) ? designs.applyAsDouble(one.getValue()) / all : 1))
                        .sum();
            }
        };
    }

    private List<Parameter> parameters(Model model, BitSet some) {
        return some.stream()
                .mapToObj(i -> calls.get(i).part.key(""))
                .flatMap(prefix -> model.parameters().stream()
                        .filter(parameter -> parameter.key().startsWith(prefix)))
                .toList();
    }
}
