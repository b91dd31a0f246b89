package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.FireSection;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Check;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The checks of a structure's rectangles, at every section under every combination, with forces that belong together. */
public final class Verification {
    /**
     * What the checks take from the sheet.
     *
     * @param timber the sheet's own grade
     * @param fireTime in seconds; 0 for no fire
     * @param isSecondOrder whether the forces are found with the imperfections of EN 1995-1-1 5.4.4, for a second opinion
     */
    public record Terms(
            Sheet sheet, StrengthClass timber, double lamella, double fireTime, int fireSides, boolean isSecondOrder) {}

    /** A utilisation, with a way to enter its steps under a check. */
    public record Finding(double utilisation, Scan.@Nullable Site site, Consumer<Check> explain) {
        /** The member in which it is found, or −1. */
        public int member() {
            return site == null ? -1 : site.member();
        }
    }

    /** The forces that are checked: those of each action with their combinations, or one set for each combination. */
    private record Situation(
            Function<Scan.Site, double[]> forces,
            List<Station.Choice> choices,
            @Nullable Envelope envelope,
            boolean isFire,
            Supplier<@Nullable Patterns> patterns) {}

    /** Below this critical factor, second-order effects pass a tenth. */
    public static final double SLENDER = 10;

    private static final String ANALYSIS = "Frame analysis";
    private static final Term AXIAL = new Term("Axial force, positive in tension", "N", Unit.KN, ANALYSIS);
    private static final Term SHEAR = new Term("Shear force", "V", Unit.KN, ANALYSIS);
    private static final Term MOMENT = new Term("Moment", "M", Unit.KNM, ANALYSIS);
    private static final Term WEAK_SHEAR = SHEAR.named("Shear force along the width", "V_z");
    private static final Term WEAK_MOMENT = MOMENT.named("Weak-axis moment", "M_z");
    private static final Term CRITICAL = new Term("Critical factor of this combination", "α_cr", Unit.NONE, ANALYSIS)
            .by("The least factor on its loads at which the structure buckles in its plane, with mean stiffnesses.");
    private static final Term K_MOD = new Term("Modification factor", "k_mod", Unit.NONE, "EN 1995-1-1 table 3.1");
    private static final Term BURNT = new Term("Utilisation", "η", Unit.NONE, "EN 1995-1-2 4.2.2")
            .by("Nothing is left of the section, or too little to stand.");
    private static final Formula STABILITY = Formula.define(
                    "Utilisation", "η = γ_M / (k_mod * α_05)", Unit.NONE, "EN 1995-1-1 6.3.1")
            .marked(Basis.DERIVED);
    private static final List<Failure> IN_FIRE = List.of(Failure.STRENGTH, Failure.BUCKLING, Failure.LATERAL_BUCKLING);

    final Analysis analysis;
    final Terms terms;
    private final Sheet sheet;
    private double drawnInFire;
    private final Situation firstOrder;

    private @Nullable Situation fire;
    private @Nullable Situation secondOrder;
    private boolean buckles;
    private final List<int[]> groups = new ArrayList<>();
    private final Map<Integer, Map<Failure, Finding>> own = new HashMap<>();

    /** What has been verified, member by member, and what was found. */
    final BitSet verified = new BitSet();

    final Map<List<?>, Finding> findings = new LinkedHashMap<>();

    public Verification(Analysis analysis, Terms terms) {
        this.analysis = analysis;
        this.terms = terms;
        sheet = terms.sheet;
        firstOrder = new Situation(
                analysis::forces,
                choices(analysis.design()),
                analysis.envelope(),
                false,
                () -> analysis.patterns(analysis.envelope()));
    }

    /** The worst of each check over some members; those that do not arise are left out. */
    public Map<Failure, Finding> of(int[] named) {
        Map<Failure, Finding> found = new EnumMap<>(Failure.class);
        int[] members = Arrays.stream(named).filter(i -> shape(i) != null).toArray();
        if (members.length == 0) {
            return found;
        }
        Arrays.stream(members).forEach(verified::set);
        groups.add(members);
        found.putAll(find(members, member -> true));
        found.forEach((failure, finding) ->
                findings.put(List.of(analysis.axes.get(members[0]).member.name().word(), failure), finding));
        Finding inFire = found.get(Failure.FIRE);
        if (inFire != null) {
            drawSection(isBurnt(members) ? null : inFire.site, members[0], inFire.utilisation);
        }
        return found;
    }

