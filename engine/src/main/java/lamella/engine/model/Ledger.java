package lamella.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Method;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Measure;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Takes down the working: traces each operand to its source, and arranges the steps by check. */
final class Ledger {
    private static final int NONE = -1;

    /** A figure that a later step may use: a step's result, an input or a table's. It comes from these entries. */
    private record Source(double value, Measure unit, List<Integer> entries) {}

    /** A step with the entries whose results it uses. */
    private record Entry(Message topic, Step step, List<Integer> sources) {}

    /** One utilisation, with the entries made for it. */
    private record Claim(Check check, Message topic, double utilisation, BitSet entries) {}

    private final Map<String, List<Source>> known = new HashMap<>();
    private final Map<Step, Integer> taken = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();
    private final Map<Check, BitSet> pending = new HashMap<>();
    private final Map<String, Listing> listings = new LinkedHashMap<>();
    private Method method = Method.IN_USE;
    private List<Double> methodOperands = List.of();
    private Message topic = Message.EMPTY;
    private int last = NONE;
    private @Nullable Check check;

    Ledger(Design design) {
        for (Parameter parameter : design.model().parameters()) {
            if (parameter instanceof Quantity input && design.uses(input)) {
                define(input.symbol(), new Source(design.get(input), input.unit(), List.of()));
            }
        }
    }

    void topic(@Nullable Check owner, Message title) {
        check = owner;
        topic = title;
    }

    void use(Method next, List<Double> operands) {
        method = next;
        methodOperands = operands;
    }

    void list(Listing listing) {
        listings.merge(listing.title(), listing, (first, more) -> first.with(more.rows()));
        List<Integer> premises = listing.restsOn().stream()
                .map(known::get)
                .filter(Objects::nonNull)
                .flatMap(sources -> sources.get(sources.size() - 1).entries.stream())
                .toList();
        for (Listing.Row row : listing.rows()) {
            for (int i = 0; i < listing.columns().size(); i++) {
                Listing.Column column = listing.columns().get(i);
                define(
                        Listing.symbol(column.symbol(), row.subscript()),
                        new Source(row.figures().get(i), column.unit(), premises));
            }
        }
    }

    List<Listing> listings() {
        return List.copyOf(listings.values());
    }

    void record(Step given) {
        Step step = Method.IN_USE.equals(given.term().method())
                ? new Step(given.term().by(method), null, methodOperands, given.result())
                : given;
        last = taken.computeIfAbsent(step, fresh -> {
            entries.add(trace(fresh));
            return entries.size() - 1;
        });
        define(step.term().symbol(), new Source(step.result(), step.measure(), List.of(last)));
        if (check != null) {
            pending.computeIfAbsent(check, unused -> new BitSet()).set(last);
        }
    }

    void claim(Check of, double utilisation) {
        BitSet own = Objects.requireNonNullElseGet(pending.remove(of), BitSet::new);
        if (last != NONE && entries.get(last).step.result() == utilisation) {
            own.set(last);
        }
        claims.add(new Claim(of, topic, utilisation, own));
    }

    /** Groups the steps by check, the governing one first, and leaves out those of the cases that do not govern. */
    List<Working> arrange(Map<Check, Double> utilisations, Collection<Double> values) {
        List<Working> groups = new ArrayList<>();
        BitSet placed = new BitSet();
        Map<String, Integer> shown = new HashMap<>();
        utilisations.entrySet().stream()
                .sorted(Map.Entry.<Check, Double>comparingByValue().reversed())
                .forEach(figure -> {
                    List<Claim> cases = new ArrayList<>(claims.stream()
                            .filter(claim -> claim.check.equals(figure.getKey()))
                            .toList());
                    Claim governing = Collections.max(cases, Comparator.comparingDouble(Claim::utilisation));
                    cases.removeIf(claim -> claim.topic.equals(governing.topic));
                    List<Working.Line> lines = lines(governing.entries, placed, shown);
                    if (lines.stream().noneMatch(line -> line.step().result() == governing.utilisation)
                            && !governing.entries.isEmpty()) {
                        lines.add(restated(governing.topic, governing.entries.length() - 1, shown));
                    }
                    groups.add(new Working(
                            figure.getKey(),
                            List.copyOf(lines),
                            cases.stream()
                                    .map(claim -> new Working.Case(claim.topic, claim.utilisation))
                                    .distinct()
                                    .toList()));
                });
        groups.add(new Working(null, List.copyOf(lines(rest(values), placed, shown))));
        groups.removeIf(group -> group.lines().isEmpty());
        return List.copyOf(groups);
    }

