package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Analysis;
import lamella.engine.structure.Effect;
import lamella.engine.structure.Loads;
import lamella.engine.structure.Name;
import lamella.engine.structure.Structure;
import lamella.engine.structure.Unsound;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A reading of the sheet's structure: a force, a movement, a reaction, its critical factor, or a length or volume. */
final class StructureCall implements Routine {
    /** What a function reads, with the symbol and the label of its step. */
    private record Kind(
            String name, String form, Term term, @Nullable Effect effect) {}

    private static final List<Kind> KINDS = List.of(
            along("axial", "N", Unit.KN, "Axial force, positive in tension", Effect.AXIAL),
            along("shear", "V", Unit.KN, "Shear force", Effect.SHEAR),
            along("moment", "M", Unit.KNM, "Moment", Effect.MOMENT),
            along("deflection", "w", Unit.MM, "Deflection", Effect.DEFLECTION),
            along("weak_shear", "V_z", Unit.KN, "Shear force along the width", Effect.WEAK_SHEAR),
            along("weak_moment", "M_z", Unit.KNM, "Weak-axis moment", Effect.WEAK_MOMENT),
            along("strong_deflection", "w_y", Unit.MM, "Deflection along the depth", Effect.STRONG_DEFLECTION),
            along("weak_deflection", "w_z", Unit.MM, "Deflection along the width", Effect.WEAK_DEFLECTION),
            new Kind("reaction", "reaction(NODE, WAY, LOADS)", Rule.term("R", Unit.KN, "Reaction"), null),
            new Kind("movement", "movement(NODE, WAY, LOADS)", Rule.term("u", Unit.MM, "Movement"), null),
            new Kind("critical", "critical(LOADS)", Rule.term("α_cr", Unit.NONE, "Critical factor"), null),
            new Kind("length", "length(MEMBER)", Rule.term("l", Unit.M, "Length"), null),
            new Kind("volume", "volume(MEMBERS)", Rule.term("V", Unit.M3, "Timber volume"), null));

    private final Kind kind;
    private final Plan plan;
    private final int line;
    private final int needed;
    private final List<Integer> read = new ArrayList<>();
    private final List<Typed> positions = new ArrayList<>();
    private final int[] factors;
    private Plan.Ref subject = new Plan.Ref("", -1, -1, 0);
    private Structure.Way way = Structure.Way.UP;
    private Loads.Kind loads = Loads.Kind.SUM;

    private StructureCall(Kind kind, Draft draft, int line) {
        this.kind = kind;
        this.line = line;
        plan = draft.structure.plan;
        needed = draft.checker.needed;
        factors = new int[plan.cases.size()];
    }

    static boolean reads(String name) {
        return KINDS.stream().anyMatch(kind -> kind.name.equals(name));
    }

    /** Each form of a call, with what it gives. */
    static Stream<String> forms() {
        return KINDS.stream()
                .map(kind -> kind.form + "  " + kind.term.label()
                        + (kind.effect == null
                                ? ""
                                : ". With two positions or none, its extreme over that stretch or the whole member"));
    }

    static Typed check(Syntax call, Draft draft) {
        Kind kind = KINDS.stream()
                .filter(one -> one.name.equals(call.text()))
                .findFirst()
                .orElseThrow();
        draft.structure.seal(call.place().before('('));
        int count = call.parts().size();
        if (kind.effect == null || count < 2 || count > 4) {
            Calls.requireCount(call, kind.form, kind.form.split(",", -1).length);
        }
        StructureCall made = new StructureCall(kind, draft, call.place().number());
        boolean ofNode = kind.form.contains("NODE");
        if (!kind.name.equals("critical")) {
            made.subject = subject(call.part(0), ofNode, draft);
        }
        if (ofNode) {
            made.way = StructureLines.word(call.part(1).place(), Structure.Way.values(), "a way");
        }
        for (int i = 1; kind.effect != null && i < count - 1; i++) {
            made.positions.add(draft.checker.number(call.part(i), Dimension.LENGTH, "a position"));
        }
        if (kind.form.contains("LOADS")) {
            made.loads(call.part(count - 1).unbracketed(), draft);
        }
        made.read.add(made.needed);
        made.subject.registers().forEach(made.read::add);
        made.positions.forEach(position -> made.read.add(position.register()));
        Arrays.stream(made.factors).forEach(made.read::add);
        int register = draft.scope.program.emit(made, kind.name, made.subject.word(), made.way, made.loads, count);
        return Typed.number(call, made.positions, register, made.term().unit().dimension())
                .by(made);
    }