    /** One verified member's own checks. They may be asked for later, by whoever points at a drawing. */
    synchronized Map<Failure, Finding> ofMember(int member) {
        return own.computeIfAbsent(
                member,
                unused -> find(
                        groups.stream()
                                .filter(group -> Arrays.stream(group).anyMatch(i -> i == member))
                                .findFirst()
                                .orElseThrow(),
                        i -> i == member));
    }

    /** Among some of the members that are verified together. */
    private Map<Failure, Finding> find(int[] group, IntPredicate wanted) {
        Map<Failure, Finding> found = new EnumMap<>(Failure.class);
        int[] members = Arrays.stream(group).filter(wanted).toArray();
        Situation situation = situation();
        Scan<Station> scan = scan(members, group, situation);
        boolean bowed = Arrays.stream(members).anyMatch(i -> analysis.axes.get(i).isBowed);
        for (Failure failure : Failure.values()) {
            Finding finding = failure == Failure.FIRE
                    ? inFire(members)
                    : failure == Failure.CROSS_GRAIN && !bowed ? null : finding(worst(scan, failure, situation), false);
            if (finding != null) {
                found.put(failure, finding);
            }
        }
        return found;
    }

    /** It catches a bar that leans on something too weak. Null where nothing is in compression. */
    public @Nullable Finding stability() {
        Patterns all = firstOrder.patterns.get();
        if (all == null) {
            return null;
        }
        double gammaM = PartialFactors.material(sheet, terms.timber.family());
        Station.Choice worst = all.worst(choice -> stability(Recorder.NONE, choice, gammaM));
        if (worst.critical() * Sway.LEAST_SOFTENING >= 1) {
            return null;
        }
        situation();
        double utilisation = stability(Recorder.NONE, worst, gammaM);
        return new Finding(buckles ? Math.max(utilisation, Math.nextUp(1.001)) : utilisation, null, check -> {
            sheet.topic(check, analysis.loading(all.compressing(worst)));
            CRITICAL.is(sheet, worst.critical());
            K_MOD.is(sheet, worst.combination().kMod());
            stability(sheet, worst, gammaM);
        });
    }

    /** For each verified member, the greatest utilisation at each of its sections. A bound over the patterns stands for buckling. */
    Map<Integer, List<Scan.Peak<Scan.Site>>> along() {
        Map<Integer, List<Scan.Peak<Scan.Site>>> along = new HashMap<>();
        for (int[] members : groups) {
            boolean burnt = terms.fireTime > 0 && isBurnt(members);
            List<Station> stations = scan(members, firstOrder).sections();
            double[] most = greatest(stations, firstOrder, EnumSet.complementOf(EnumSet.of(Failure.FIRE)));
            double[] inFire = terms.fireTime > 0 && !burnt
                    ? greatest(scan(members, fire()).sections(), fire(), IN_FIRE)
                    : most;
            for (int i = 0; i < most.length; i++) {
                Scan.Site site = stations.get(i).site;
                along.computeIfAbsent(site.member(), unused -> new ArrayList<>())
                        .add(new Scan.Peak<>(site, burnt ? Fire.BURNT : Math.max(most[i], inFire[i])));
            }
        }
        return along;
    }

    private static double[] greatest(List<Station> stations, Situation situation, Collection<Failure> failures) {
        Patterns all = situation.patterns.get();
        double[] most = new double[stations.size()];
        Station.Choice softest = all == null ? null : all.softest();
        for (int i = 0; i < most.length; i++) {
            for (Failure failure : failures) {
                Station station = stations.get(i);
                if (all == null || softest == null || failure != Failure.BUCKLING || !station.section.sways()) {
                    most[i] = Math.max(most[i], station.utilisation(failure, situation.choices));
                    continue;
                }
                // Only what may still govern here is solved, and the softest is likely to.
                most[i] = Math.max(most[i], station.utilisation(failure, softest));
                for (Station.Choice rough : all.rough) {
                    if (station.utilisation(failure, rough) > most[i]) {
                        most[i] = Math.max(
                                most[i], station.utilisation(failure, all.solve(rough.combination(), rough.free())));
                    }
                }
            }
        }
        return most;
    }

