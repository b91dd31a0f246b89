package lamella.engine.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Structure;
import lamella.engine.structure.Unsound;
import lamella.engine.text.Message;

/** Reads the lines of a structure into its {@link Plan}, but for members, which {@link MemberLine} reads. */
final class StructureLines {
    static final List<String> KEYWORDS = List.of("node", "support", "member", "case", "load", "for", "verify");
    static final List<String> ENVELOPES = List.of("greatest", "least", "instant", "final", "scaled", "second");

    /** A {@code for} that is open. */
    private record Repeat(
            int depth,
            int guard,
            Program.Loop loop,
            int from,
            int to,
            double count,
            List<Plan.Line> lines,
            List<Sketches.Stroke> strokes,
            Scope.Frame outer,
            int line) {}

    private static final int DEEPEST = 3;
    private static final Dimension LINE_LOAD = Unit.KN_PER_M.dimension();
    private static final Dimension MOMENT = Unit.KNM.dimension();
    private static final Pattern AT = Pattern.compile(" at ");

    final Plan plan = new Plan();
    private final Draft draft;
    private final Deque<Repeat> open = new ArrayDeque<>();

    StructureLines(Draft draft) {
        this.draft = draft;
    }

    /** How many {@code for} are open. */
    int depth() {
        return open.size();
    }

    /** How often the present line is run at the sheet's defaults. */
    double repeats() {
        return open.stream().mapToDouble(Repeat::count).reduce(1, (one, other) -> one * other);
    }

    void read(String keyword, Passage word, Passage rest, Fields fields) {
        if (keyword.equals("for")) {
            repeat(word, rest, fields);
            return;
        }
        requireOpen(word);
        if (!rest.hasOutside(':')) {
            throw rest.refusal(
                    "{0} needs a name and a colon, as in {1}",
                    keyword,
                    switch (keyword) {
                        case "node" -> "node B: l, 0";
                        case "support" -> "support A: pin";
                        case "member" -> "member beam: A, B | rectangle(b, h)";
                        case "case" -> "case dead: permanent";
                        default -> "load dead: beam | 2 [kN/m]";
                    });
        }
        Passage name = rest.beforeOutside(':');
        Passage body = rest.afterOutside(':');
        switch (keyword) {
            case "node" -> node(name, body, fields.within("node NAME: x, y"));
            case "support" -> support(name, body, fields.within("support NODE: pin"));
            case "member" -> add(1, new MemberLine(draft, this).read(name, body, fields));
            case "case" -> loadCase(name, body, fields.within("case NAME: KIND | options"));
            default -> {
                for (Passage ofCase : name.has(',') ? name.items() : List.of(name)) {
                    load(ofCase, body, fields.within("load CASE: MEMBERS | q | direction | from:to"));
                }
            }
        }
    }

    /** Ends the innermost {@code for}, if that is what an end at this depth of the scope closes. */
    void end(int depth) {
        if (!open.isEmpty() && open.element().depth == depth) {
            Repeat done = open.pop();
            draft.scope.program.closeTo(open.size());
            draft.scope.frame = done.outer;
            if (!done.lines.isEmpty()) {
                lines().add(Plan.repeated(done.guard, done.loop, done.from, done.to, done.lines, done.line));
            }
            strokes().add(Sketches.repeated(done.guard, done.loop, done.from, done.to, done.strokes));
        }
    }

    /** Completes the structure, so that what follows can read it. */
    void seal(Passage place) {
        if (!open.isEmpty()) {
            throw place.refusal("a structure cannot be read or verified within a for; move this below its end");
        } else if (plan.isEmpty()) {
            throw place.refusal(
                    "there is no structure above this line; describe one with node, support, member, case and load");
        } else if (plan.sealedAt == 0) {
            plan.sealedAt = place.number();
            draft.scope.program.emit(plan, plan);
        }
    }

    Plan.Ref ref(Passage text, boolean mayRun) {
        String word = Lexer.symbol(text.before('('));
        if (!text.has('(')) {
            return new Plan.Ref(word, -1, -1, text.number());
        } else if (!text.text().endsWith(")")) {
            throw text.refusal(
                    "{0} is not a name; write one such as B or T(i + 1), with commas between several", text.quoted());
        }
        Passage inside = text.after('(');
        Passage index = inside.part(inside.from(), inside.to() - 1);
        if (index.has(':') && !mayRun) {
            throw text.refusal("{0} is a run of names, where one is needed; repeat the line with for", text.quoted());
        }
        return new Plan.Ref(
                word,
                number(index.before(':'), Dimension.NONE, "an index"),
                index.has(':') ? number(index.after(':'), Dimension.NONE, "an index") : -1,
                text.number());
    }

