package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** The tables of a structure's working: its nodes, members, loads, reactions and combinations. */
public final class Schedules {
    private final Analysis analysis;
    private final Structure structure;

    private Schedules(Analysis analysis) {
        this.analysis = analysis;
        structure = analysis.structure;
    }

    public static void list(Sheet sheet, Analysis analysis) {
        Schedules all = new Schedules(analysis);
        Stream.of(
                        all.nodes(),
                        all.rectangles(),
                        all.sections(),
                        all.lineLoads(),
                        all.pointLoads(),
                        all.reactions(),
                        all.equilibrium(),
                        all.combinations())
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(sheet::list);
    }

    private Listing nodes() {
        return new Listing(
                "Nodes",
                Message.of("x runs to the right, and y up."),
                List.of("Node", "Support"),
                List.of(column("x", Unit.M), column("y", Unit.M)),
                structure.nodes().stream()
                        .map(node -> Listing.Row.of(
                                List.of(node.name().said(), support(node.support())), "", node.x(), node.y()))
                        .toList());
    }

    private static Message support(Structure.Support support) {
        List<Boolean> held = List.of(
                support.right() == Structure.RIGID, support.up() == Structure.RIGID, support.turn() == Structure.RIGID);
        boolean plain =
                IntStream.range(0, 3).allMatch(way -> held.get(way) || support.stiffness(way) == 0) && held.get(1);
        if (!support.holds()) {
            return Message.EMPTY;
        } else if (plain && (held.get(0) || !held.get(2))) {
            return held.get(2) ? Message.of("fixed") : held.get(0) ? Message.of("pinned") : Message.of("roller");
        }
        return Message.join(
                ", ",
                IntStream.range(0, 3)
                        .mapToObj(way -> held.get(way)
                                ? Message.of("held")
                                : support.stiffness(way) == 0
                                        ? Message.of("free")
                                        : Message.of(
                                                "{0}",
                                                (way < 2 ? Unit.KN_PER_M : Unit.KNM_PER_RAD)
                                                        .show(support.stiffness(way), 4)))
                        .toList());
    }

    private Listing rectangles() {
        List<Listing.Row> rows = new ArrayList<>();
        boolean tapers = analysis.axes.stream()
                .anyMatch(axis -> axis.member.section() instanceof Structure.Rectangle shape && shape.tapers());
        for (Axis axis : analysis.axes) {
            if (axis.member.section() instanceof Structure.Rectangle shape) {
                rows.add(Listing.Row.of(
                        List.of(
                                axis.member.name().said(),
                                through(axis.member),
                                details(
                                        axis.member,
                                        Message.verbatim(shape.timber().name()))),
                        "",
                        Arrays.copyOf(
                                new double[] {axis.length, shape.width(), shape.firstDepth(), shape.lastDepth()},
                                tapers ? 4 : 3)));
            }
        }
        List<Listing.Column> columns = new ArrayList<>(List.of(
                column("L", Unit.M),
                column("b", Unit.MM),
                column(tapers ? "h_1" : "h", Unit.MM),
                column("h_2", Unit.MM)));
        return new Listing(
                "Timber members",
                Message.of(
                        "With E_0,mean, G_mean and a shear area of 5/6. Members that share a node are joined rigidly, unless a hinge is named."),
                List.of("Member", "Nodes", "Details"),
                columns.subList(0, tapers ? 4 : 3),
                rows);
    }

    private Listing sections() {
        List<Listing.Row> rows = new ArrayList<>();
        for (Axis axis : analysis.axes) {
            if (axis.member.section() instanceof Structure.Stiffnesses given) {
                rows.add(Listing.Row.of(
                        List.of(axis.member.name().said(), through(axis.member), details(axis.member, Message.EMPTY)),
                        "",
                        axis.length,
                        given.axial(),
                        given.bending() == 0 ? Double.NaN : given.bending(),
                        given.shear() == Structure.RIGID ? Double.NaN : given.shear()));
            }
        }
        return new Listing(
                "Other members",
                Message.EMPTY,
                List.of("Member", "Nodes", "Details"),
                List.of(column("L", Unit.M), column("EA", Unit.KN), column("EI", Unit.KNM2), column("GA_s", Unit.KN)),
                rows);
    }