    private double stability(Recorder working, Station.Choice choice, double gammaM) {
        double creep = choice.combination().lasts() ? Buckling.lastingCreep(sheet) : 0;
        return STABILITY.of(
                working,
                gammaM,
                choice.combination().kMod(),
                TimberSection.fifth(working, choice.critical(), terms.timber, creep));
    }

    private static Station.@Nullable Worst worst(Scan<Station> whole, Failure failure, Situation situation) {
        Envelope envelope = situation.envelope;
        if (envelope == null) {
            return worst(whole, failure, situation.choices);
        }
        Patterns all = failure == Failure.BUCKLING
                        && whole.sections().stream()
                                .anyMatch(station -> station.section.sways() && station.mayBePressed())
                ? situation.patterns.get()
                : null;
        Contest contest = new Contest(whole, failure, envelope, all == null ? situation.choices : all.rough);
        Station.Worst leader = contest.leader();
        if (leader == null) {
            return null;
        } else if (all == null) {
            return worst(contest.scan(), failure, contest.choices());
        }
        contest.lowerTo(leader.station().utilisation(failure, all.solve(leader.combination(), new int[0])));
        Scan<Station> scan = contest.scan();
        return worst(
                scan,
                failure,
                List.of(all.worst(
                        contest.choices(),
                        choice -> scan.peak(station -> station.utilisation(failure, choice))
                                .value(),
                        choice -> scan.estimate(station -> station.utilisation(failure, choice)),
                        choice -> Optional.ofNullable(worst(scan, failure, List.of(choice)))
                                .map(Station.Worst::combination)
                                .orElse(choice.combination()))));
    }

    private static Station.@Nullable Worst worst(Scan<Station> scan, Failure failure, List<Station.Choice> choices) {
        return scan.peak(station -> station.utilisation(failure, choices)).at().worst(failure, choices);
    }

    private @Nullable Finding inFire(int[] members) {
        if (terms.fireTime == 0) {
            return null;
        }
        Finding most = null;
        if (!isBurnt(members)) {
            Scan<Station> scan = scan(members, fire());
            for (Failure failure : IN_FIRE) {
                Finding next = finding(worst(scan, failure, fire()), true);
                most = next != null && (most == null || next.utilisation > most.utilisation) ? next : most;
            }
        }

        return most != null && most.utilisation < Fire.BURNT
                ? most
                : new Finding(Fire.BURNT, new Scan.Site(members[0], 0, true), check -> {
                    sheet.topic(check, "");
                    lost(sheet, members[0]);
                    BURNT.is(sheet, Fire.BURNT);
                });
    }

    /** Of all the members that are verified, the section that does worst in fire is drawn. */
    private void drawSection(Scan.@Nullable Site site, int first, double utilisation) {
        if (sheet.wantsFigures() && utilisation >= drawnInFire) {
            drawnInFire = utilisation;
            int member = site == null ? first : site.member();
            Structure.Rectangle shape = Objects.requireNonNull(shape(member));
            double depth = site == null
                    ? Math.min(shape.firstDepth(), shape.lastDepth())
                    : analysis.axes.get(member).depth(site.position());
            Fire.Sides sides = sides(member) == 4 ? Fire.Sides.FOUR : Fire.Sides.THREE;
            FireDrawing.offer(
                    sheet,
                    sides,
                    shape.width(),
                    depth,
                    FireSection.of(
                            Recorder.NONE, shape.timber(), sides, lost(Recorder.NONE, member), shape.width(), depth));
        }
    }

    private @Nullable Finding finding(Station.@Nullable Worst worst, boolean inFire) {
        return worst == null
                ? null
                : new Finding(worst.utilisation(), worst.station().site, check -> explain(check, worst, inFire));
    }