    List<Plan.Ref> refs(Passage text) {
        return text.items().stream().map(item -> ref(item, true)).toList();
    }

    int number(Passage text, Dimension wanted, String who) {
        return number(text, wanted, Message.of(who));
    }

    int number(Passage text, Dimension wanted, Message who) {
        return draft.checker.number(draft.scope.parse(text), wanted, who).register();
    }

    /** The place of a case in the plan. */
    int loadCase(String name, Passage place) {
        if (!plan.cases.contains(name)) {
            throw place.refusal(
                    plan.cases.isEmpty()
                            ? Message.quoting(
                                    "{0} is not a case; define it above, as in case {1}: permanent",
                                    place.quoted(), place.text())
                            : Spelling.unknown(name, plan.cases, "a case above").message());
        }
        return plan.cases.indexOf(name);
    }

    static <E extends Enum<E>> E word(Passage text, E[] among, String what) {
        return text.read(
                typed -> Spelling.pick(typed, List.of(among), one -> one.name().toLowerCase(Locale.ROOT), what));
    }

    private void requireOpen(Passage word) {
        if (plan.sealedAt > 0) {
            throw word.refusal(
                    "the structure is read or verified on line {0}, so it is complete; move this line above that one",
                    plan.sealedAt);
        }
    }

    private List<Plan.Line> lines() {
        return open.isEmpty() ? plan.lines : open.element().lines;
    }

    /** Where the present line's strokes belong. */
    List<Sketches.Stroke> strokes() {
        return open.isEmpty() ? draft.sketches.strokes : open.element().strokes;
    }

    private void add(int pass, Consumer<Assembly> adds) {
        lines().add(new Plan.Line(pass, draft.scope.guard(), adds));
    }

    private void repeat(Passage word, Passage rest, Fields fields) {
        Scope scope = draft.scope;
        Program program = scope.program;
        int guard = scope.guard();
        int from;
        int to;
        String index;
        try {
            fields.within("for i = a:b");
            if (!rest.has('=') || !rest.after('=').has(':')) {
                throw rest.refusal("for needs an index and its two ends, as in for i = 1:n");
            } else if (open.size() == DEEPEST) {
                throw word.refusal("for nests at most three deep");
            }
            index = Lexer.symbol(rest.before('='));
            scope.requireNew(index, rest.before('='));
            from = number(rest.after('=').before(':'), Dimension.NONE, "an end of for");
            to = number(rest.after('=').after(':'), Dimension.NONE, "an end of for");
            if (program.isConstant(from) && program.isConstant(to)) {
                Bound.REPEATS.require(repeats() * (program.sample(to) - program.sample(from) + 1), rest);
            }
        } catch (Refusal refusal) {
            // So that neither its end nor its index is a further fault.
            from = Program.ONE;
            open(word, guard, from, from, rest.before('=').text(), Symbol.Role.FAULTY);
            throw refusal;
        }
        open(word, guard, from, to, index, Symbol.Role.RUNNING);
    }

    private void open(Passage word, int guard, int from, int to, String index, Symbol.Role role) {
        Scope scope = draft.scope;
        Program program = scope.program;
        scope.enter(program.emit(Op.AT_MOST, from, to), List.of(), word);
        if (open.size() < 2 * DEEPEST) { // deeper still, all is a fault already
            double count = program.sample(to) - program.sample(from) + 1;
            Program.Loop loop = program.open();
            program.sample(loop.variable, program.sample(from));
            open.push(new Repeat(
                    scope.depth(),
                    guard,
                    loop,
                    from,
                    to,
                    count >= 0 ? count : 4,
                    new ArrayList<>(),
                    new ArrayList<>(),
                    scope.frame,
                    word.number()));
            scope.frame = new Scope.Frame(new HashMap<>(scope.frame.locals()), Integer.MAX_VALUE);
            scope.frame
                    .locals()
                    .put(index, Symbol.number(index, "", role, loop.variable, Unit.NONE, Program.ONE, word.number()));
        }
    }