    private Message through(Structure.Member member) {
        List<Message> names = Arrays.stream(member.nodes())
                .mapToObj(node -> structure.nodes().get(node).name().said())
                .toList();
        return names.size() <= 5
                ? Message.join(", ", names)
                : Message.of("{0}, {1} … {2}", names.get(0), names.get(1), names.get(names.size() - 1));
    }

    private Message details(Structure.Member member, Message grade) {
        List<Message> details =
                new ArrayList<>(List.of(grade, member.isBar() ? Message.of("hinged at both ends") : Message.EMPTY));
        for (int i = 0; i < member.joints().length; i++) {
            Message node = structure.nodes().get(member.nodes()[i]).name().said();
            double joint = member.joints()[i];
            details.add(
                    joint == Structure.RIGID
                            ? Message.EMPTY
                            : joint == 0
                                    ? Message.of("hinge at {0}", node)
                                    : Message.of("spring of {0} at {1}", Unit.KNM_PER_RAD.show(joint, 4), node));
        }
        String rise = Unit.M.show(member.bow().rise(), 4);
        details.add(
                member.slip() == Structure.RIGID
                        ? Message.EMPTY
                        : Message.of("slip modulus {0} at each end", Unit.KN_PER_MM.show(member.slip(), 4)));
        details.add(
                member.bow().rise() == 0
                        ? Message.EMPTY
                        : member.bow().isArc()
                                ? Message.of("arc with a rise of {0}", rise)
                                : Message.of("parabola with a rise of {0}", rise));
        details.add(
                member.tilt() == 0
                        ? Message.EMPTY
                        : Message.of("tilted by {0}", Unit.DEGREE.show(Math.toDegrees(member.tilt()), 4)));
        return Message.join("; ", details);
    }

    private Listing lineLoads() {
        List<Listing.Row> rows = new ArrayList<>();
        for (Structure.Load load : loads(false)) {
            double per = load.direction() == Structure.Direction.TURN ? 1e-3 : 1;
            rows.add(Listing.Row.of(words(load), "", load.from(), load.to(), per * load.first(), per * load.last()));
        }
        return new Listing(
                "Line loads",
                Message.of(
                        "Characteristic values, from x_1 to x_2 along the member. A moment is in kNm for each metre."),
                List.of("Case", "Member", "Direction"),
                List.of(
                        column("x_1", Unit.M),
                        column("x_2", Unit.M),
                        column("q_1", Unit.KN_PER_M),
                        column("q_2", Unit.KN_PER_M)),
                rows);
    }

    private Listing pointLoads() {
        List<Listing.Row> rows = new ArrayList<>();
        for (Structure.Load load : loads(true)) {
            double[] figures = {load.member() < 0 ? Double.NaN : load.from(), Double.NaN, Double.NaN, Double.NaN};
            figures[
                            load.direction() == Structure.Direction.TURN
                                    ? 2
                                    : load.direction() == Structure.Direction.SINK ? 3 : 1] =
                    load.first();
            rows.add(Listing.Row.of(words(load), "", figures));
        }
        return new Listing(
                "Point loads",
                Message.of("Characteristic values."),
                List.of("Case", "Place", "Direction"),
                List.of(column("x", Unit.M), column("P", Unit.KN), column("M", Unit.KNM), column("u", Unit.MM)),
                rows);
    }

    private List<Structure.Load> loads(boolean points) {
        return analysis.actions.stream()
                .flatMap(action -> action.loads().stream())
                .filter(load -> load.isPoint() == points)
                .toList();
    }

    private List<Message> words(Structure.Load load) {
        Structure.Case own = structure.cases().get(load.ofCase());
        return List.of(
                Name.said(own.name()),
                (load.member() < 0
                                ? structure.nodes().get(load.node()).name()
                                : structure.members().get(load.member()).name())
                        .said(),
                load.line() == own.line()
                        ? Message.of("own weight")
                        : switch (load.direction()) {
                            case DOWN -> Message.of("downward");
                            case PLAN -> Message.of("downward, on plan");
                            case RIGHT -> Message.of("to the right");
                            case NORMAL -> Message.of("normal to the member");
                            case TURN -> Message.of("anticlockwise");
                            case SINK -> Message.of("settlement");
                        });
    }