    private void explain(Check check, Station.Worst worst, boolean inFire) {
        Scan.Site site = worst.station().site;
        TimberSection.Forces forces = worst.forces();
        Structure.Member member = analysis.axes.get(site.member()).member;
        StrengthClass timber = Objects.requireNonNull(shape(site.member())).timber();
        if (!timber.equals(terms.timber)) {
            Grade.list(sheet, timber, "");
        }
        sheet.topic(
                check,
                Message.join(
                        " ",
                        List.of(
                                analysis.section(site.member(), site.position()),
                                analysis.loading(worst.combination()))));
        double size = Math.abs(forces.axial()) + Math.abs(forces.shear()) + Math.abs(forces.moment()) / 1000;
        TimberSection.Forces shown = new TimberSection.Forces(
                AXIAL.is(sheet, forces.axial()),
                SHEAR.is(sheet, Math.abs(forces.shear()) < 1e-13 * size ? 0 : forces.shear()),
                MOMENT.is(sheet, forces.bends() ? forces.moment() : 0),
                member.tilt() == 0 ? 0 : WEAK_SHEAR.is(sheet, forces.weakShear()),
                member.tilt() == 0 ? 0 : WEAK_MOMENT.is(sheet, forces.weakMoment()));
        if (inFire) {
            lost(sheet, site.member());
        } else {
            K_MOD.is(sheet, worst.combination().kMod());
        }
        if (worst.failure() == Failure.BUCKLING && worst.station().section.sways()) {
            CRITICAL.is(sheet, worst.critical());
        }
        worst.station().section.aloud(sheet).utilisation(worst.failure(), shown, worst.combination(), worst.critical());
    }

    private Scan<Station> scan(int[] members, Situation situation) {
        return scan(members, members, situation);
    }

    /** The bows of a group share their stressed volume. */
    private Scan<Station> scan(int[] members, int[] group, Situation situation) {
        Map<Integer, TimberSection.Setting> settings = new HashMap<>();
        Map<Integer, TimberSection> prismatic = new HashMap<>();
        Scan<Station> scan = new Scan<>(site -> {
            TimberSection section = prismatic.get(site.member());
            return new Station(
                    site,
                    section != null
                            ? section
                            : new TimberSection(
                                    Objects.requireNonNull(settings.get(site.member())),
                                    site.position(),
                                    Recorder.NONE),
                    situation.forces.apply(site));
        });
        double bows = Arrays.stream(group)
                .filter(i -> analysis.axes.get(i).isBowed)
                .mapToDouble(analysis::volume)
                .sum();
        double stressed = bows == 0
                ? 0
                : Math.min(
                        bows,
                        2.0
                                / 3
                                * analysis.axes.stream()
                                        .filter(axis -> !axis.member.isBar() || axis.isBowed)
                                        .mapToDouble(Axis::volume)
                                        .sum());
        for (int member : members) {
            Axis axis = analysis.axes.get(member);
            Structure.Rectangle shape = Objects.requireNonNull(shape(member));
            Structure.Bracing bracing = axis.member.bracing();
            TimberSection.Setting setting = new TimberSection.Setting(
                    sheet,
                    axis,
                    shape,
                    PartialFactors.material(sheet, shape.timber().family()),
                    Buckling.lastingCreep(sheet),
                    Double.isNaN(bracing.held()) ? axis.length * (hasFreeEnd(axis.member) ? 2 : 1) : bracing.held(),
                    Double.isNaN(bracing.bucklingLength()) && axis.member.isBar() && !axis.isBowed
                            ? axis.length
                            : bracing.bucklingLength(),
                    situation.isFire ? lost(Recorder.NONE, member) : 0,
                    sides(member),
                    terms.lamella,
                    stressed);
            settings.put(member, setting);
            if (!axis.isBowed && !shape.tapers()) {
                prismatic.put(member, new TimberSection(setting, 0, Recorder.NONE));
            } else if (axis.cuts.stream()
                    .anyMatch(cut -> Math.abs(cut.curvature()) * axis.depth(cut.position()) >= 2)) {
                throw new Unsound(Message.of(
                        "The member {0} is too deep for the radius of its bow.",
                        axis.member.name().said()));
            }
            scan.add(member, axis, analysis.breaks(member), 0, axis.length);
        }
        return scan;
    }