    /** Its step in the working. */
    Term term() {
        Unit unit = way != Structure.Way.TURN ? kind.term.unit() : kind.name.equals("reaction") ? Unit.KNM : Unit.NONE;
        return new Term(
                kind.term.label(),
                kind.term.symbol(),
                unit,
                kind.form.contains("LOADS") ? "Frame analysis" : "Geometry");
    }

    boolean readsMovement() {
        return kind.name.endsWith("deflection") || kind.name.equals("movement");
    }

    /** Whether it is the extreme of combinations that differ in k_mod. */
    boolean isUnscaled() {
        return (loads == Loads.Kind.GREATEST || loads == Loads.Kind.LEAST) && !kind.name.equals("critical");
    }

    /** Where it is read and under what, for the working. A position that {@code runs} is left out. */
    Message describe(Machine machine, boolean runs) {
        Assembly assembly = machine.assembly();
        Analysis analysis = Objects.requireNonNull(assembly.analysis);
        Message name = runs || subject.first() < 0
                ? Name.said(subject.word())
                : assembly.name(subject).said();
        Message where = kind.name.equals("critical") || (kind.effect != null && positions.size() != 1 && !runs)
                ? Message.EMPTY
                : kind.form.contains("NODE")
                        ? switch (way) {
                            case RIGHT -> Message.of("At {0}, to the right.", name);
                            case UP -> Message.of("At {0}, upward.", name);
                            case TURN -> Message.of("At {0}, anticlockwise.", name);
                        }
                        : runs || positions.isEmpty()
                                ? Message.of("In {0}.", name)
                                : analysis.section(
                                        assembly.member(subject),
                                        machine.registers[positions.get(0).register()]);
        Message under = !kind.form.contains("LOADS")
                ? Message.EMPTY
                : switch (loads) {
                    case SUM -> Message.of("Under {0}.", sum(machine));
                    case SECOND -> Message.of("Under {0}, by second-order theory.", sum(machine));
                    case GREATEST -> Message.of("The greatest of the design combinations.");
                    case LEAST -> Message.of("The least of the design combinations.");
                    case SCALED_GREATEST, SCALED_LEAST ->
                        Message.of("The extreme of the design combinations, each scaled by k_mod over its own.");
                    case INSTANT -> Message.of("The largest of the characteristic combinations.");
                    case FINAL ->
                        Message.of(
                                "The largest of the characteristic combinations, with the creep of their lasting share.");
                };
        return Message.join(
                " ",
                List.of(
                        where,
                        under,
                        runs
                                ? Message.EMPTY
                                : reading(assembly, analysis).place().get()));
    }