    private void node(Passage name, Passage body, Fields fields) {
        Plan.Ref ref = ref(name, false);
        if (plan.members.containsKey(ref.word())) {
            throw name.refusal("{0} is the name of a member; choose another for the node", ref.word());
        }
        plan.nodes.add(ref.word());
        List<Passage> place = body.items();
        if (place.size() != 2) {
            throw body.refusal("a node has two coordinates, to the right and up, as in node B: l, 0");
        }
        int x = number(place.get(0), Dimension.LENGTH, "a coordinate");
        int y = number(place.get(1), Dimension.LENGTH, "a coordinate");
        int line = fields.get(0).number();
        add(
                0,
                assembly -> assembly.add(new Structure.Node(
                        assembly.name(ref),
                        assembly.figure(x, line),
                        assembly.figure(y, line),
                        Structure.Support.NONE,
                        line)));
    }

    private void support(Passage name, Passage body, Fields fields) {
        List<Plan.Ref> refs = refs(name);
        List<Passage> ways = body.items();
        int[] stiffness = new int[3];
        if (ways.size() == 1) {
            String kind = body.read(
                    typed -> Spelling.pick(typed, List.of("pin", "roller", "fixed"), one -> one, "a support"));
            stiffness =
                    new int[] {kind.equals("roller") ? Program.ZERO : -1, -1, kind.equals("fixed") ? -1 : Program.ZERO};
        } else if (ways.size() != 3) {
            throw body.refusal(
                    "a support is pin, roller or fixed; or three entries, for x, y and turning, each held, free or a stiffness");
        }
        for (int i = 0; ways.size() == 3 && i < 3; i++) {
            Passage way = ways.get(i);
            stiffness[i] = way.text().equals("held")
                    ? -1
                    : way.text().equals("free")
                            ? Program.ZERO
                            : number(way, i < 2 ? LINE_LOAD : MOMENT, "here a support's stiffness");
        }
        int[] registers = stiffness;
        int line = fields.get(0).number();
        add(2, assembly -> {
            Structure.Support support = new Structure.Support(
                    assembly.size(registers[0], Structure.RIGID, true, line),
                    assembly.size(registers[1], Structure.RIGID, true, line),
                    assembly.size(registers[2], Structure.RIGID, true, line),
                    line);
            for (int node : assembly.nodes(refs)) {
                assembly.support(node, support);
            }
        });
    }

    private void loadCase(Passage word, Passage body, Fields fields) {
        String name = Lexer.symbol(word);
        draft.scope.requireNew(name, word);
        Bound.CASES.require(plan.cases.size() + 1, word);
        if (ENVELOPES.contains(name) || !open.isEmpty()) {
            throw word.refusal(
                    open.isEmpty()
                            ? Message.quoting("{0} is a word of the readings; choose another name for the case", name)
                            : Message.of("a case cannot stand within a for; move it out"));
        }
        int place = plan.cases.size();
        plan.cases.add(name);
        plan.typedCases.add(word.text());
        draft.scope.cases.put(name, word.number());
        Structure.Kind kind = word(body, Structure.Kind.values(), "a kind of case");
        Set<String> flags = new HashSet<>();
        LoadDuration duration = null;
        int[] psi = {-1, -1};
        for (Passage option :
                fields.get(1).isEmpty() ? List.<Passage>of() : fields.get(1).items()) {
            Optional<LoadDuration> named =
                    Spelling.find(option.text(), List.of(LoadDuration.values()), LoadDuration::key);
            Syntax call = option.text().matches("(psi|ψ) *\\(.*") ? draft.scope.parse(option) : null;
            boolean ofVariable = named.isPresent() || call != null;
            if (!flags.add(named.isPresent() ? "duration" : call != null ? "psi" : option.text())
                    || (ofVariable && kind == Structure.Kind.PERMANENT)) {
                throw option.refusal(
                        ofVariable && kind == Structure.Kind.PERMANENT
                                ? "{0} is for a variable case, and this one is permanent"
                                : "{0} is given twice; give each option once",
                        option.quoted());
            } else if (call != null
                    && call.kind() == Syntax.Kind.CALL
                    && call.parts().size() == 2) {
                Arrays.setAll(
                        psi,
                        i -> draft.checker
                                .number(call.part(i), Dimension.NONE, Message.verbatim("psi"))
                                .register());
            } else if (named.isPresent()) {
                duration = named.get();
            } else if (!option.text().matches("whole|weight")) {
                throw option.refusal(
                        "{0} is not an option of a case; write whole, weight, a duration such as medium, or psi(ψ_0, ψ_2)",
                        option.quoted());
            }
        }
        plan.variableCases += kind == Structure.Kind.PERMANENT ? 0 : 1;
        plan.hasWind |= kind == Structure.Kind.WIND;
        LoadDuration own = duration;
        int line = word.number();
        add(0, assembly -> {
            double psi0 = assembly.size(psi[0], Double.NaN, true, line);
            double psi2 = assembly.size(psi[1], Double.NaN, true, line);
            if (psi0 > 1 || psi2 > 1) {
                throw new Unsound(Message.of("A factor ψ on line {0} is above 1.", line));
            }
            assembly.set(
                    place,
                    new Structure.Case(
                            word.text(),
                            kind,
                            flags.contains("whole"),
                            flags.contains("weight"),
                            own,
                            psi0,
                            psi2,
                            line));
        });
    }

