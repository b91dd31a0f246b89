package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Listing;
import lamella.engine.model.Model;
import lamella.engine.model.Part;
import lamella.engine.model.Prices;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The quantities, cost and carbon of a sheet with parts: its own, and each part's as many times as it counts. */
final class Totals implements Routine {
    /** What is added up. */
    private static final List<Value> SUMMED = List.of(
            Prices.COST,
            Prices.CARBON,
            Takeoff.VOLUME,
            Takeoff.MASS,
            Takeoff.CONCRETE_VOLUME,
            Takeoff.FASTENERS,
            Takeoff.STEEL_MASS,
            Takeoff.STEELWORK,
            Takeoff.FINGER_JOINTS);

    /** What is read of each part. */
    static final List<Value> COUNTED =
            Stream.concat(SUMMED.stream(), Stream.of(Takeoff.BENDING_STRENGTH)).toList();

    /** One line of the bill. */
    private record Row(Message name, double count, Map<Value, Double> each) {}

    /** The line on which a total is first read; 0 until then. */
    int sealedAt;

    private final Draft draft;

    /** The registers of the sheet's own figures, each 0 where its line does not apply. */
    private final Map<Value, Integer> own = new HashMap<>();

    /** The values under which the totals are reported. */
    private final Map<Value, Value> reported = new LinkedHashMap<>();

    private final List<Integer> operands = new ArrayList<>();
    private int first;

    Totals(Draft draft) {
        this.draft = draft;
    }

    void offerRates(Passage place) {
        draft.addShared("Unit rates", Prices.RATES, place);
        draft.folded.add("Unit rates");
    }

    /** Completes the parts where a formula names a total by its folded key. */
    void demand(String key, Passage place) {
        if (!draft.parts.isEmpty()
                && SUMMED.stream().anyMatch(total -> Spelling.fold(total.key()).equals(key))) {
            seal(place);
        }
    }

    void seal(Passage place) {
        if (sealedAt > 0) {
            return;
        }
        sealedAt = place.number();
        Scope scope = draft.scope;
        draft.parts.calls.forEach(call -> operands.add(call.seal(sealedAt)));
        for (Value total : SUMMED) {
            Value written = scope.values.get(Spelling.fold(total.key()));
            if (written != null && !Takeoff.isLike(written, total)) {
                throw place.refusal(
                        "the sheet's {0} is added to that of its parts, so it must be {1}; give it that unit, or another key",
                        total.key(), Units.describe(total.unit().dimension()));
            } else if (written != null) {
                Symbol symbol = scope.of(written);
                own.put(total, scope.program.emit(Op.SELECT, symbol.guard(), symbol.register(), Program.ZERO));
            }
            if (written != null
                    || SUMMED.indexOf(total) <= SUMMED.indexOf(Takeoff.MASS)
                    || draft.parts.calls.stream()
                            .anyMatch(call ->
                                    Takeoff.own(call.part.model(), total).isPresent())) {
                reported.put(total, written == null ? total : written);
            }
        }
        operands.addAll(own.values());
        first = scope.program.emit(this, this);
        reported.forEach((total, value) -> {
            int register = first + SUMMED.indexOf(total);
            Symbol symbol = Symbol.number(
                    total.symbol(), total.label(), Symbol.Role.RESULT, register, total.unit(), Program.ONE, 0);
            scope.declare(value, symbol);
        });
    }

    /** The registers of what the sheet itself adds. */
    Collection<Integer> written() {
        return own.values();
    }

    /** The totals, which lead the sheet's values. */
    Collection<Value> values() {
        return reported.values();
    }

