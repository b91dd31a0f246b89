package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Check;
import lamella.engine.model.Output;
import lamella.engine.model.Part;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Scalar;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Trace;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Tag;
import lamella.engine.structure.Analysis;
import lamella.engine.structure.Coverage;
import lamella.engine.structure.Drawings;
import lamella.engine.structure.Schedules;
import lamella.engine.structure.Unsound;
import org.jspecify.annotations.Nullable;

/** Solves one design of a sheet: the links, the model that it extends, and then its own lines. */
final class SheetSolver {
    private static final int PROFILE_INTERVALS = 200;

    final Draft draft;

    /** The statements that matter where nobody reads the working. */
    private final List<Statement> effects = new ArrayList<>();

    private final List<Demand> demands;
    private final Predicate<PartCall> stage;

    SheetSolver(Draft draft) {
        this(draft, call -> true, register -> true, register -> true);
    }

    /** One for some of the parts, in which only some registers are as in the whole, and some more have a figure. */
    SheetSolver(Draft draft, Predicate<PartCall> stage, IntPredicate isTrue, IntPredicate hasFigure) {
        this.draft = draft;
        this.stage = stage;
        demands = draft.checker.demands.stream()
                .filter(demand -> isTrue.test(demand.register()))
                .toList();
        Set<Statement.Kind> silent = Set.of(
                Statement.Kind.INPUT,
                Statement.Kind.STEP,
                Statement.Kind.CELL,
                Statement.Kind.CALL,
                Statement.Kind.CONDITION,
                Statement.Kind.VALID,
                Statement.Kind.LINK);
        for (Statement statement : draft.statements) {
            IntPredicate known = statement.kind() == Statement.Kind.VALUE ? hasFigure : isTrue;
            if (!silent.contains(statement.kind())
                    && known.test(statement.register())
                    && known.test(statement.guard())) {
                effects.add(statement);
            }
        }
    }

    /** With {@code secondOrder}, {@code verify} gives its second opinion. */
    void solve(Sheet sheet, boolean secondOrder) {
        if (!draft.links.isEmpty()) {
            Machine links = draft.links.follow(sheet::number, sheet::follow);
            if (!draft.links.areAllowed(sheet)) {
                return;
            } else if (sheet.recording()) {
                Narrator narrator = new Narrator(sheet, links, draft.scope);
                sheet.topic("Linked parameters");
                draft.links.statements().forEach(link -> narrator.enter(link));
            }
        }
        if (draft.drawsFire()) {
            FireDrawing.offerNone(sheet);
        }
        if (draft.base != null) {
            draft.base.solve(sheet);
        }
        Machine machine = sheet.isInvalid() ? null : run(sheet, secondOrder);
        Assembly assembly = machine == null ? null : machine.assembly;
        if (assembly != null && draft.drawings != null && sheet.wantsFigures()) {
            draft.drawings.offer(
                    sheet,
                    new Drawings.Design(
                            assembly.structure(),
                            assembly.analysis,
                            assembly.verification,
                            assembly.problem,
                            length -> tag(sheet, length)));
        }
        if (machine != null && sheet.wantsFigures()) {
            runs(machine).forEach(run -> run.draw(sheet));
        }
        if (machine != null && isValid(sheet, machine)) {
            report(sheet, machine);
        }
        if (machine != null && sheet.wantsFigures()) {
            draft.sketches.offer(sheet, machine);
        }
    }

    /** The registers with the design's figures. Null, with the sheet marked invalid, where the tables lack the grade. */
    @Nullable
    Machine load(Sheet sheet) {
        Timber timber = draft.checker.timber;
        StrengthClass chosen = timber == null ? null : Timber.choose(sheet);
        if (timber != null && chosen == null) {
            return null;
        }
        Machine machine = new Machine(draft.scope.program, sheet, chosen);
        if (timber != null && chosen != null) {
            timber.fill(sheet, chosen, machine.registers);
        }
        List<Scope.Feed> feeds = draft.scope.feeds;
        for (int i = 0; i < feeds.size(); i++) {
            Scope.Feed feed = feeds.get(i);
            double figure = feed.source() instanceof Scalar parameter
                    ? sheet.number(parameter)
                    : sheet.figure((Output) feed.source());
            machine.registers[feed.register()] = Units.inward(figure, feed.unit());
        }
        return machine;
    }

    @Nullable
    Machine run(Sheet sheet, boolean secondOrder) {
        Machine machine = load(sheet);
        if (machine != null) {
            machine.isSecondOrder = secondOrder;
            machine.stage = stage;
            machine.run(draft.scope.program.main);
        }
        return machine;
    }

    static Stream<Part.Run> runs(Machine machine) {
        return machine.parts.stream().map(PartCall.Outcome::run).filter(Objects::nonNull);
    }

    private boolean isValid(Sheet sheet, Machine machine) {
        PartCall.Outcome failed = null;
        for (int i = machine.parts.size() - 1; i >= 0; i--) {
            failed = machine.parts.get(i).objection() == null ? failed : machine.parts.get(i);
        }
        Unsound problem = machine.assembly == null ? null : machine.assembly.problem;
        for (Demand demand : demands) {
            Sentence objection = demand.objection(machine.registers[demand.register()]);
            // Below the line that completes a structure or a part, its own reason is the cause of any other.
            if (objection != null
                    && (failed == null || demand.line() < failed.call().sealedAt)
                    && (problem == null || demand.line() < draft.structure.plan.sealedAt)) {
                sheet.invalid(objection.remark(), objection.figures(machine.registers));
                return false;
            }
        }
        if (problem != null) {
            sheet.invalid(Remark.of(problem.reason, false));
        } else if (failed != null) {
            sheet.invalid(Remark.of(Objects.requireNonNull(failed.objection()), false));
        }
        return problem == null && failed == null;
    }