    private Listing reactions() {
        List<Listing.Row> rows = new ArrayList<>();
        for (int ofCase : cases()) {
            for (int node = 0; node < structure.nodes().size(); node++) {
                Structure.Node held = structure.nodes().get(node);
                if (held.support().holds()) {
                    double[] reaction = reaction(ofCase, node);
                    Arrays.setAll(reaction, way -> held.support().stiffness(way) == 0 ? Double.NaN : reaction[way]);
                    rows.add(Listing.Row.of(
                            List.of(
                                    Name.said(structure.cases().get(ofCase).name()),
                                    held.name().said()),
                            "",
                            reaction));
                }
            }
        }
        return new Listing(
                "Reactions",
                Message.of(
                        "On the structure, under each case with all of its loads: to the right, upward and anticlockwise."),
                List.of("Case", "Node"),
                List.of(column("R_x", Unit.KN), column("R_y", Unit.KN), column("R_M", Unit.KNM)),
                rows);
    }

    private Listing equilibrium() {
        List<Listing.Row> rows = new ArrayList<>();
        for (int ofCase : cases()) {
            double[] loads = new double[3];
            Arrays.setAll(
                    loads,
                    way -> sum(
                            ofCase,
                            solution -> way == 0
                                    ? solution.strong().resultant()[0]
                                    : solution.upright(response -> response.resultant()[way])));
            double[] reactions = new double[3];
            for (int node = 0; node < structure.nodes().size(); node++) {
                double[] one = reaction(ofCase, node);
                Response.addAt(
                        structure.nodes().get(node).x(),
                        structure.nodes().get(node).y(),
                        one[0],
                        one[1],
                        one[2],
                        reactions);
            }
            rows.add(Listing.Row.of(
                    List.of(Name.said(structure.cases().get(ofCase).name())),
                    "",
                    loads[0],
                    reactions[0],
                    loads[1],
                    reactions[1],
                    loads[2],
                    reactions[2]));
        }
        return new Listing(
                "Equilibrium",
                Message.of("The sums of the loads F and of the reactions R cancel. Moments are taken about x = y = 0."),
                List.of("Case"),
                List.of(
                        column("ΣF_x", Unit.KN),
                        column("ΣR_x", Unit.KN),
                        column("ΣF_y", Unit.KN),
                        column("ΣR_y", Unit.KN),
                        column("ΣM_F", Unit.KNM),
                        column("ΣM_R", Unit.KNM)),
                rows);
    }

    private Listing combinations() {
        List<Listing.Row> rows = new ArrayList<>();
        for (LoadCombination one : analysis.isCombined() ? analysis.design() : List.<LoadCombination>of()) {
            rows.add(Listing.Row.of(List.of(one.name(structure, analysis.actions)), "", one.kMod()));
        }
        return new Listing(
                "Design combinations",
                Message.of(
                        "EN 1990 6.4.3.2, with the k_mod of the shortest load. Each imposed load acts or not, whichever is worse."),
                List.of("Combination"),
                List.of(column("k_mod", Unit.NONE)),
                rows);
    }

    private int[] cases() {
        return analysis.actions.stream().mapToInt(Action::ofCase).distinct().toArray();
    }

    private double[] reaction(int ofCase, int node) {
        return IntStream.range(0, 3)
                .mapToDouble(way -> sum(ofCase, solution -> solution.reaction(3 * node + way)))
                .toArray();
    }

    private double sum(int ofCase, ToDoubleFunction<Solution> figure) {
        return IntStream.range(0, analysis.actions.size())
                .filter(i -> analysis.actions.get(i).ofCase() == ofCase)
                .mapToDouble(i -> figure.applyAsDouble(analysis.solution(i, false)))
                .sum();
    }

    private static Listing.Column column(String symbol, Unit unit) {
        return new Listing.Column(symbol, unit);
    }
}