    @Override
    public int[] operands() {
        return operands.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public int results() {
        return SUMMED.size();
    }

    @Override
    public double cost() {
        return 300.0 * draft.parts.calls.size();
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        List<Row> rows = rows(machine);
        for (int i = 0; i < SUMMED.size(); i++) {
            machine.registers[into + i] =
                    Units.inward(sum(rows, SUMMED.get(i)), SUMMED.get(i).unit());
        }
    }

    private static double sum(List<Row> rows, Value total) {
        double sum = 0;
        for (Row row : rows) {
            sum += row.count * row.each.getOrDefault(total, 0.0);
        }
        return sum;
    }

    private List<Row> rows(Machine machine) {
        List<Row> rows = new ArrayList<>();
        for (PartCall.Outcome outcome : machine.parts) {
            Part.Run run = outcome.run();
            if (run != null && outcome.objection() == null) {
                Model model = outcome.call().part.model();
                Map<Value, Double> each = new HashMap<>();
                outcome.call().counted.forEach((usual, value) -> {
                    if (!Double.isNaN(run.figure(value))) {
                        each.put(usual, run.figure(value));
                    }
                });
                StrengthClass timber = each.containsKey(Takeoff.MASS)
                                || !Calc.of(model).map(Calc::usesTimber).orElse(false)
                        ? null
                        : Timber.choose(run.sheet());
                rows.add(priced(
                        machine,
                        Message.of(outcome.call().part.label()),
                        outcome.count(),
                        each,
                        timber,
                        model.values().contains(Prices.COST)));
            }
        }
        if (!own.isEmpty()) {
            Map<Value, Double> each = new HashMap<>();
            // What reads a part outside the stage has no figure. In the whole, a demand refuses that.
            own.forEach((total, register) -> each.put(
                    total,
                    Double.isNaN(machine.registers[register])
                            ? 0
                            : Units.outward(machine.registers[register], total.unit())));
            if (machine.timber != null) {
                each.put(Takeoff.BENDING_STRENGTH, machine.timber.fm());
            }
            rows.add(priced(machine, Message.of("The sheet's own"), 1, each, machine.timber, false));
        }
        return rows;
    }

    /** A cost or carbon that a sheet writes is added to that of its quantities, unless it is a total of parts and so has them in it. */
    private static Row priced(
            Machine machine,
            Message name,
            double count,
            Map<Value, Double> each,
            @Nullable StrengthClass timber,
            boolean isTotal) {
        ToDoubleFunction<Value> takeoff = usual -> each.getOrDefault(usual, 0.0);
        each.putIfAbsent(
                Takeoff.MASS,
                (timber == null ? 0 : Unit.M3.fromEngine(takeoff.applyAsDouble(Takeoff.VOLUME)) * timber.rhoMean())
                        + takeoff.applyAsDouble(Takeoff.STEEL_MASS)
                        + takeoff.applyAsDouble(Takeoff.STEELWORK));
        if (!isTotal) {
            each.merge(Prices.COST, Prices.cost(takeoff, machine.sheet()::get), Double::sum);
            each.merge(Prices.CARBON, Prices.carbon(takeoff, machine.sheet()::get), Double::sum);
        }
        return new Row(name, count, each);
    }

    void report(Sheet sheet, Machine machine) {
        reported.forEach((total, value) ->
                sheet.value(value, Units.outward(machine.registers[first + SUMMED.indexOf(total)], total.unit())));
        for (Row row : sheet.wantsNotes() ? rows(machine) : List.<Row>of()) {
            if (row.count > 0 && row.each.values().stream().allMatch(figure -> figure == 0)) {
                sheet.note(Remark.of(
                        Message.of("{0} reports no quantities, so the totals leave it out.", row.name), false));
            }
        }
        if (sheet.recording()) {
            List<Value> shown = List.of(Takeoff.VOLUME, Takeoff.MASS, Prices.COST, Prices.CARBON);
            List<Row> rows = rows(machine);
            List<Listing.Row> bill = new ArrayList<>();
            rows.forEach(row -> bill.add(line(row.name, row.count, shown, List.of(row))));
            bill.add(line(Message.of("Total"), Double.NaN, shown, rows));
            sheet.list(new Listing(
                    "Bill of quantities",
                    Message.of(
                            "Each line is for all n of its part. C is the cost and GWP the embodied carbon, as CO₂e, at the unit rates. The default rates are indicative."),
                    List.of("Part"),
                    Stream.concat(
                                    Stream.of(new Listing.Column("n", Unit.NONE)),
                                    shown.stream().map(value -> new Listing.Column(value.symbol(), value.unit())))
                            .toList(),
                    bill));
        }
    }

    private static Listing.Row line(Message name, double count, List<Value> shown, List<Row> rows) {
        return Listing.Row.of(
                List.of(name),
                "",
                DoubleStream.concat(DoubleStream.of(count), shown.stream().mapToDouble(value -> sum(rows, value)))
                        .toArray());
    }
}