    /** A dimension takes the symbol of the input that it equals, if just one does. */
    private Tag tag(Sheet sheet, double length) {
        List<Tag> equal = draft.scope.feeds.stream()
                .flatMap(feed -> feed.source() instanceof Quantity input && input.unit() == Unit.M && sheet.uses(input)
                        ? Stream.of(sheet.tag(input))
                        : Stream.empty())
                .filter(tag -> Math.abs(tag.value() - length) < 1e-6 * length)
                .toList();
        return equal.size() == 1 ? equal.get(0) : new Tag("", length, Unit.M);
    }

    private void reportStructure(Sheet sheet, Assembly assembly, Analysis analysis) {
        if (sheet.recording()) {
            Schedules.list(sheet, analysis);
        }
        if (!draft.scope.checks.isEmpty()) {
            Coverage.note(
                    sheet,
                    analysis,
                    assembly.verification,
                    new Coverage.Own(
                            draft.covered.contains(Cautions.Mark.MOVEMENT),
                            draft.covered.contains(Cautions.Mark.BEARING)));
        }
        Value takeoff = draft.takeoff;
        if (takeoff != null && sheet.wantsValues()) {
            sheet.value(
                    takeoff,
                    IntStream.range(0, assembly.members.size())
                            .mapToDouble(takeoff.equals(Takeoff.VOLUME) ? analysis::volume : analysis::length)
                            .sum());
        }
    }

    private void report(Sheet sheet, Machine machine) {
        Narrator narrator = sheet.recording() ? new Narrator(sheet, machine, draft.scope) : null;
        for (Statement statement : narrator == null ? effects : draft.statements) {
            if (machine.holds(statement.guard())) {
                if (narrator != null) {
                    narrate(statement, sheet, narrator);
                }
                // While the working is taken down, a rule has entered its own checks along with their steps.
                if (narrator == null || statement.kind() != Statement.Kind.CHECK || statement.formula() != null) {
                    apply(statement, sheet, machine);
                }
            }
        }
        for (Statement note : draft.checker.notes) {
            if (machine.holds(note.guard())) {
                apply(note, sheet, machine);
            }
        }
        if (machine.assembly != null) {
            reportStructure(sheet, machine.assembly, Objects.requireNonNull(machine.assembly.analysis));
        }
        if (!draft.parts.isEmpty()) {
            runs(machine).forEach(run -> run.report(sheet));
            draft.parts.totals.report(sheet, machine);
        }
        draft.followers.forEach((value, parameter) -> sheet.value(value, sheet.get(parameter)));
        StrengthClass chosen = machine.timber;
        if (draft.checker.timber != null) {
            sheet.noteUnread(draft.checker.timber.codeFactors);
        }
        if (chosen != null && draft.priced) {
            sheet.value(Takeoff.BENDING_STRENGTH, chosen.fm());
        }
    }

    private static void narrate(Statement statement, Sheet sheet, Narrator narrator) {
        if (statement.kind() == Statement.Kind.CALL) {
            sheet.topic(statement.topic());
            narrator.alone(statement.typed());
        } else if (statement.term() != null
                && statement.kind() != Statement.Kind.LINK
                && statement.kind() != Statement.Kind.CONDITION) {
            if (statement.declared() instanceof Check check) {
                sheet.topic(check, statement.topic());
            } else {
                sheet.topic(statement.topic());
            }
            narrator.enter(statement);
        }
    }

    private static void apply(Statement statement, Sheet sheet, Machine machine) {
        double figure = machine.registers[statement.register()];
        switch (statement.kind()) {
            case CHECK -> sheet.check(statement.makes(Check.class), figure);
            case VALUE -> sheet.value(statement.makes(Value.class), Units.outward(figure, statement.measure()));
            case RULE, NOTE -> {
                if (statement.kind() == Statement.Kind.NOTE || figure == 0) {
                    sheet.note(
                            statement.sentence().remark(), statement.sentence().figures(machine.registers));
                }
            }
            case UNCHECKED ->
                sheet.unchecked(
                        statement.sentence().remark(), statement.sentence().figures(machine.registers));
            case PROFILE -> sheet.profile(statement.makes(Profile.class), () -> trace(statement, machine));

            default -> {}
        }
    }

    /** Points at which the formula has no value are left out. */
    private static List<Trace> trace(Statement statement, Machine machine) {
        Profile profile = statement.makes(Profile.class);
        Unit along = profile.position().unit();
        DoubleUnaryOperator function = machine.function(Objects.requireNonNull(statement.loop()));
        double from = Units.outward(machine.registers[statement.typed().part(0).register()], along);
        double to = Units.outward(machine.registers[statement.typed().part(1).register()], along);
        return List.of(new Trace(
                "",
                Trace.sample(
                                Math.min(from, to),
                                Math.max(from, to),
                                PROFILE_INTERVALS,
                                x -> Units.outward(function.applyAsDouble(Units.inward(x, along)), statement.measure()))
                        .stream()
                        .filter(sample -> Double.isFinite(sample.position()) && Double.isFinite(sample.value()))
                        .toList()));
    }
}
