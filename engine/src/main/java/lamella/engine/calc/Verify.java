package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamella.engine.eurocode.Apex;
import lamella.engine.eurocode.Fire;
import lamella.engine.model.Check;
import lamella.engine.model.Condition;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Analysis;
import lamella.engine.structure.Failure;
import lamella.engine.structure.Verification;
import org.jspecify.annotations.Nullable;

/** The checks that a {@code verify} line makes of the members of one name; or, with none, of the structure's stability. */
final class Verify implements Routine {
    private static final Check STABILITY = Check.of("stability", "Stability of the structure");

    private final List<Plan.Ref> members;
    private final List<Check> checks;
    private final List<Failure> failures;
    private final Verifying settings;
    private final int needed;

    /** What all of a sheet's {@code verify} lines share: the registers of their settings, and whether any applies. */
    static final class Verifying {
        private int fireTime = Program.ZERO;
        private int fireSides = Program.ZERO;
        private int lamella = Program.ZERO;
        private int any = Program.ZERO;
        private @Nullable Passage last;

        boolean isEmpty() {
            return last == null;
        }

        @SuppressWarnings("PiecedText") // the draft keeps the parts of these labels
        void read(Draft draft, Passage word, Passage names) {
            draft.structure.seal(word);
            draft.combinations("verify", word);
            Plan plan = draft.structure.plan;
            if (last == null) {
                fireTime = setting(draft, Fire.TIME, word);
                fireSides = setting(draft, Fire.SIDES, word);
                lamella = plan.bowed.isEmpty() ? Program.ZERO : setting(draft, Apex.LAMELLA, word);
            }
            last = word;
            any = draft.scope.program.emit(Op.OR, any, draft.scope.guard());
            Map<String, List<Plan.Ref>> groups = new LinkedHashMap<>();
            for (Passage name : names.items()) {
                Plan.Ref ref = draft.structure.ref(name, true);
                if (!plan.rectangles.contains(ref.word())) {
                    throw unfit(name, ref, plan);
                }
                groups.computeIfAbsent(ref.word(), unused -> new ArrayList<>()).add(ref);
            }
            groups.forEach((name, refs) -> {
                String typed = Objects.requireNonNull(plan.members.get(name));
                List<Failure> failures = Stream.of(Failure.values())
                        .filter(one -> one != Failure.CROSS_GRAIN || plan.bowed.contains(name))
                        .toList();
                failures.forEach(one -> draft.wordings.put(one.label(typed).english(), one.label(typed)));
                List<Check> checks = failures.stream()
                        .map(one ->
                                Check.of(typed + "." + one.key, one.label(typed).english()))
                        .toList();
                new Verify(refs, checks, failures, this, draft.scope.guard()).enter(draft, word);
            });
        }

        /** Adds the check of the whole, once the sheet is read. */
        void finish(Draft draft) {
            if (last != null) {
                new Verify(List.of(), List.of(STABILITY), List.of(), this, any).enter(draft, last);
            }
        }

        private static Refusal unfit(Passage name, Plan.Ref ref, Plan plan) {
            return plan.members.containsKey(ref.word())
                    ? name.refusal(
                            "{0} is a section, and verify knows only rectangles; write its check yourself, from axial or moment",
                            ref.word())
                    : name.refusal(Spelling.unknown(name.text(), List.copyOf(plan.members.keySet()), "a member")
                            .message());
        }

        /** The sheet's own parameter of that key serves, if it is of the right kind. */
        private static int setting(Draft draft, Scalar usual, Passage place) {
            Parameter own = draft.scope.parameters.get(Spelling.fold(usual.key()));
            if (!(own instanceof Quantity number
                    && usual instanceof Quantity wanted
                    && number.unit().dimension().equals(wanted.unit().dimension()))) {
                draft.addShared(usual.equals(Apex.LAMELLA) ? "Material" : "Fire", List.of(usual), place);
                own = usual;
            }
            int register = draft.scope.of(own).register();
            draft.scope.named.set(register);
            return register;
        }
    }

    private Verify(List<Plan.Ref> members, List<Check> checks, List<Failure> failures, Verifying settings, int needed) {
        this.members = members;
        this.checks = checks;
        this.failures = failures;
        this.settings = settings;
        this.needed = needed;
    }

    private void enter(Draft draft, Passage place) {
        int first = draft.scope.program.emit(this, this);
        Syntax at = new Syntax(Syntax.Kind.NAME, "", place, List.of());
        draft.add(
                Statement.Kind.CALL,
                place,
                Typed.number(at, List.of(), first, null).by(this),
                null,
                Unit.NONE,
                null);
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            draft.requireRoomForAnOutput(place);
            if (draft.scope.checks.containsKey(Spelling.fold(check.key()))) {
                throw place.refusal(
                        "verify brings the check {0}, which is there already; verify the members of one name on one line, and give a check of your own another key",
                        check.key());
            }
            for (Condition condition : draft.scope.switches()) {
                check = check.when(condition);
            }
            draft.adopt(check, place, first + i);
        }
    }

    @Override
    public int[] operands() {
        return new int[] {needed, settings.fireTime, settings.fireSides, settings.lamella};
    }

    @Override
    public int results() {
        return checks.size();
    }

    /** The sheet counts the checks of all members once, with the stability. */
    @Override
    public double cost() {
        return 1;
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        Arrays.fill(machine.registers, into, into + results(), -1);
        if (machine.holds(needed)) {
            machine.assembly().read(analysis -> {
                findings(machine, analysis)
                        .forEach((place, finding) -> machine.registers[into + place] = finding.utilisation());
                return 0;
            });
        }
    }

    /** Enters each check with its steps. */
    void explain(Machine machine) {
        if (machine.holds(needed)) {
            findings(machine, Objects.requireNonNull(machine.assembly().analysis))
                    .forEach((place, finding) -> {
                        finding.explain().accept(checks.get(place));
                        machine.sheet().check(checks.get(place), finding.utilisation());
                    });
        }
    }

    /** By the place of the check. */
    private Map<Integer, Verification.Finding> findings(Machine machine, Analysis analysis) {
        Assembly assembly = machine.assembly();
        double[] at = machine.registers;
        Verification verification = assembly.verification != null
                ? assembly.verification
                : new Verification(
                        analysis,
                        new Verification.Terms(
                                machine.sheet(),
                                Objects.requireNonNull(machine.timber),
                                at[settings.lamella],
                                at[settings.fireTime],
                                Fire.SIDES.option(at[settings.fireSides]).count,
                                machine.isSecondOrder));
        assembly.verification = verification;
        Map<Integer, Verification.Finding> found = new TreeMap<>();
        if (members.isEmpty()) {
            Optional.ofNullable(verification.stability()).ifPresent(finding -> found.put(0, finding));
        } else {
            verification
                    .of(assembly.members(members))
                    .forEach((failure, finding) -> found.put(failures.indexOf(failure), finding));
        }
        return found;
    }
}