    private void load(Passage name, Passage body, Fields fields) {
        int ofCase = loadCase(Lexer.symbol(name), name);
        Matcher at = AT.matcher(body.line()).region(body.from(), body.to());
        boolean placed = at.find();
        List<Plan.Ref> refs = refs(placed ? body.part(body.from(), at.start()) : body);
        boolean ranged = fields.get(2).has(':');
        Passage range = fields.get(ranged ? 2 : 3);
        Structure.Direction direction = ranged || fields.get(2).isEmpty()
                ? Structure.Direction.DOWN
                : word(fields.get(2), Structure.Direction.values(), "a direction");
        List<Passage> sizes = fields.get(1).items();
        boolean onNodes = refs.stream().anyMatch(ref -> plan.nodes.contains(ref.word()))
                || (!placed
                        && refs.stream().noneMatch(ref -> plan.members.containsKey(ref.word()))
                        && !draft.checker
                                .number(draft.scope.parse(sizes.get(0)))
                                .fits(LINE_LOAD));
        boolean point = placed || onNodes;
        if (onNodes && (placed || direction == Structure.Direction.NORMAL)) {
            throw body.refusal(
                    placed
                            ? "at places a load on a member, and this is a node"
                            : "a node has no normal; write down, right, turn or sink");
        } else if (direction == Structure.Direction.SINK && !onNodes) {
            throw fields.get(2).refusal("only a node that is held can sink");
        } else if (sizes.size() > (point ? 1 : 2)
                || (point && !range.isEmpty())
                || (!range.isEmpty() && range.split(':').size() != 2)
                || (ranged && !fields.get(3).isEmpty())) {
            throw (range.isEmpty() ? fields.get(1) : range)
                    .refusal(
                            point
                                    ? "a point load has one size and no range"
                                    : "a line load has one size or two, then a direction, then from:to");
        }
        Dimension whole = direction == Structure.Direction.SINK
                ? Dimension.LENGTH
                : direction == Structure.Direction.TURN ? MOMENT : Dimension.FORCE;
        String who = onNodes
                ? "this load on a node"
                : placed ? "this point load" : "a line load (for a point load, write MEMBER at x)";
        int first = number(sizes.get(0), point ? whole : whole.over(Dimension.LENGTH), who);
        int last = sizes.size() == 1 ? first : number(sizes.get(1), whole.over(Dimension.LENGTH), who);
        int from = placed
                ? number(body.part(at.end(), body.to()), Dimension.LENGTH, "a position")
                : range.isEmpty() ? Program.ZERO : number(range.before(':'), Dimension.LENGTH, "a position");
        int to = point ? from : range.isEmpty() ? -1 : number(range.after(':'), Dimension.LENGTH, "a position");
        int line = name.number();
        add(2, assembly -> {
            for (int on : onNodes ? assembly.nodes(refs) : assembly.members(refs)) {
                assembly.add(new Structure.Load(
                        ofCase,
                        onNodes ? -1 : on,
                        onNodes ? on : -1,
                        point,
                        direction,
                        assembly.figure(from, line),
                        to < 0 ? Double.NaN : assembly.figure(to, line),
                        assembly.figure(first, line),
                        assembly.figure(last, line),
                        line));
            }
        });
    }
}
