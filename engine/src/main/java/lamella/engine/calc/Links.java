package lamella.engine.calc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Scalar;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import org.jspecify.annotations.Nullable;

/** The parameters that follow a formula, in an order in which each comes after those that it reads. */
final class Links {
    private record Link(
            Statement statement,
            Quantity parameter,
            int register,
            BitSet sources,
            List<Program.Instruction> code,
            Remark refusal) {}

    private final Scope scope;
    private List<Link> ordered = List.of();

    Links(Scope scope) {
        this.scope = scope;
    }

    boolean follows(Parameter parameter) {
        for (Link link : ordered) {
            if (link.parameter.equals(parameter)) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return ordered.isEmpty();
    }

    List<Statement> statements() {
        return ordered.stream().map(Link::statement).toList();
    }

    void add(Statement statement, @Nullable Timber timber) {
        Quantity parameter = statement.makes(Quantity.class);
        Passage place = statement.typed().syntax().place();
        BitSet sources = scope.program.sources(statement.register());
        boolean readsResult = namesOutput(statement.typed())
                || (timber != null && sources.stream().anyMatch(timber::fills))
                || scope.feeds.stream()
                        .anyMatch(feed -> feed.source() instanceof Output && sources.get(feed.register()));
        if (readsResult) {
            throw place.refusal("set takes a formula of inputs and parameters, and this one reads a result");
        }
        Remark refusal = Remark.of(
                "Line %d makes %s {}, and it must be %s."
                        .formatted(statement.line(), parameter.key(), parameter.allowed()),
                parameter.unit());
        List<Link> waiting = new ArrayList<>(ordered);
        waiting.add(new Link(
                statement,
                parameter,
                scope.of(parameter).register(),
                sources,
                scope.program.main.stream()
                        .filter(one -> sources.get(one.into()))
                        .toList(),
                refusal));
        List<Link> sorted = new ArrayList<>();
        while (!waiting.isEmpty()) {
            BitSet unknown = new BitSet();
            waiting.forEach(link -> unknown.set(link.register));
            waiting.stream().filter(link -> !link.sources.intersects(unknown)).forEach(sorted::add);
            if (!waiting.removeIf(link -> !link.sources.intersects(unknown))) {
                throw place.refusal(parameter.key()
                        + " would follow itself, directly or through another set; use other parameters");
            }
        }
        ordered = sorted;
    }

    private static boolean namesOutput(Typed formula) {
        Symbol symbol = formula.symbol();
        return (symbol != null && symbol.role() == Symbol.Role.OUTPUT)
                || formula.parts().stream().anyMatch(Links::namesOutput);
    }

    /** Works out each linked parameter, in the engine's units. The machine ends with all that their formulas read. */
    Machine follow(ToDoubleFunction<Scalar> given, ObjDoubleConsumer<Quantity> linked) {
        Machine machine = new Machine(scope.program, null);
        for (Scope.Feed feed : scope.feeds) {
            if (feed.source() instanceof Scalar parameter) {
                machine.registers[feed.register()] = Units.inward(given.applyAsDouble(parameter), feed.unit());
            }
        }
        for (Link link : ordered) {
            machine.run(link.code);
            double raw = Units.outward(machine.registers[link.statement.register()], link.parameter.unit());
            double value = raw == 0 ? 0 : Numbers.tidy(raw, Math.abs(raw));
            machine.registers[link.register] = Units.inward(value, link.parameter.unit());
            linked.accept(link.parameter, value);
        }
        return machine;
    }

    /** Makes the design invalid where a formula gives its parameter a value that is not allowed. */
    boolean areAllowed(Sheet sheet) {
        for (Link link : ordered) {
            double value = sheet.get(link.parameter);
            if (!link.parameter.allows(value)) {
                sheet.invalid(
                        Double.isFinite(value)
                                ? link.refusal
                                : Checker.noResult(link.statement.line(), link.parameter.key())
                                        .remark(),
                        value);
                return false;
            }
        }
        return true;
    }
}
