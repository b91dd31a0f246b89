package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.engine.eurocode.ActionFactors;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** One design of a structure. It solves only what is asked of it, and each part once. Where it cannot, it throws {@link Unsound}. */
public final class Analysis {
    /**
     * A figure, with what gives it.
     *
     * @param place the section and the combination, where they were sought; else empty
     */
    public record Reading(double value, Supplier<Message> place) {}

    /** An envelope's figure, with the combination that gives it and each action's own figure. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Extreme(double value, @Nullable LoadCombination combination, double[] parts, int sign) {}

    private static final double MOST_CRITICAL = 1 / Sway.LEAST_SOFTENING;

    public final Structure structure;
    final List<Axis> axes = new ArrayList<>();
    final List<Action> actions;
    final double tilt;

    private final Supplier<ActionFactors> factors;
    private final Map<Mesh.Variant, Mesh> meshes = new HashMap<>();
    private final @Nullable Solution[][] solutions;
    private final double[] @Nullable [] axial;
    private final Map<List<Double>, Solution> second = new HashMap<>();
    private final Map<List<Double>, Double> critical = new HashMap<>();
    private final Map<Scan.Site, double[]> forces = new HashMap<>();
    private final Map<Effect, Map<Scan.Site, double[]>> figures = new EnumMap<>(Effect.class);
    private @Nullable ActionFactors code;
    private @Nullable List<LoadCombination> design;
    private @Nullable Envelope envelope;
    private @Nullable Envelope characteristic;
    private @Nullable List<Solution> each;
    private double @Nullable [] lasting;
    private int @Nullable [] ends;
    private @Nullable Mesh plain;
    private @Nullable Sway sway;
    private @Nullable Patterns patterns;
    private boolean sought;

    /** {@code factors} is asked only for a combination. */
    public Analysis(Structure structure, Supplier<ActionFactors> factors) {
        this.structure = structure;
        this.factors = factors;
        if (structure.members().isEmpty()) {
            throw new Unsound(Message.of("The structure has no member."));
        }
        structure.members().forEach(member -> axes.add(new Axis(structure, member)));
        tilt = tilt();
        actions = Action.of(structure, axes);
        solutions = new Solution[2][actions.size()];
        axial = new double[actions.size()][];
    }

    private Analysis(Analysis whole, List<Structure.Member> members) {
        structure = new Structure(whole.structure.nodes(), members, whole.structure.cases(), whole.structure.loads());
        factors = whole::code;
        members.forEach(member -> axes.add(new Axis(structure, member)));
        tilt = whole.tilt;
        actions = whole.actions;
        solutions = whole.solutions;
        axial = new double[actions.size()][];
    }

    /** The same loads and forces on other sections, for their critical factor. */
    Analysis with(List<Structure.Member> members) {
        return new Analysis(this, members);
    }

    /** How many lengths of members meet at a node. */
    int ends(int node) {
        if (ends == null) {
            ends = new int[structure.nodes().size()];
            for (Structure.Member member : structure.members()) {
                for (int i = 1; i < member.nodes().length; i++) {
                    ends[member.nodes()[i - 1]]++;
                    ends[member.nodes()[i]]++;
                }
            }
        }
        return ends[node];
    }

    /** Throws {@link Unsound} for a mechanism, whatever its loads. */
    public void requireStable() {
        mesh(Mesh.Variant.PLAIN).factors();
        for (int i = 0; i < actions.size(); i++) {
            for (Structure.Load load : actions.get(i).loads()) {
                if (load.member() < 0) {
                    solution(i, false);
                }
            }
        }
    }

    public double length(int member) {
        return axes.get(member).length;
    }

    /** Of a rectangle; else 0. */
    public double volume(int member) {
        return axes.get(member).volume();
    }

    /** At a jump, it takes the side that is greater in size. NaN for a position beyond the member. */
    public Reading at(Effect effect, int member, double written, Loads loads) {
        double position = axes.get(member).within(written);
        if (Double.isNaN(position)) {
            return new Reading(Double.NaN, () -> Message.EMPTY);
        }
        Extreme found = extreme(solution -> solution.of(effect, new Scan.Site(member, position, true)), loads);
        if (Arrays.binarySearch(breaks(member), position) >= 0) {
            Extreme before = extreme(solution -> solution.of(effect, new Scan.Site(member, position, false)), loads);
            found = Math.abs(before.value) > Math.abs(found.value) ? before : found;
        }
        return reading(found);
    }

