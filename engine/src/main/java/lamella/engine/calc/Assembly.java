package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.ActionFactors;
import lamella.engine.load.Roof;
import lamella.engine.quantity.Numbers;
import lamella.engine.structure.Analysis;
import lamella.engine.structure.Name;
import lamella.engine.structure.Structure;
import lamella.engine.structure.Unsound;
import lamella.engine.structure.Verification;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The structure of one design, as a {@link Plan} puts it together, with its analysis or the reason why it has none. */
final class Assembly {
    final Machine machine;
    final List<Structure.Node> nodes = new ArrayList<>();
    final List<Structure.Member> members = new ArrayList<>();
    final List<Structure.Load> loads = new ArrayList<>();

    /** One for each of the plan's; a case that is switched off has no loads. */
    final List<Structure.Case> cases = new ArrayList<>();

    int pass;

    /** The first thing that went wrong. */
    @Nullable
    Unsound problem;

    @Nullable
    Analysis analysis;

    @Nullable
    Verification verification;

    private final Plan plan;
    private final Map<Name, Integer> nodeByName = new HashMap<>(64);
    private final Map<Name, Integer> memberByName = new HashMap<>(64);
    private final BitSet casesInUse = new BitSet();
    private int repeats;
    private int pieces;

    Assembly(Machine machine, Plan plan) {
        this.machine = machine;
        this.plan = plan;
        for (String name : plan.cases) {
            cases.add(new Structure.Case(name, Structure.Kind.PERMANENT, true, false, null, Double.NaN, Double.NaN, 0));
        }
    }

    Structure structure() {
        return new Structure(nodes, members, cases, loads);
    }

    void nextPass() {
        pass++;
        repeats = 0;
    }

    void analyse() {
        try {
            if (problem == null) {
                analysis =
                        new Analysis(structure(), () -> ActionFactors.of(machine.sheet(), plan.hasWind, isHighSite()));
                analysis.requireStable();
            }
        } catch (Unsound unsound) {
            fail(unsound);
        }
    }

    /** What the analysis gives; NaN where it gives nothing, with the reason kept. */
    double read(ToDoubleFunction<Analysis> figure) {
        try {
            return problem != null || analysis == null ? Double.NaN : figure.applyAsDouble(analysis);
        } catch (Unsound unsound) {
            fail(unsound);
            return Double.NaN;
        }
    }

    void fail(Unsound unsound) {
        problem = problem == null ? unsound : problem;
    }

    void repeat() {
        require(Bound.REPEATS, ++repeats);
    }

    boolean isOverrun() {
        return repeats > Bound.REPEATS.most();
    }

    void add(Structure.Node node) {
        require(Bound.NODES, nodes.size() + 1);
        if (nodeByName.putIfAbsent(node.name(), nodes.size()) != null) {
            throw new Unsound(Message.of(
                    "Line {0} gives the name {1} a second time.",
                    node.line(), node.name().said()));
        }
        nodes.add(node);
    }

    void add(Structure.Member member) {
        pieces += member.nodes().length - 1;
        require(Bound.PIECES, pieces);
        if (memberByName.putIfAbsent(member.name(), members.size()) != null) {
            throw new Unsound(Message.of(
                    "Line {0} gives the name {1} a second time.",
                    member.line(), member.name().said()));
        }
        members.add(member);
    }

    void add(Structure.Load load) {
        require(Bound.LOADS, loads.size() + 1);
        if (casesInUse.get(load.ofCase())) {
            loads.add(load);
        }
    }

    void set(int place, Structure.Case loadCase) {
        cases.set(place, loadCase);
        casesInUse.set(place);
    }

    void support(int place, Structure.Support support) {
        Structure.Node node = nodes.get(place);
        if (node.support().line() > 0) {
            throw new Unsound(Message.of(
                    "Line {0} gives the node {1} a second support.",
                    support.line(), node.name().said()));
        }
        nodes.set(place, new Structure.Node(node.name(), node.x(), node.y(), support, node.line()));
    }

    double figure(int register, int line) {
        double figure = machine.registers[register];
        if (!Double.isFinite(figure)) {
            throw new Unsound(
                    Message.of("A figure on line {0} is not a finite number, as after a division by 0.", line));
        }
        return figure;
    }

