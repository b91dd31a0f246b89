package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.Vibration;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Check;
import lamella.engine.model.Findings;
import lamella.engine.model.Output;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.text.Message;

/** One call of a {@link Rule} in a sheet. */
final class RuleCall implements Routine {
    /** What a rule's body works with. As {@link Findings}, it keeps a rule's own outputs as its results. */
    static final class Work implements Findings {
        final Sheet sheet;
        final Recorder working;
        private final Machine machine;
        private final RuleCall call;
        private final double[] results;
        private final int first;

        private Work(Machine machine, RuleCall call, Recorder working, double[] results, int first) {
            this.machine = machine;
            this.call = call;
            this.working = working;
            this.results = results;
            this.first = first;
            sheet = machine.sheet();
        }

        double get(int argument) {
            return Units.outward(
                    machine.registers[call.operands[argument]],
                    call.rule.arguments().get(argument).unit());
        }

        /** Sets a result, and hands it back. */
        double give(int result, double figure) {
            results[first + result] =
                    Units.inward(figure, call.rule.results().get(result).unit());
            return figure;
        }

        StrengthClass timber() {
            return Objects.requireNonNull(machine.timber);
        }

        /** The design strengths, as the sheet's own symbols have them. */
        Strengths strengths() {
            return Timber.strengths(sheet, timber());
        }

        @Override
        public void topic(String title) {
            if (working instanceof Narrator.Aloud) {
                sheet.topic(title);
            }
        }

        @Override
        public void topic(Check check, String caption) {
            if (working instanceof Narrator.Aloud) {
                sheet.topic(check, caption);
            }
        }

        @Override
        public void check(Check check, double utilisation) {
            results[first + call.outputs.indexOf(check)] = utilisation;
            if (working instanceof Narrator.Aloud) {
                sheet.check(check, utilisation);
            }
        }

        @Override
        public void value(Value value, double figure) {
            results[first + call.outputs.indexOf(value)] = Units.inward(figure, value.unit());
        }
    }

    private static final double STUBBY = 5;

    private final Rule rule;
    private final List<Output> outputs;

    /** The arguments, then whether the call is needed. */
    private final int[] operands;

    private final boolean[] signed;
    private int first;

    private RuleCall(Rule rule, int[] operands) {
        this.rule = rule;
        this.operands = operands;
        outputs = rule.outputs().get();
        signed = new boolean[rule.arguments().size()];
        for (int i = 0; i < signed.length; i++) {
            signed[i] = Rule.takesEitherSign(rule.arguments().get(i));
        }
    }

    /** Checks a call within a formula. */
    static Typed check(Syntax call, Draft draft) {
        List<Rule> forms = Rule.named(call.text());
        if (forms.get(0).results().isEmpty()) {
            throw call.place()
                    .refusal(
                            "{0} stands alone on its line, as {1}",
                            call.text(), forms.get(0).form());
        }
        return check(
                forms.stream()
                        .filter(form -> form.arguments().size() == call.parts().size())
                        .findFirst()
                        .orElse(forms.get(0)),
                call,
                draft);
    }

    static Typed check(Rule rule, Syntax call, Draft draft) {
        Checker checker = draft.checker;
        Program program = checker.program;
        Passage word = call.place().before('(');
        Calls.requireCount(call, rule.form(), rule.arguments().size());
        if (rule.needsTimber()) {
            draft.timber(rule.name(), word);
        }
        if (rule.name().equals("vibration")
                && draft.vibration == null
                && !draft.scope.parameters.containsValue(Vibration.DECK)) {
            throw word.refusal("vibration needs the line \"use vibration: 2004\" above it");
        }
        draft.chars |= rule.name().equals(FireRules.RESIDUAL);
        draft.addSettings("", rule.settings().get(), word);
        List<Typed> arguments = new ArrayList<>();
        int[] operands = new int[rule.arguments().size() + 1];
        for (Term term : rule.arguments()) {
            Typed argument = checker.number(
                    call.part(arguments.size()),
                    term.unit().dimension(),
                    Message.quoting("as {0}, {1}", term.symbol(), rule.form()));
            checker.cautions.requireAngle(term.unit(), argument);
            if (!Rule.takesEitherSign(term)
                    && (rule.results().isEmpty() || rule.arguments().size() > 1)) {
                checker.forbid(
                        program.emit(Op.LESS, argument.register(), Program.ZERO),
                        call.place(),
                        Message.of("{0} takes no negative figures", Message.verbatim(rule.name())));
            }
            operands[arguments.size()] = argument.register();
            arguments.add(argument);
        }
        operands[arguments.size()] = checker.needed;
        if (rule.form().equals("buckling(λ)")) {
            doubtSlenderness(arguments.get(0), call.place(), checker);
        }
        RuleCall made = new RuleCall(rule, operands);
        made.first = program.emit(made, rule.form());
        return Typed.number(
                        call,
                        arguments,
                        made.first,
                        rule.results().isEmpty()
                                ? null
                                : rule.results().get(0).unit().dimension())
                .by(made);
    }

    private static void doubtSlenderness(Typed slenderness, Passage place, Checker checker) {
        Program program = checker.program;
        checker.cautions.requireSlenderness(slenderness);
        checker.remark(
                program.emit(
                        Op.AND,
                        program.emit(Op.LESS, Program.ZERO, slenderness.register()),
                        program.emit(Op.LESS, slenderness.register(), program.constant(STUBBY))),
                place,
                Message.of(
                        "On line {0}, buckling takes a slenderness below 5. It expects l / i, not the relative slenderness.",
                        place.number()));
    }

    Rule rule() {
        return rule;
    }

    /** The register of its first result. */
    int first() {
        return first;
    }

    /** Which of its results a formula is. */
    Term result(Typed call) {
        return rule.results().get(call.register() - first);
    }

    @Override
    public int[] operands() {
        return operands;
    }

    @Override
    public int results() {
        return rule.results().size() + outputs.size();
    }

    @Override
    public double cost() {
        return 15.0 * results();
    }

    @Override
    public boolean readsSettings() {
        return true;
    }

    @Override
    public void run(Machine machine, int into) {
        double[] registers = machine.registers;
        boolean sound = machine.holds(operands[signed.length]);
        for (int i = 0; i < signed.length; i++) {
            sound &= registers[operands[i]] >= (signed[i] ? Double.NEGATIVE_INFINITY : 0);
        }
        Arrays.fill(registers, into, into + results(), sound && !outputs.isEmpty() ? -1 : Double.NaN);
        if (sound) {
            rule.body().accept(new Work(machine, this, Recorder.NONE, registers, into));
        }
    }

    /** Runs it again, for its steps. */
    void explain(Machine machine, Recorder working) {
        rule.body().accept(new Work(machine, this, working, new double[results()], 0));
    }
}