    /** The extreme between two positions on some members. {@code to} is NaN for each member's end. */
    public Reading over(Effect effect, int[] members, double from, double to, Loads loads) {
        Scan<Scan.Site> scan = new Scan<>(site -> site);
        for (int member : members) {
            Axis axis = axes.get(member);
            double start = axis.within(from);
            double end = Double.isNaN(to) ? axis.length : axis.within(to);
            if (!(start <= end)) {
                return new Reading(Double.NaN, () -> Message.EMPTY);
            }
            scan.add(member, axis, breaks(member), start, end);
        }
        if (members.length == 0) {
            return new Reading(0, () -> Message.EMPTY);
        }
        Scan.Site site = scan.peak(one -> size(effect, one, loads)).at();
        Reading reading = reading(extreme(solution -> solution.of(effect, site), loads));
        return new Reading(
                reading.value,
                () -> Message.join(" ", List.of(section(site.member(), site.position()), reading.place.get())));
    }

    public Reading reaction(int node, Structure.Way way, Loads loads) {
        return reading(extreme(solution -> solution.reaction(freedom(node, way)), loads));
    }

    /** NaN for the turn of a node at which only hinged ends meet. */
    public Reading movement(int node, Structure.Way way, Loads loads) {
        int freedom = freedom(node, way);
        Mesh mesh = mesh(Mesh.Variant.PLAIN);
        return mesh.layout.equations[freedom] < 0 && mesh.support(freedom) == 0
                ? new Reading(Double.NaN, () -> Message.EMPTY)
                : reading(extreme(solution -> solution.movement(freedom), loads));
    }

    /** The least factor on a sum of cases at which the structure buckles in its plane. */
    public double critical(double[] onCases) {
        return critical.computeIfAbsent(
                Arrays.stream(onCases).boxed().toList(),
                unused -> Math.min(MOST_CRITICAL, 1 / softening(onActions(onCases), new BitSet())));
    }

    /** The least of any design combination. */
    public Reading critical() {
        Patterns all = patterns(envelope());
        Station.Choice softest = all == null ? null : all.softest();
        return new Reading(
                softest == null ? MOST_CRITICAL : softest.critical(),
                () -> all == null || softest == null ? Message.EMPTY : loading(all.compressing(softest)));
    }

    /** The search among these combinations, which are the same at each call. Null where there is no axial force. */
    @Nullable
    Patterns patterns(Envelope combinations) {
        if (!sought) {
            patterns = Patterns.areNeeded(this) ? new Patterns(this, combinations) : null;
            sought = true;
        }
        return patterns;
    }

    /** Whether anything has asked for a combination. */
    boolean isCombined() {
        return code != null;
    }

    /** The inverse of that factor; where optional actions are {@code free}, no pattern of them gives more. */
    double softening(double[] onActions, BitSet free) {
        double[] forces = axial(onActions, free);
        return Arrays.stream(forces).anyMatch(force -> force < 0) ? sway().softening(forces) : Sway.LEAST_SOFTENING;
    }

    /** The axial forces on the fine mesh, with each of the {@code free} actions acting only where it compresses. */
    double[] axial(double[] onActions, BitSet free) {
        double[] sum = new double[2 * sway().mesh.segments.size()];
        for (int i = 0; i < onActions.length; i++) {
            if (onActions[i] != 0) {
                double[] own =
                        axial[i] == null ? sway().axial(solution(i, false).strong()) : Objects.requireNonNull(axial[i]);
                axial[i] = own;
                double factor = onActions[i];
                if (free.get(i)) {
                    for (int k = 0; k < sum.length; k++) {
                        sum[k] += Math.min(0, factor * own[k]);
                    }
                } else {
                    for (int k = 0; k < sum.length; k++) {
                        sum[k] += factor * own[k];
                    }
                }
            }
        }
        return sum;
    }

    Sway sway() {
        sway = sway == null ? new Sway(mesh(new Mesh.Variant(1, 1, false, true))) : sway;
        return sway;
    }

    ActionFactors code() {
        code = code == null ? factors.get() : code;
        return code;
    }

    Envelope envelope() {
        envelope = envelope == null ? new Envelope(structure, actions, design()) : envelope;
        return envelope;
    }

    /** Those of {@link Station#forces}, which the checks and the readings share. */
    double[] forces(Scan.Site site) {
        if (each == null) {
            each = IntStream.range(0, actions.size())
                    .mapToObj(i -> solution(i, false))
                    .toList();
        }
        List<Solution> all = each;
        return forces.computeIfAbsent(site, unused -> Station.forces(site, all));
    }

    List<LoadCombination> design() {
        design = design == null ? LoadCombination.design(structure, actions, code()) : design;
        return design;
    }

    Solution solution(int action, boolean crept) {
        Solution solution = solutions[crept ? 1 : 0][action];
        if (solution == null) {
            // EN 1995-1-1 2.3.2.2.
            Mesh.Variant variant = crept
                    ? new Mesh.Variant(1 / (1 + code().kDef()), 1 / (1 + 2 * code().kDef()), false, false)
                    : Mesh.Variant.PLAIN;
            List<Structure.Load> loads = actions.get(action).loads();
            solution = new Solution(
                    Response.to(Solution.resolved(loads, tilt, false), mesh(variant)), weak(loads, variant), tilt);
            solutions[crept ? 1 : 0][action] = solution;
        }
        return solution;
    }