    /** {@code absent} stands for a register of −1. */
    double size(int register, double absent, boolean mayBeZero, int line) {
        double figure = register < 0 ? absent : figure(register, line);
        if (register >= 0 && (figure < 0 || (figure == 0 && !mayBeZero))) {
            throw new Unsound(
                    mayBeZero
                            ? Message.of("A size or a stiffness on line {0} is negative.", line)
                            : Message.of("A size or a stiffness on line {0} is not above 0.", line));
        }
        return figure;
    }

    int whole(int register, int line) {
        double whole = Op.whole(machine.registers[register]);
        if (Double.isNaN(whole)) {
            throw new Unsound(Message.of(
                    "An index on line {0} is {1}, and must be a whole number.",
                    line, Numbers.significant(machine.registers[register], 6)));
        }
        return (int) whole;
    }

    Name name(Plan.Ref ref) {
        return new Name(ref.word(), ref.first() < 0 ? Name.BARE : whole(ref.first(), ref.line()));
    }

    int node(Plan.Ref ref) {
        return found(nodeByName, name(ref), ref);
    }

    /** A run that falls, as T(2:1), is empty. */
    int[] nodes(List<Plan.Ref> refs) {
        return places(refs, nodeByName);
    }

    /** A bare name means all members of that name. */
    int[] members(List<Plan.Ref> refs) {
        return places(refs, memberByName);
    }

    /** A name may have no members in this design. */
    private int[] named(String word) {
        int[] all = new int[members.size()];
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (members.get(i).name().word().equals(word)) {
                all[count++] = i;
            }
        }
        return Arrays.copyOf(all, count);
    }

    int member(Plan.Ref ref) {
        Integer known = memberByName.get(name(ref));
        int[] all = known != null ? new int[] {known} : members(List.of(ref));
        if (all.length != 1) {
            throw new Unsound(Message.of(
                    "Line {0} needs one member, and {1} names {2}.", ref.line(), Name.said(ref.word()), all.length));
        }
        return all[0];
    }

    private int[] places(List<Plan.Ref> refs, Map<Name, Integer> among) {
        int[] places = new int[refs.size()];
        int count = 0;
        for (Plan.Ref ref : refs) {
            int[] some = among == memberByName && ref.first() < 0
                    ? named(ref.word())
                    : ref.last() >= 0 ? run(ref, among) : null;
            if (some == null || (some.length == 0 && ref.first() < 0 && !plan.members.containsKey(ref.word()))) {
                places[count++] = found(among, name(ref), ref);
            } else {
                places = Arrays.copyOf(places, places.length + some.length - 1);
                System.arraycopy(some, 0, places, count, some.length);
                count += some.length;
            }
        }
        return places;
    }

    private int[] run(Plan.Ref ref, Map<Name, Integer> among) {
        int first = whole(ref.first(), ref.line());
        // A run that is longer than all names fails at one of them.
        int[] places = new int[Math.max(0, Math.min(among.size() + 1, whole(ref.last(), ref.line()) - first + 1))];
        Arrays.setAll(places, i -> found(among, new Name(ref.word(), first + i), ref));
        return places;
    }

    private int found(Map<Name, Integer> among, Name name, Plan.Ref ref) {
        Integer place = among.get(name);
        if (place == null) {
            throw new Unsound(
                    among == nodeByName
                            ? Message.of("Line {0} names the node {1}, which does not exist.", ref.line(), name.said())
                            : Message.of(
                                    "Line {0} names the member {1}, which does not exist.", ref.line(), name.said()));
        }
        return place;
    }

    private boolean isHighSite() {
        return plan.hasSite && Roof.isHighSite(machine.sheet());
    }

    private static void require(Bound bound, int count) {
        if (count > bound.most()) {
            throw new Unsound(Message.of(
                    "The structure is too large. It may have {0} nodes, {1} lengths of members, {2} loads and {3} repeats.",
                    Bound.NODES.most(), Bound.PIECES.most(), Bound.LOADS.most(), Bound.REPEATS.most()));
        }
    }
}
