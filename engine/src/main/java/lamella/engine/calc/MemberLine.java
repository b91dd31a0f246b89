package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lamella.engine.eurocode.Grade;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.structure.Structure;
import lamella.engine.structure.Unsound;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads one {@code member} line. A register of −1 stands for what the line does not give. */
final class MemberLine {
    /** A hinge, or a spring with the register of its stiffness. */
    private record Release(Plan.Ref node, int stiffness) {}

    private static final String FORM = "member NAME: NODE, NODE | section | options";
    private static final List<String> OPTIONS = List.of(
            "bar", "hinge", "spring", "slip", "arc", "parabola", "tilt", "held", "grade", "buckling", "exposed");

    private final Draft draft;
    private final StructureLines lines;
    private final List<Release> releases = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private final int[] sizes = {-1, -1, -1};
    private boolean isRectangle;
    private int slip = -1;
    private int rise = Program.ZERO;
    private int tilt = Program.ZERO;
    private int held = -1;
    private int buckling = -1;
    private @Nullable Grade grade;

    MemberLine(Draft draft, StructureLines lines) {
        this.draft = draft;
        this.lines = lines;
    }

    Consumer<Assembly> read(Passage name, Passage body, Fields fields) {
        Plan plan = lines.plan;
        Plan.Ref own = lines.ref(name, false);
        if (plan.nodes.contains(own.word())) {
            throw name.refusal("{0} is the name of a node; choose another for the member", own.word());
        }
        plan.members.putIfAbsent(own.word(), name.before('(').text());
        fields.within(FORM);
        List<Plan.Ref> nodes = lines.refs(body);
        if (nodes.size() < 2 && nodes.get(0).last() < 0) {
            throw body.refusal("a member joins two nodes or more, as in A, B");
        }
        section(fields.get(1));
        for (Passage option :
                fields.get(2).isEmpty() ? List.<Passage>of() : fields.get(2).items()) {
            option(option);
        }
        Program program = draft.scope.program;
        double pieces = nodes.stream()
                        .mapToDouble(ref ->
                                ref.last() < 0 ? 1 : program.sample(ref.last()) - program.sample(ref.first()) + 1)
                        .sum()
                - 1;
        plan.pieces += lines.repeats() * ((pieces > 0 ? pieces : 4) + (rise == Program.ZERO ? 0 : 14));
        if (isRectangle) {
            plan.rectangles.add(own.word());
        }
        if (rise != Program.ZERO) {
            plan.bowed.add(own.word());
        }
        boolean isBar = given.contains("bar") || (!isRectangle && sizes[1] < 0);
        boolean isArc = !given.contains("parabola");
        boolean exposed = given.contains("exposed");
        int line = name.number();
        return assembly -> {
            int[] through = assembly.nodes(nodes);
            if (through.length < 2) {
                throw new Unsound(Message.of(
                        "The member {0} has fewer than two nodes.",
                        assembly.name(own).said()));
            }
            assembly.add(new Structure.Member(
                    assembly.name(own),
                    through,
                    section(assembly, line),
                    isBar,
                    joints(assembly, through, line),
                    assembly.size(slip, Structure.RIGID, false, line),
                    rise == Program.ZERO ? Structure.Bow.NONE : new Structure.Bow(isArc, assembly.figure(rise, line)),
                    assembly.figure(tilt, line),
                    new Structure.Bracing(
                            assembly.size(held, Double.NaN, true, line),
                            assembly.size(buckling, Double.NaN, true, line),
                            exposed),
                    line));
        };
    }

    private void section(Passage text) {
        Syntax call = text.isEmpty() ? null : draft.scope.parse(text);
        isRectangle = call != null && call.text().equals("rectangle");
        if (call == null
                || call.kind() != Syntax.Kind.CALL
                || !(isRectangle || call.text().equals("section"))
                || call.parts().size() > 3
                || (isRectangle && call.parts().size() < 2)) {
            throw text.refusal(
                    "a member needs its section after a bar: rectangle(b, h), rectangle(b, h_1, h_2) or section(EA, EI, GA_s)");
        } else if (isRectangle) {
            draft.timber("rectangle", text.before('('));
        }
        for (int i = 0; i < call.parts().size(); i++) {
            sizes[i] = draft.checker
                    .number(
                            call.part(i),
                            isRectangle ? Dimension.LENGTH : i == 1 ? Unit.KNM2.dimension() : Dimension.FORCE,
                            isRectangle
                                    ? Message.verbatim("rectangle")
                                    : Message.quoting(
                                            "as {0}, {1}",
                                            List.of("EA", "EI", "GA_s").get(i), "section"))
                    .register();
        }
    }