    /** By second-order theory in the plane; null past the critical load. */
    @Nullable
    Solution secondOrder(double[] onActions, Sway on, double[] imperfection) {
        List<Structure.Load> loads = new ArrayList<>();
        for (int i = 0; i < onActions.length; i++) {
            double factor = onActions[i];
            actions.get(i).loads().stream().filter(load -> factor != 0).forEach(load -> loads.add(load.times(factor)));
        }
        Response strong = on.respond(Solution.resolved(loads, tilt, false), imperfection);
        return strong == null ? null : new Solution(strong, weak(loads, Mesh.Variant.PLAIN), tilt);
    }

    Mesh mesh(Mesh.Variant variant) {
        if (variant.timber() == 1 && variant.joints() == 1 && !variant.isWeak() && !variant.isFine()) {
            plain = plain == null ? new Mesh(structure, axes, variant) : plain;
            return plain;
        }
        return meshes.computeIfAbsent(variant, unused -> new Mesh(structure, axes, variant));
    }

    /** The positions of a member's nodes and of the ends of its loads, in order. */
    double[] breaks(int member) {
        return axes.get(member).breaks(actions, member);
    }

    /** The actions that a combination leaves to be patterned. */
    BitSet optional(LoadCombination combination) {
        BitSet optional = new BitSet();
        for (int i = 0; i < actions.size(); i++) {
            optional.set(i, actions.get(i).isOptional() && combination.factors()[i] != 0);
        }
        return optional;
    }

