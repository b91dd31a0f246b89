package lamella.engine.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.fem.Chain;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Loading;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.model.Listing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The strut-and-tie model: slab and web as beams on their centroids, tied by rigid pinned links, with two hinged stubs
 * for each connector.
 *
 * <p>A node has five unknowns: the shift and the slope of the slab, the deflection that the link makes common, and the
 * shift and the slope of the web. Two cantilever stubs that meet in a hinge are exactly a spring of 3 EI* / (z_1³ +
 * z_2³) between their tips.
 */
final class StrutAndTie {
    static final int SLAB = 0;
    static final int WEB = 1;

    static final String METHOD =
            "A plane frame: slab and web as beams on their centroids, tied by pinned links about 50 mm apart, with two hinged stubs for each connector.";

    private static final int PER_NODE = 5;
    private static final int DEFLECTION = 2;
    private static final int[][] STRETCH = {{0, 5}, {3, 8}};
    private static final int[][] TURN = {{1, 6}, {4, 9}};
    private static final int[][] SWAY = {{1, 2, 6, 7}, {2, 4, 7, 9}};
    private static final int[] STUBS = {0, 1, 3, 4};
    private static final double[] DIFFERENCE = {-1, 1};

    private static final String CLAUSE = "Composites thesis figure 26";
    private static final Formula SLAB_STUB =
            Formula.define("Length of the slab's stub", "z_1 = r - h_2 / 2", Unit.MM, CLAUSE);
    private static final Formula WEB_STUB =
            Formula.define("Length of the web's stub", "z_2 = h_2 / 2", Unit.MM, CLAUSE);
    private static final Formula STUBS_ALONE =
            Formula.define("Stiffness of the stubs", "EI* = K * (z_1^3 + z_2^3) / 3", Unit.KNM2, CLAUSE);
    private static final Formula WITH_CHORDS = Formula.define(
                    "Stiffness of the first connector's stubs",
                    "EI* = (z_1^3 + z_2^3) / (3 / K - (z_1^2 / (E_1 * I_1) + z_2^2 / (E_2 * I_2)) * e_l * e_r / (e_l + e_r))",
                    Unit.KNM2,
                    CLAUSE)
            .marked(Basis.DERIVED);
    private static final Term LEFT_BAY = new Term("Distance to the link on the left", "e_l", Unit.MM, "Geometry");
    private static final Term RIGHT_BAY = LEFT_BAY.named("Distance to the link on the right", "e_r");
    private static final Remark TOO_STIFF = Remark.of(
            "With a slip modulus of {} the chords alone give more than the connector may, so stub model 2 has no answer; use model 1.",
            Unit.N_PER_MM);
    private static final Remark MECHANISM = Remark.of(
            "With a slip modulus of {} the frame's stiffnesses lie too far apart to be solved.", Unit.N_PER_MM);

    private final Layers layers;
    private final FrameMesh mesh;
    private final Chain matrix;
    private final double[] arms;
    private final double[] springs;

    private StrutAndTie(Layers layers, FrameMesh mesh, double slabStub, double webStub) {
        this.layers = layers;
        this.mesh = mesh;
        matrix = new Chain(mesh.bays(), 2 * PER_NODE, PER_NODE);
        arms = new double[] {-1, slabStub, 1, webStub};
        springs = new double[mesh.connectors().size()];
    }

    /** Null, with the sheet marked invalid, where the frame cannot be built or solved. */
    static @Nullable StrutAndTie of(Sheet sheet, Recorder recorder, Floor floor, Layers layers, double modulus) {
        FrameMesh mesh = FrameMesh.of(floor.span(), floor.spacing().positions());
        double z1 = SLAB_STUB.of(recorder, layers.lever(), layers.bottom().height());
        double z2 = WEB_STUB.of(recorder, layers.bottom().height());
        StrutAndTie frame = new StrutAndTie(layers, mesh, z1, z2);
        for (int i = 0; i < frame.springs.length; i++) {
            Recorder working = i == 0 ? recorder : Recorder.NONE;
            int node = mesh.connectors().get(i);
            double stub = sheet.get(Inputs.STUB_MODEL) == Inputs.StubModel.STUBS_ALONE
                    ? STUBS_ALONE.of(working, modulus, z1, z2)
                    : WITH_CHORDS.of(
                            working,
                            z1,
                            z2,
                            modulus,
                            layers.top().modulus(),
                            layers.top().inertia(),
                            layers.bottom().modulus(),
                            layers.bottom().inertia(),
                            LEFT_BAY.is(working, mesh.bay(node - 1)),
                            RIGHT_BAY.is(working, mesh.bay(node)));
            if (stub < 0) {
                sheet.invalid(TOO_STIFF, modulus);
                return null;
            }
            frame.springs[i] = 3 * stub / (z1 * z1 * z1 + z2 * z2 * z2);
        }
        if (!frame.assemble()) {
            sheet.invalid(MECHANISM, modulus);
            return null;
        }
        return frame;
    }

    FrameMesh mesh() {
        return mesh;
    }