    private Situation situation() {
        if (terms.isSecondOrder && secondOrder == null) {
            Imperfect imperfect = new Imperfect(analysis, PartialFactors.material(sheet, terms.timber.family()));
            for (Station.Choice choice : firstOrder.choices) {
                patternsToTry(choice).forEach(imperfect::add);
            }
            buckles = imperfect.buckles;
            secondOrder = imperfect.solutions.isEmpty()
                    ? firstOrder
                    : new Situation(
                            site -> Station.forces(site, imperfect.solutions),
                            imperfect.choices(),
                            null,
                            false,
                            () -> null);
        }
        return secondOrder == null ? firstOrder : secondOrder;
    }

    /** All of a combination's loads, and the patterns that are worst for each member to first order. */
    private Collection<LoadCombination> patternsToTry(Station.Choice choice) {
        Map<String, LoadCombination> tried = new LinkedHashMap<>();
        tried.put(Arrays.toString(choice.combination().factors()), choice.combination());
        for (int member = 0; choice.free().length > 0 && member < analysis.axes.size(); member++) {
            for (Failure failure :
                    shape(member) == null ? List.<Failure>of() : List.of(Failure.STRENGTH, Failure.SHEAR)) {
                Station.Worst worst = worst(scan(new int[] {member}, firstOrder), failure, List.of(choice));
                Optional.ofNullable(worst)
                        .ifPresent(one -> tried.putIfAbsent(
                                Arrays.toString(one.combination().factors()), one.combination()));
            }
        }
        return tried.values();
    }

    /** The forces stay those of the whole sections. The critical factor is that of what is left of them. */
    private Situation fire() {
        if (fire == null) {
            Structure whole = analysis.structure;
            List<Structure.Member> burnt = new ArrayList<>();
            for (Structure.Member member : whole.members()) {
                int i = burnt.size();
                Structure.Rectangle shape = shape(i);
                burnt.add(
                        shape == null
                                ? member
                                : member.with(new Structure.Rectangle(
                                        left(shape.width(), 2, i),
                                        left(shape.firstDepth(), sides(i) - 2, i),
                                        left(shape.lastDepth(), sides(i) - 2, i),
                                        shape.timber())));
            }
            List<LoadCombination> combinations = LoadCombination.fire(whole, analysis.actions, analysis.code());
            Analysis left = analysis.with(burnt);
            Envelope envelope = new Envelope(whole, analysis.actions, combinations);
            fire = new Situation(
                    firstOrder.forces, choices(combinations), envelope, true, () -> left.patterns(envelope));
        }
        return fire;
    }

    /** A member that has burnt away fails on its own; a sliver of it keeps the equations whole for the others. */
    private double left(double side, int faces, int member) {
        return Math.max(side / 20, side - faces * lost(Recorder.NONE, member));
    }

    private boolean isBurnt(int[] members) {
        return Arrays.stream(members).anyMatch(i -> {
            Structure.Rectangle shape = Objects.requireNonNull(shape(i));
            double lost = lost(Recorder.NONE, i);
            return shape.width() <= 2 * lost
                    || Math.min(shape.firstDepth(), shape.lastDepth()) <= (sides(i) - 2) * lost;
        });
    }

    private double lost(Recorder working, int member) {
        return Fire.lostDepth(
                working.renaming("t", "t_fi"),
                Objects.requireNonNull(shape(member)).timber().family(),
                terms.fireTime);
    }

    private int sides(int member) {
        return analysis.axes.get(member).member.bracing().exposed() ? 4 : terms.fireSides;
    }

    private List<Station.Choice> choices(List<LoadCombination> combinations) {
        return combinations.stream()
                .map(one ->
                        new Station.Choice(one, analysis.optional(one).stream().toArray(), 1 / Sway.LEAST_SOFTENING))
                .toList();
    }

    boolean hasFreeEnd(Structure.Member member) {
        for (int end : new int[] {member.nodes()[0], member.nodes()[member.nodes().length - 1]}) {
            if (!analysis.structure.nodes().get(end).support().holds() && analysis.ends(end) == 1) {
                return true;
            }
        }
        return false;
    }

    private Structure.@Nullable Rectangle shape(int member) {
        return analysis.axes.get(member).member.section() instanceof Structure.Rectangle timber ? timber : null;
    }
}
