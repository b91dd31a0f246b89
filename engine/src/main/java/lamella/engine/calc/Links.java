package lamella.engine.calc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Scalar;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The parameters that follow a formula, in an order in which each comes after those that it reads. */
final class Links {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Link(
            Statement statement,
            Quantity parameter,
            int register,
            int[] sources,
            List<Program.Instruction> code,
            Remark refusal) {}

    private final Scope scope;
    /** By the register of the parameter. */
    private final Map<Integer, Link> all = new LinkedHashMap<>();

    private final Set<Parameter> linked = new HashSet<>();
    private List<Link> ordered = List.of();

    Links(Scope scope) {
        this.scope = scope;
    }

    boolean follows(Parameter parameter) {
        return linked.contains(parameter);
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    List<Statement> statements() {
        return ordered.stream().map(Link::statement).toList();
    }

    void add(Statement statement, @Nullable Timber timber) {
        Quantity parameter = statement.makes(Quantity.class);
        Passage place = statement.typed().syntax().place();
        BitSet sources = scope.program.sources(statement.register());
        List<Program.Instruction> code = scope.program.makersOf(sources);
        boolean readsResult = namesOutput(statement.typed())
                || code.stream()
                        .anyMatch(one -> one.routine() != null && one.routine().readsSettings())
                || (timber != null && sources.stream().anyMatch(timber::fills))
                || scope.feeds.stream()
                        .anyMatch(feed -> feed.source() instanceof Output && sources.get(feed.register()));
        if (readsResult) {
            throw place.refusal("set takes a formula of inputs and parameters, and this one reads a result");
        }
        Remark refusal = Remark.of(
                Message.of(
                        "Line {0} makes {1} {2}, and it must be {3}.",
                        statement.line(), Message.verbatim(parameter.key()), Remark.FIGURE, parameter.limits()),
                false,
                parameter.unit());
        int register = scope.of(parameter).register();
        Link link = new Link(statement, parameter, register, sources.stream().toArray(), code, refusal);
        BitSet reached = new BitSet();
        for (Deque<Link> open = new ArrayDeque<>(List.of(link)); !open.isEmpty(); ) {
            for (int source : open.pop().sources) {
                Link earlier = reached.get(source) ? null : all.get(source);
                reached.set(source);
                if (earlier != null) {
                    open.push(earlier);
                }
            }
        }
        if (reached.get(register)) {
            throw place.refusal(
                    "{0} would follow itself, directly or through another set; use other parameters", parameter.key());
        }
        all.put(register, link);
        linked.add(parameter);
    }

    /** Puts them in order, once all are read. */
    void sort() {
        Map<Integer, Link> sorted = new LinkedHashMap<>();
        for (Link last : all.values()) {
            for (Deque<Link> open = new ArrayDeque<>(List.of(last)); !open.isEmpty(); ) {
                Link link = open.element();
                Arrays.stream(link.sources)
                        .filter(source -> all.containsKey(source) && !sorted.containsKey(source))
                        .mapToObj(all::get)
                        .findFirst()
                        .ifPresentOrElse(open::push, () -> sorted.putIfAbsent(link.register, open.pop()));
            }
        }
        ordered = List.copyOf(sorted.values());
    }

    private static boolean namesOutput(Typed formula) {
        Symbol symbol = formula.symbol();
        return (symbol != null && symbol.role() == Symbol.Role.OUTPUT)
                || formula.parts().stream().anyMatch(Links::namesOutput);
    }

    /** Works out each linked parameter, in the engine's units. The machine ends with all that their formulas read. */
    Machine follow(ToDoubleFunction<Scalar> given, ObjDoubleConsumer<Quantity> linked) {
        Machine machine = new Machine(scope.program);
        for (Scope.Feed feed : scope.feeds) {
            if (feed.source() instanceof Scalar parameter) {
                machine.registers[feed.register()] = Units.inward(given.applyAsDouble(parameter), feed.unit());
            }
        }
        for (Link link : ordered) {
            machine.run(link.code);
            double raw = Units.outward(machine.registers[link.statement.register()], link.parameter.written());
            double value = raw == 0 ? 0 : Numbers.tidy(raw, Math.abs(raw));
            machine.registers[link.register] = Units.inward(value, link.parameter.written());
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
                                : Checker.noResult(link.statement.line(), Message.verbatim(link.parameter.key()))
                                        .remark(),
                        value);
                return false;
            }
        }
        return true;
    }
}
