package lamella.engine.layered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import lamella.engine.eurocode.Combination;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** Medved's nonlinear analysis as a method: its laws from the design strengths, its checks on strain and slip, and its limit load. */
final class NonlinearSolver implements BeamMethod {
    private static final String ELEMENTS = "Finite elements, Medved (31) to (45)";
    private static final String LAW = "Medved 3.3.1";
    private static final Term TOP_STRETCH =
            new Term("Strain at the centroid, top layer", "ε_1", Unit.NONE, ELEMENTS).by(Method.IN_USE);
    private static final Term BOTTOM_STRETCH =
            new Term("Strain at the centroid, bottom layer", "ε_2", Unit.NONE, ELEMENTS).by(Method.IN_USE);
    private static final Term TOP_BEND =
            new Term("Bending strain at the edge, top layer", "ε_m,1", Unit.NONE, ELEMENTS).by(Method.IN_USE);
    private static final Term BOTTOM_BEND =
            new Term("Bending strain at the edge, bottom layer", "ε_m,2", Unit.NONE, ELEMENTS).by(Method.IN_USE);
    private static final Formula TOP_AXIAL =
            Formula.define("That strain as an elastic stress", "σ_1 = E_1 * ε_1", Unit.MPA, LAW);
    private static final Formula BOTTOM_AXIAL =
            TOP_AXIAL.as(TOP_AXIAL.term().label(), "σ_1", "σ_2", "ε_1", "ε_2", "E_1", "E_2");
    private static final Formula TOP_BENDING = TOP_AXIAL.as(TOP_AXIAL.term().label(), "σ_1", "σ_m,1", "ε_1", "ε_m,1");
    private static final Formula BOTTOM_BENDING =
            TOP_AXIAL.as(TOP_AXIAL.term().label(), "σ_1", "σ_m,2", "ε_1", "ε_m,2", "E_1", "E_2");
    private static final Term EDGE_STRAIN = new Term("Largest edge strain", "ε", Unit.NONE, ELEMENTS).by(Method.IN_USE);
    private static final Formula YIELD_STRAIN = Formula.define("Yield strain", "ε_y = f_m,d / E_2", Unit.NONE, LAW);
    private static final Formula STRAIN_RATIO = Formula.define("Utilisation", "η = ε / ε_y", Unit.NONE, LAW);
    private static final Term SLIP = new Term("Largest slip", "δ", Unit.MM, ELEMENTS).by(Method.IN_USE);
    private static final Formula YIELD_SLIP = Formula.define("Yield slip", "δ_y = F_v,Rd / K_u", Unit.MM, LAW);
    private static final Formula SLIP_RATIO = STRAIN_RATIO.as("Utilisation", "ε", "δ", "ε_y", "δ_y");
    private static final Term LIMIT = new Term("Limit load", "q_lim", Unit.KN_PER_M, ELEMENTS)
            .by(
                    "The load at which a tension edge yields, the slip reaches 15 mm, or the curve of load against deflection flattens.");
    private static final Term BEYOND =
            new Term("Load that lies furthest beyond its limit", "q_max", Unit.KN_PER_M, "EN 1990 6.4.3.2");
    private static final Formula OVERLOAD = Formula.define("Utilisation", "η = q_max / q_lim", Unit.NONE, ELEMENTS);

    private static final Remark BEYOND_LIMIT = Remark.of(
            "A load of {} is beyond the limit load of {}. The figures for such a load are those at the limit, scaled by the ratio of the two; they only show how far the beam fails.",
            Unit.KN_PER_M,
            Unit.KN_PER_M);
    private static final Remark STALLED = Remark.of(
            "The nonlinear analysis found no equilibrium above a load of {}; try the exact method.", Unit.KN_PER_M);
    private static final Remark PULLED_OUT =
            Remark.of("Some nails reach their uplift resistance of {} at design load, and start to pull out.", Unit.KN);

    private static final int CURVE_STEPS = 24;