    /** The steps that give a reported value, and those that stand on their own, outside any check's case. */
    private BitSet rest(Collection<Double> values) {
        BitSet used = new BitSet();
        Set<Message> cases = new HashSet<>();
        for (Claim claim : claims) {
            used.or(claim.entries);
            if (claims.stream()
                    .anyMatch(other -> other.check.equals(claim.check) && !other.topic.equals(claim.topic))) {
                cases.add(claim.topic);
            }
        }
        entries.forEach(entry -> entry.sources.forEach(used::set));
        BitSet rest = new BitSet();
        for (int i = 0; i < entries.size(); i++) {
            double result = entries.get(i).step.result();
            boolean reported = result != 0 && result != 1 && (values.contains(result) || values.contains(-result));
            rest.set(i, reported || !(used.get(i) || cases.contains(entries.get(i).topic)));
        }
        return rest;
    }

    /** The wanted entries with all that they rest on, less those that stand further up. */
    private List<Working.Line> lines(BitSet wanted, BitSet placed, Map<String, Integer> shown) {
        BitSet needed = new BitSet();
        needed.or(wanted);
        for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
            entries.get(i).sources.forEach(needed::set);
        }
        needed.andNot(placed);
        placed.or(needed);
        List<Working.Line> lines = new ArrayList<>();
        needed.stream().forEach(i -> {
            Entry entry = entries.get(i);
            for (int source : entry.sources) {
                Step step = entries.get(source).step;
                if (entries.get(shown.getOrDefault(step.term().symbol(), source))
                                .step
                                .result()
                        != step.result()) {
                    lines.add(restated(entry.topic, source, shown));
                }
            }
            lines.add(new Working.Line(entry.topic, entry.step, false));
            shown.put(entry.step.term().symbol(), i);
        });
        return lines;
    }

    private Working.Line restated(Message under, int entry, Map<String, Integer> shown) {
        Step step = entries.get(entry).step;
        Term term = step.term();
        shown.put(term.symbol(), entry);
        return new Working.Line(
                under,
                new Step(
                        new Term(term.label(), term.symbol(), term.unit(), term.clause()).marked(term.basis()),
                        null,
                        List.of(),
                        step.result(),
                        List.of(),
                        step.measure()),
                true);
    }

    /** Gives the operands their sources' units. Where a formula took a figure's size or its negative, it now says so. */
    private Entry trace(Step step) {
        List<String> symbols = step.symbols();
        List<Double> operands = new ArrayList<>(step.operands());
        List<Measure> units = new ArrayList<>();
        List<Integer> sources = new ArrayList<>();
        Expression formula = step.formula();
        for (int i = 0; i < operands.size(); i++) {
            String symbol = symbols.get(i);
            double operand = operands.get(i);
            Source source = find(symbol, operand);
            if (source == null && (source = find(symbol, -operand)) != null) {
                operands.set(i, -operand);
                formula = formula == null
                        ? null
                        : formula.replace(
                                variable -> variable.symbol().equals(symbol) ? turned(variable, operand) : variable);
            }
            if (source != null) {
                units.add(source.unit);
                sources.addAll(source.entries);
            }
        }
        List<Measure> shownIn = !step.units().isEmpty()
                ? step.units()
                : units.size() == operands.size() ? List.copyOf(units) : List.of();
        return new Entry(
                topic,
                new Step(step.term(), formula, List.copyOf(operands), step.result(), shownIn, step.measure()),
                sources);
    }

    private static Expression turned(Expression.Variable variable, double operand) {
        return operand > 0 ? new Expression.Call("abs", List.of(variable)) : new Expression.Negation(variable);
    }

    /** The latest figure with this symbol and this value. */
    private @Nullable Source find(String symbol, double value) {
        List<Source> sources = known.getOrDefault(symbol, List.of());
        for (int i = sources.size() - 1; i >= 0; i--) {
            double figure = sources.get(i).value;
            if (figure == value || Math.abs(figure - value) <= 1e-12 * Math.abs(figure)) {
                return sources.get(i);
            }
        }
        return null;
    }

    private void define(String symbol, Source source) {
        known.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(source);
    }
}