    @Override
    public int[] operands() {
        return read.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public double cost() {
        double one = (readsMovement() ? 40 : 10) * (1 + plan.variableCases) * (loads.isEnvelope() ? 3 : 1);
        return kind.name.equals("critical") || (loads == Loads.Kind.SECOND && positions.isEmpty())
                ? 1000 * plan.pieces
                : kind.effect != null && positions.size() != 1 ? 15 * one : one;
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        Assembly assembly = machine.assembly();
        machine.registers[into] = !machine.holds(needed)
                ? Double.NaN
                : assembly.read(analysis -> {
                    double figure = reading(assembly, analysis).value();
                    if (Double.isNaN(figure)) {
                        throw new Unsound(
                                kind.effect != null
                                        ? Message.of(
                                                "Line {0} reads the member {1} beyond its ends.",
                                                line, Name.said(subject.word()))
                                        : Message.of(
                                                "Line {0} reads a movement of the node {1} that no member gives it.",
                                                line, Name.said(subject.word())));
                    }
                    return figure;
                });
    }

    private Analysis.Reading reading(Assembly assembly, Analysis analysis) {
        double[] onCases = new double[factors.length];
        Arrays.setAll(onCases, i -> assembly.figure(factors[i], line));
        Loads under = new Loads(loads, onCases);
        if (kind.effect != null) {
            double from =
                    positions.isEmpty() ? 0 : assembly.figure(positions.get(0).register(), line);
            return positions.size() == 1
                    ? analysis.at(kind.effect, assembly.member(subject), from, under)
                    : analysis.over(
                            kind.effect,
                            assembly.members(List.of(subject)),
                            from,
                            positions.isEmpty()
                                    ? Double.NaN
                                    : assembly.figure(positions.get(1).register(), line),
                            under);
        }
        return switch (kind.name) {
            case "reaction" -> analysis.reaction(assembly.node(subject), way, under);
            case "movement" -> analysis.movement(assembly.node(subject), way, under);
            case "critical" ->
                loads.isEnvelope()
                        ? analysis.critical()
                        : new Analysis.Reading(analysis.critical(onCases), () -> Message.EMPTY);
            default ->
                new Analysis.Reading(
                        Arrays.stream(assembly.members(List.of(subject)))
                                .mapToDouble(kind.name.equals("length") ? analysis::length : analysis::volume)
                                .sum(),
                        () -> Message.EMPTY);
        };
    }

    private Message sum(Machine machine) {
        List<Message> terms = new ArrayList<>();
        for (int i = 0; i < factors.length; i++) {
            double factor = machine.registers[factors[i]];
            Message name = Name.said(machine.assembly().cases.get(i).name());
            if (factor != 0) {
                terms.add(factor == 1 ? name : Message.of("{0} {1}", Numbers.significant(factor, 4), name));
            }
        }
        return terms.isEmpty() ? Message.of("no load") : Message.join(" + ", terms);
    }

    private static Plan.Ref subject(Syntax name, boolean ofNode, Draft draft) {
        Plan plan = draft.structure.plan;
        boolean indexed = name.kind() == Syntax.Kind.CALL && name.parts().size() == 1;
        if (ofNode
                ? plan.members.containsKey(name.text()) || !(indexed || name.kind() == Syntax.Kind.NAME)
                : !plan.members.containsKey(name.text()) || (name.kind() == Syntax.Kind.CALL && !indexed)) {
            throw name.place()
                    .refusal(Spelling.unknown(
                                    name.place().text(),
                                    (ofNode ? plan.nodes : plan.members.keySet())
                                            .stream().sorted().toList(),
                                    ofNode ? "a node" : "a member")
                            .message());
        }
        return new Plan.Ref(
                name.text(),
                indexed
                        ? draft.checker
                                .number(name.part(0), Dimension.NONE, "an index")
                                .register()
                        : -1,
                -1,
                name.place().number());
    }

    private void loads(Syntax written, Draft draft) {
        boolean wraps = written.kind() == Syntax.Kind.CALL && written.parts().size() == 1;
        String word = wraps && written.text().equals("scaled")
                ? "scaled_" + written.part(0).text()
                : written.kind() == Syntax.Kind.NAME ? written.text() : "";
        loads = Stream.of(Loads.Kind.values())
                .filter(one ->
                        one.isEnvelope() && one.name().toLowerCase(Locale.ROOT).equals(word))
                .findFirst()
                .orElse(wraps && written.text().equals("second") ? Loads.Kind.SECOND : Loads.Kind.SUM);
        if (kind.name.equals("critical") && loads != Loads.Kind.SUM && loads != Loads.Kind.LEAST) {
            throw written.place()
                    .refusal(
                            "critical takes a case, a sum of cases, or least for the least of the design combinations");
        } else if (loads.isEnvelope()) {
            draft.combinations(written.place().text(), written.place());
        } else {
            add(loads == Loads.Kind.SECOND ? written.part(0) : written, Program.ONE, draft);
        }
    }

    /** Adds a sum of cases, times a factor. */
    private void add(Syntax written, int factor, Draft draft) {
        Program program = draft.scope.program;
        Syntax part = written.unbracketed();
        int side = (part.is("*") || part.is("/")) && hasCase(part.part(0)) ? 0 : part.is("*") ? 1 : -1;
        if (part.kind() == Syntax.Kind.NAME) {
            int place = draft.structure.loadCase(part.text(), part.place());
            factors[place] = program.emit(Op.ADD, factors[place], factor);
        } else if (part.is("+") || part.is("-")) {
            for (int i = 0; i < part.parts().size(); i++) {
                add(
                        part.part(i),
                        part.is("-") && i == part.parts().size() - 1 ? program.emit(Op.NEGATE, factor) : factor,
                        draft);
            }
        } else if (side >= 0) {
            int by = draft.checker
                    .number(part.part(1 - side), Dimension.NONE, "the factor on a case")
                    .register();
            add(part.part(side), program.emit(part.is("*") ? Op.MULTIPLY : Op.DIVIDE, factor, by), draft);
        } else {
            throw part.place()
                    .refusal(
                            "{0} are no loads; write a case, a sum such as 1.35 * dead + 1.5 * snow, second(sum), greatest, least, scaled(greatest), scaled(least), instant or final",
                            part.place().quoted());
        }
    }

    private boolean hasCase(Syntax part) {
        return part.kind() == Syntax.Kind.NAME
                ? plan.cases.contains(part.text())
                : part.kind() != Syntax.Kind.CALL && part.parts().stream().anyMatch(this::hasCase);
    }

    private static Kind along(String name, String symbol, Unit unit, String label, Effect effect) {
        return new Kind(name, name + "(MEMBER, x, LOADS)", Rule.term(symbol, unit, label), effect);
    }
}