    private final Sheet sheet;
    private final Assembly member;
    private final Mesh mesh;
    private final double spacing;
    /** Under dead and live load, for each arrangement. */
    private final List<LoadPath> designPaths = new ArrayList<>();

    /** Every path of this design so far, the latest first. No other design's is used, so the order of a sweep cannot matter. */
    private final Deque<LoadPath> solved = new ArrayDeque<>();

    private final Map<State, Laws> firstLaws = new EnumMap<>(State.class);

    private double overload;
    private double overloadLimit = 1;

    private NonlinearSolver(Sheet sheet, Assembly member) {
        this.sheet = sheet;
        this.member = member;
        spacing = member.nails().spacing(sheet);
        mesh = Mesh.of(member.layers(), member.spans(), 1);
    }

    static void solve(Sheet sheet, Assembly member) {
        NonlinearSolver solver = new NonlinearSolver(sheet, member);
        try {
            solver.finish(ResponseChecks.solve(sheet, member, solver));
        } catch (LoadPath.Stalled stalled) {
            sheet.invalid(STALLED, stalled.load);
        }
    }

    @Override
    public Function<Spans.Load, Response> beam(State state, Layers layers, double joint, Capacity capacity) {

        Laws laws = new Laws(
                new YieldingLayer(layers.top(), capacity.topBending()),
                new YieldingLayer(layers.bottom(), capacity.bottomBending()),
                joint,
                capacity.nail() / spacing,
                sheet.get(Inputs.UPLIFT_MODULUS) / spacing,
                sheet.get(Inputs.UPLIFT_RESISTANCE) / spacing,
                Mesh.contact(layers));
        SlipBeam beam = new SlipBeam(mesh, member.spans(), sheet.get(Inputs.HELD), laws);
        firstLaws.putIfAbsent(state, laws);
        boolean reported = designPaths.isEmpty();
        Map<Spans.Load, LoadPath> paths = new HashMap<>();
        return load -> {
            double size = load.largest();
            LoadPath path = paths.computeIfAbsent(
                    size == 0 ? new Spans.Load(1, 1) : new Spans.Load(load.left() / size, load.right() / size),
                    pattern -> start(beam, pattern));
            if (reported) {
                designPaths.add(path);
            }
            return carry(path, size, state);
        };
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public String method() {
        return "Finite elements in which each layer moves on its own, with timber that yields at f_m,d and a joint that yields in slip at F_v,Rd and in uplift at F_ax,Rd.";
    }

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public Stresses stresses(Recorder working, Cut cut) {
        double top = member.top().e0Mean();
        double modulus = member.timber().e0Mean();
        Stresses stresses = cut.stresses();
        cut.x(working);
        return new Stresses(
                TOP_AXIAL.of(working, top, TOP_STRETCH.is(working, stresses.topAxial() / top)),
                TOP_BENDING.of(working, top, TOP_BEND.is(working, stresses.topBending() / top)),
                BOTTOM_AXIAL.of(working, modulus, BOTTOM_STRETCH.is(working, stresses.bottomAxial() / modulus)),
                BOTTOM_BENDING.of(working, modulus, BOTTOM_BEND.is(working, stresses.bottomBending() / modulus)));
    }

    @Override
    public double bendingRatio(Recorder working, Capacity capacity, Cut cut) {
        boolean top = capacity.topGoverns(cut.stresses());
        double modulus = (top ? member.top() : member.timber()).e0Mean();
        cut.x(working);
        return STRAIN_RATIO.of(
                working,
                EDGE_STRAIN.is(
                        working,
                        (top ? cut.stresses().topPeak() : cut.stresses().bottomPeak()) / modulus),
                YIELD_STRAIN.of(
                        top ? working.renaming("E_2", "E_1") : working,
                        top ? capacity.topBending() : capacity.bottomBending(),
                        modulus));
    }

    @Override
    public double nailRatio(Recorder working, Capacity capacity, Cut cut) {
        cut.x(working);
        return SLIP_RATIO.of(
                working,
                SLIP.is(working, Math.abs(cut.slip())),
                YIELD_SLIP.of(working, capacity.nail(), member.nails().ultimate()));
    }

    private LoadPath start(SlipBeam beam, Spans.Load pattern) {
        LoadPath path = new LoadPath(
                beam,
                pattern,
                solved.stream()
                        .min(Comparator.comparingDouble(other -> other.distance(pattern)))
                        .orElse(null));
        solved.push(path);
        return path;
    }

    /** Past the limit, the state there is scaled, so that every check goes on rising with the load. */
    private Response carry(LoadPath path, double load, State state) {
        LoadPath.Point point = path.reach(load);
        Response response = path.respond(point, spacing);
        if (point.load() >= load) {
            return response;
        }
        if (state != State.LASTING && load * overloadLimit > overload * point.load()) {
            overload = load;
            overloadLimit = point.load();
        }
        return response.times(load / point.load());
    }

    private void finish(Behaviour behaviour) {
        if (overload > 0) {
            sheet.note(BEYOND_LIMIT, overload, overloadLimit);
            sheet.topic(Outputs.OVERLOAD, "");
            sheet.check(
                    Outputs.OVERLOAD, OVERLOAD.of(sheet, BEYOND.is(sheet, overload), LIMIT.is(sheet, overloadLimit)));
        } else if (Response.largest(behaviour.design().get(0).responses(), Cut::pull)
                >= sheet.get(Inputs.UPLIFT_RESISTANCE) * (1 - 1e-9)) {
            sheet.note(PULLED_OUT, sheet.get(Inputs.UPLIFT_RESISTANCE));
        }
        sheet.value(Outputs.UPLIFT, Response.largest(behaviour.service(), cut -> Laws.gap(cut.uplift())));
        sheet.value(
                Outputs.YIELD_LOAD,
                designPaths.stream().mapToDouble(LoadPath::firstYield).min().orElseThrow());
        if (sheet.wantsFigures()) {
            LawProfiles.offer(
                    sheet,
                    Objects.requireNonNull(firstLaws.get(State.ULTIMATE)),
                    Objects.requireNonNull(firstLaws.get(State.SERVICE)),
                    spacing);
        }
        if (sheet.wants(Outputs.LIMIT_LOAD)) {
            reportLimit();
        }
    }

    /** The checks do not rest on the path beyond the design load, so a stall there only leaves its figures out. */
    private void reportLimit() {
        designPaths.sort(Comparator.comparingDouble(LoadPath::elasticLimit));
        LoadPath weakest = designPaths.get(0);
        double limit = Double.MAX_VALUE;
        try {
            for (LoadPath path : designPaths) {
                double reached = path.reach(limit).load();
                weakest = reached < limit ? path : weakest;
                limit = reached;
            }
            LoadPath shown = weakest;
            double end = limit;
            sheet.value(Outputs.LIMIT_LOAD, limit);
            sheet.profile(Outputs.LOAD_CURVE, () -> List.of(curve(shown, end)));
        } catch (LoadPath.Stalled stalled) {
            sheet.note(STALLED, stalled.load);
        }
    }

    private Trace curve(LoadPath path, double limit) {
        LoadPath.Point first = path.reach(Math.min(limit, path.firstYield()));
        List<Trace.Sample> samples =
                new ArrayList<>(List.of(new Trace.Sample(0, 0), new Trace.Sample(first.deflection(), first.load())));
        LoadPath.Point point = first;
        for (int step = 1; step <= CURVE_STEPS && limit > first.load(); step++) {
            point = path.towards(point, first.load() + (limit - first.load()) * step / CURVE_STEPS);
            samples.add(new Trace.Sample(point.deflection(), point.load()));
        }
        Trace trace = new Trace("", samples);
        double design = Combination.full(sheet).load(Recorder.NONE, member.dead(), member.live());
        if (design > 0 && design < limit) {
            trace = trace.marked("design load", path.reach(design).deflection(), design);
        }
        return limit > first.load()
                ? trace.marked("first yield", first.deflection(), first.load())
                        .marked("limit load", point.deflection(), point.load())
                : trace.marked("first yield and limit load", first.deflection(), first.load());
    }
}