    private void option(Passage option) {
        String word = option.word().read(typed -> Spelling.pick(typed, OPTIONS, one -> one, "an option of a member"));
        Passage rest = option.rest();
        boolean joint = word.equals("hinge") || word.equals("spring");
        boolean alone = word.equals("bar") || word.equals("exposed");
        if ((!given.add(word) && !joint) || given.containsAll(List.of("arc", "parabola"))) {
            throw option.refusal("{0} is given twice, or with another bow; give each option once", option.quoted());
        } else if (alone != rest.isEmpty() || (word.equals("spring") && !rest.hasOutside(':'))) {
            throw option.refusal(
                    alone
                            ? Message.quoting("{0} takes nothing after it; put a comma before the next option", word)
                            : Message.quoting(
                                    "{0} needs more, as in {0}{1}",
                                    word,
                                    word.equals("hinge")
                                            ? " B"
                                            : word.equals("spring")
                                                    ? " B: k"
                                                    : word.equals("grade") ? " GL24h" : " x"));
        } else if (!isRectangle
                && Set.of("tilt", "held", "grade", "buckling", "exposed").contains(word)) {
            throw option.refusal("{0} is for a rectangle, and this member is a section", word);
        } else if (!isRectangle
                && sizes[1] < 0
                && (word.equals("arc") || word.equals("parabola") || word.equals("spring"))) {
            throw option.refusal("{0} needs a section that bends; give it an EI", word);
        }
        switch (word) {
            case "hinge" -> releases.add(new Release(lines.ref(rest, true), Program.ZERO));
            case "spring" ->
                releases.add(new Release(
                        lines.ref(rest.beforeOutside(':'), true),
                        lines.number(rest.afterOutside(':'), Unit.KNM.dimension(), "a spring, per radian,")));
            case "slip" -> slip = lines.number(rest, Unit.N_PER_MM.dimension(), Message.verbatim(word));
            case "arc", "parabola" -> rise = lines.number(rest, Dimension.LENGTH, Message.verbatim(word));
            case "held" -> held = lines.number(rest, Dimension.LENGTH, Message.verbatim(word));
            case "buckling" -> buckling = lines.number(rest, Dimension.LENGTH, Message.verbatim(word));
            case "tilt" -> {
                Typed angle = draft.checker.number(draft.scope.parse(rest), Dimension.NONE, Message.verbatim(word));
                draft.checker.cautions.requireAngle(Unit.DEGREE, angle);
                tilt = angle.register();
            }
            case "grade" -> {
                Choice<Grade> named = rest.read(typed -> Grade.choice(typed, Family.values()));
                grade = named.option(named.initial());
            }
            default -> {}
        }
        if (given.contains("bar") && given.contains("spring")) {
            throw option.refusal(
                    "a bar is hinged at both ends; for a spring, write hinge at the other end in its place");
        }
    }

    private Structure.Section section(Assembly assembly, int line) {
        double first = assembly.size(sizes[0], 0, false, line);
        double second = assembly.size(sizes[1], 0, false, line);
        if (!isRectangle) {
            return new Structure.Stiffnesses(first, second, assembly.size(sizes[2], Structure.RIGID, false, line));
        }
        StrengthClass timber =
                grade == null ? assembly.machine.timber : Grade.timber(assembly.machine.sheet(), grade, "");
        if (timber == null) {
            throw new Unsound(Message.of("The grade on line {0} is not in the chosen tables.", line));
        }
        return new Structure.Rectangle(first, second, assembly.size(sizes[2], second, false, line), timber);
    }

    private double[] joints(Assembly assembly, int[] through, int line) {
        double[] joints = new double[through.length];
        Arrays.fill(joints, Structure.RIGID);
        for (Release release : releases) {
            for (int node : assembly.nodes(List.of(release.node))) {
                int place = 0;
                while (place < through.length && through[place] != node) {
                    place++;
                }
                if (place == through.length || joints[place] != Structure.RIGID) {
                    throw new Unsound(Message.of(
                            "Line {0} frees the node {1}, which is not on its member or is freed already.",
                            line, assembly.nodes.get(node).name().said()));
                }
                joints[place] = assembly.size(release.stiffness, 0, true, line);
            }
        }
        return joints;
    }
}