    /** Both ends of every bay, so that the jumps at a connector show. */
    Response respond(Loading loading) {
        double[] state = displacements(loading);
        List<Cut> cuts = new ArrayList<>(2 * mesh.bays());
        int connector = 0;
        for (int bay = 0; bay < mesh.bays(); bay++) {
            while (connector + 1 < springs.length && mesh.x(bay) + mesh.bay(bay) / 2 > mesh.servedFrom(connector + 1)) {
                connector++;
            }
            double force = force(state, connector);
            double flow = force / (mesh.servedFrom(connector + 1) - mesh.servedFrom(connector));
            double axial = layers.bottom().axialStiffness()
                    / mesh.bay(bay)
                    * Chain.strain(state, bay * PER_NODE, STRETCH[WEB], DIFFERENCE);
            for (int end = 0; end <= 1; end++) {
                double x = end == 0 ? mesh.x(bay) : Math.nextDown(mesh.x(bay + 1));
                Stresses stresses = Stresses.of(
                        Recorder.NONE, layers, axial, moment(state, bay, SLAB, end), moment(state, bay, WEB, end));
                cuts.add(new Cut(
                        x,
                        deflection(state, bay + end),
                        slip(state, bay + end),
                        0,
                        loading.moment(x),
                        loading.shear(x),
                        axial,
                        flow,
                        force,
                        0,
                        stresses));
            }
        }
        return Response.tabulated(cuts);
    }

    /** A load between two links goes to them by the lever rule. */
    double[] displacements(Loading loading) {
        double[] forces = new double[matrix.unknowns()];
        for (int bay = 0; bay < mesh.bays(); bay++) {
            int first = bay * PER_NODE;
            double length = mesh.bay(bay);
            double whole = loading.uniform() * length;
            double right = whole / 2;
            for (Loading.Force force : loading.forces()) {
                if (force.position() >= mesh.x(bay) && force.position() < mesh.x(bay + 1)) {
                    whole += force.size();
                    right += force.size() * (force.position() - mesh.x(bay)) / length;
                }
            }
            forces[first + DEFLECTION] += whole - right;
            forces[first + PER_NODE + DEFLECTION] += right;
            Chain.spread(
                    forces, first, STRETCH[SLAB], DIFFERENCE, -layers.top().axialStiffness() * loading.shrinkage());
        }
        return matrix.solve(forces);
    }

    /** Each connector's force, as a table of the working. */
    Listing forces(Loading loading) {
        double[] state = displacements(loading);
        return new Listing(
                "Forces on the connectors",
                "At first loading, under dead and variable load, from the plane frame.",
                List.of("Connector"),
                List.of(new Listing.Column("x", Unit.M), new Listing.Column("F", Unit.KN)),
                IntStream.range(0, springs.length)
                        .mapToObj(i -> Listing.Row.of(
                                List.of(String.valueOf(i + 1)),
                                String.valueOf(i + 1),
                                mesh.x(mesh.connectors().get(i)),
                                force(state, i)))
                        .toList());
    }

    double force(double[] state, int connector) {
        return springs[connector] * slip(state, mesh.connectors().get(connector));
    }

    static double deflection(double[] state, int node) {
        return state[node * PER_NODE + DEFLECTION];
    }

    static double shift(double[] state, int node, int chord) {
        return state[node * PER_NODE + STRETCH[chord][0]];
    }

    /** The shift of a connector's hinge: the web's stub bends under its share of the slip. */
    double hingeShift(double[] state, int node) {
        double share = Math.pow(arms[3], 3) / (Math.pow(arms[1], 3) + Math.pow(arms[3], 3));
        return shift(state, node, WEB) + arms[3] * state[node * PER_NODE + TURN[WEB][0]] - share * slip(state, node);
    }

    private double slip(double[] state, int node) {
        return Chain.strain(state, node * PER_NODE, STUBS, arms);
    }

    private boolean assemble() {
        for (int bay = 0; bay < mesh.bays(); bay++) {
            double length = mesh.bay(bay);
            for (int chord = SLAB; chord <= WEB; chord++) {
                matrix.spring(
                        bay * PER_NODE, STRETCH[chord], DIFFERENCE, layer(chord).axialStiffness() / length);
                matrix.spring(
                        bay * PER_NODE, TURN[chord], DIFFERENCE, layer(chord).bendingStiffness() / length);
                matrix.spring(
                        bay * PER_NODE,
                        SWAY[chord],
                        sway(chord, length),
                        3 * layer(chord).bendingStiffness() / length);
            }
        }
        for (int i = 0; i < springs.length; i++) {
            matrix.spring(mesh.connectors().get(i) * PER_NODE, STUBS, arms, springs[i]);
        }
        matrix.hold(DEFLECTION);
        matrix.hold(STRETCH[WEB][0]);
        matrix.hold(mesh.bays() * PER_NODE + DEFLECTION);
        return matrix.factorise();
    }

    private double moment(double[] state, int bay, int chord, int end) {
        double length = mesh.bay(bay);
        double turn = Chain.strain(state, bay * PER_NODE, TURN[chord], DIFFERENCE);
        double sway = Chain.strain(state, bay * PER_NODE, SWAY[chord], sway(chord, length));
        return -layer(chord).bendingStiffness() / length * (turn + (end == 0 ? -3 : 3) * sway);
    }

    private Layer layer(int chord) {
        return chord == SLAB ? layers.top() : layers.bottom();
    }

    /** The sum of a bay's two end slopes, measured from its chord line. */
    private static double[] sway(int chord, double length) {
        return chord == SLAB
                ? new double[] {1, 2 / length, 1, -2 / length}
                : new double[] {2 / length, 1, -2 / length, 1};
    }
}