    Extreme extreme(ToDoubleFunction<Solution> figure, Loads loads) {
        Loads.Kind kind = loads.kind();
        if (kind == Loads.Kind.SECOND) {
            return new Extreme(figure.applyAsDouble(secondOrder(loads.factors())), null, new double[0], 0);
        }
        double[] parts = new double[actions.size()];
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            double factor =
                    kind == Loads.Kind.SUM ? loads.factors()[actions.get(i).ofCase()] : 1;
            parts[i] = factor == 0 ? 0 : factor * figure.applyAsDouble(solution(i, false));
            sum += parts[i];
        }
        if (kind == Loads.Kind.SUM) {
            return new Extreme(sum, null, parts, 0);
        } else if (kind.sign() != 0) {
            return envelope(design(), parts, new double[parts.length], kind.sign(), kind.isScaled());
        }
        double[] creep = creep(figure, parts, kind);
        Extreme greatest = envelope(characteristic().combinations, parts, creep, 1, false);
        Extreme least = envelope(characteristic().combinations, parts, creep, -1, false);
        return Math.abs(least.value) > Math.abs(greatest.value) ? least : greatest;
    }

    /** The extreme's figure alone, turned so that more is worse. */
    double size(Effect effect, Scan.Site site, Loads loads) {
        Loads.Kind kind = loads.kind();
        ToDoubleFunction<Solution> figure = solution -> solution.of(effect, site);
        if (!kind.isEnvelope()) {
            return Math.abs(extreme(figure, loads).value);
        }
        int first = kind.sign() == 0 ? -1 : Station.place(effect);
        double[] parts = first >= 0 ? forces(site) : parts(effect, site);
        double most = Double.NEGATIVE_INFINITY;
        if (kind.sign() == 0) {
            double[] creep = creep(figure, parts, kind);
            Envelope all = characteristic();
            for (Envelope.Family family : all.families) {
                most = Math.max(
                        most, Math.max(all.greatest(family, 1, parts, creep), all.greatest(family, -1, parts, creep)));
            }
            return most;
        }
        Envelope.Family[] families = envelope().families;
        double[] range = new double[2 * families.length];
        envelope().range(parts, Math.max(0, first), first < 0 ? 1 : Station.FORCES, range, 0, 2);
        for (int f = 0; f < families.length; f++) {
            double sum = kind.sign() > 0 ? range[2 * f + 1] : -range[2 * f];
            most = Math.max(most, kind.isScaled() ? sum / families[f].first().kMod() : sum);
        }
        return most;
    }

    /** Each action's own figure. A deflection is mostly read twice, at once and after creep. */
    private double[] parts(Effect effect, Scan.Site site) {
        return figures.computeIfAbsent(effect, unused -> new HashMap<>()).computeIfAbsent(site, unused -> {
            double[] parts = new double[actions.size()];
            Arrays.setAll(parts, i -> solution(i, false).of(effect, site));
            return parts;
        });
    }

    private Envelope characteristic() {
        characteristic = characteristic == null
                ? new Envelope(structure, actions, LoadCombination.characteristic(structure, actions, code()))
                : characteristic;
        return characteristic;
    }

    /** What each action's lasting share adds to its figure. */
    private double[] creep(ToDoubleFunction<Solution> figure, double[] parts, Loads.Kind kind) {
        lasting = lasting == null ? LoadCombination.lasting(structure, actions, code()) : lasting;
        double[] creep = new double[parts.length];
        for (int i = 0; kind == Loads.Kind.FINAL && i < parts.length; i++) {
            creep[i] = lasting[i] == 0 ? 0 : lasting[i] * (figure.applyAsDouble(solution(i, true)) - parts[i]);
        }
        return creep;
    }

    public Message section(int place, double position) {
        Structure.Member member = structure.members().get(place);
        return Message.of(
                "In {0}, {1} from {2}.",
                member.name().said(),
                Unit.M.show(position, 4),
                structure.nodes().get(member.nodes()[0]).name().said());
    }

    /** A settled combination, with the stretches on which its imposed loads stand. */
    Message loading(LoadCombination combination) {
        List<Message> loaded = new ArrayList<>();
        for (int i = 0; i < actions.size(); i++) {
            if (combination.factors()[i] != 0
                    && actions.get(i).isOptional()
                    && !structure.cases().get(actions.get(i).ofCase()).whole()) {
                loaded.add(actions.get(i).place(structure, axes));
            }
        }
        Message name = combination.name(structure, actions);
        return loaded.isEmpty()
                ? Message.of("Under {0}.", name)
                : Message.of(
                        "Under {0}, with imposed load on {1}.",
                        name, Message.join(", ", loaded.stream().distinct().toList()));
    }

    double[] onActions(double[] onCases) {
        return actions.stream().mapToDouble(action -> onCases[action.ofCase()]).toArray();
    }

    /** Each optional action acts where it adds to the figure, so no pattern need be tried. */
    private Extreme envelope(
            List<LoadCombination> combinations, double[] parts, double[] creep, int sign, boolean scaled) {
        LoadCombination worst = null;
        double most = 0;
        for (LoadCombination combination : combinations) {
            double[] by = combination.factors();
            double sum = 0;
            for (int i = 0; i < parts.length; i++) {
                double part = by[i] == 0 ? 0 : sign * (by[i] * parts[i] + creep[i]);
                sum += part < 0 && actions.get(i).isOptional() ? 0 : part;
            }
            sum *= scaled ? code().imposed().kMod() / combination.kMod() : 1;
            if (worst == null || sum > most) {
                worst = combination;
                most = sum;
            }
        }
        double[] by = Objects.requireNonNull(worst).factors();
        double[] acting = new double[parts.length];
        Arrays.setAll(acting, i -> by[i] * parts[i] + creep[i]);
        return new Extreme(sign * most + 0.0, worst, acting, sign);
    }

    private Reading reading(Extreme extreme) {
        LoadCombination worst = extreme.combination;
        return new Reading(
                extreme.value,
                () -> worst == null
                        ? Message.EMPTY
                        : loading(worst.with(IntStream.range(0, actions.size())
                                .mapToDouble(i -> actions.get(i).isOptional() && extreme.sign * extreme.parts[i] <= 0
                                        ? 0
                                        : worst.factors()[i])
                                .toArray())));
    }

    private Solution secondOrder(double[] onCases) {
        return second.computeIfAbsent(Arrays.stream(onCases).boxed().toList(), unused -> {
            Solution solution = secondOrder(
                    onActions(onCases),
                    sway(),
                    new double[3 * sway().mesh.segments.size()]);
            if (solution == null) {
                throw new Unsound(Message.of(
                        "The structure buckles under loads that are read by second-order theory: their critical factor is {0}.",
                        Numbers.significant(critical(onCases), 3)));
            }
            return solution;
        });
    }

    private @Nullable Response weak(List<Structure.Load> loads, Mesh.Variant variant) {
        return tilt == 0
                ? null
                : Response.to(
                        Solution.resolved(loads, tilt, true),
                        mesh(new Mesh.Variant(variant.timber(), variant.joints(), true, false)));
    }

    private double tilt() {
        double first = structure.members().get(0).tilt();
        for (Axis axis : axes) {
            boolean level = first == 0
                    || (axis.member.section() instanceof Structure.Rectangle
                            && axis.cuts.stream()
                                    .allMatch(cut -> Math.abs(cut.y()
                                                    - axes.get(0).cuts.get(0).y())
                                            < 1e-6));
            if (axis.member.tilt() != first || !level) {
                throw new Unsound(Message.of(
                        "Only one level beam of rectangles can be tilted, all of it alike; the member {0} does not fit.",
                        axis.member.name().said()));
            }
        }
        return first;
    }

    @SuppressWarnings("EnumOrdinal") // the ways are in the order of a point's equations
    private static int freedom(int node, Structure.Way way) {
        return 3 * node + way.ordinal();
    }
}
