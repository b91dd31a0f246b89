package lamella.engine.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.material.Family;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** What a structure's checks assume and leave out, and the detailing rules of its glulam. */
public final class Coverage {
    /** What a sheet may check with lines of its own. */
    public record Own(boolean deflection, boolean bearing) {}

    /** A change of direction, in radians, from which on a moment presses across the grain to speak of. */
    private static final double KINK = 0.01;

    private static final Remark TIGHT =
            Remark.rule("The inner radius is {}; lamellas of {} need at least {}.", Unit.M, Unit.MM, Unit.M);

    /** Of the inner radius over a lamella's thickness. It is recalled from German practice. */
    private static final double TIGHTEST = 200;

    private final Sheet sheet;
    private final Analysis analysis;
    private final BitSet verified;

    private Coverage(Sheet sheet, Analysis analysis, BitSet verified) {
        this.sheet = sheet;
        this.analysis = analysis;
        this.verified = verified;
    }

    /** The rules count in a sweep too, so they are always looked at. */
    public static void note(Sheet sheet, Analysis analysis, @Nullable Verification verification, Own own) {
        Coverage coverage = new Coverage(sheet, analysis, verification == null ? new BitSet() : verification.verified);
        if (verification != null) {
            coverage.rules(verification.terms.lamella());
        }
        if (sheet.wantsNotes()) {
            coverage.list(verification, own);
        }
    }

    private void rules(double lamella) {
        double deepest = 0;
        double tightest = Double.POSITIVE_INFINITY;
        for (int i = verified.nextSetBit(0); i >= 0; i = verified.nextSetBit(i + 1)) {
            Axis axis = analysis.axes.get(i);
            Structure.Rectangle shape = (Structure.Rectangle) axis.member.section();
            if (shape.timber().family() == Family.GLULAM) {
                deepest = Math.max(deepest, Math.max(shape.firstDepth(), shape.lastDepth()) / shape.width());
            }
            for (Axis.Cut cut : axis.isBowed ? axis.cuts : List.<Axis.Cut>of()) {
                tightest = Math.min(tightest, 1 / Math.abs(cut.curvature()) - axis.depth(cut.position()) / 2);
            }
        }
        LateralBuckling.noteProportions(sheet, 1, deepest);
        if (tightest < TIGHTEST * lamella * (1 - 1e-9)) {
            sheet.note(TIGHT, tightest, lamella, TIGHTEST * lamella);
        }
    }

    private void list(@Nullable Verification verification, Own own) {
        say(
                Message.of(
                        "The structure is taken to stay in its plane. Its joints are not checked, and have the stiffnesses that are written."));
        say(own.bearing ? Message.EMPTY : Message.of("Bearing is not checked."));
        say(own.deflection ? Message.EMPTY : Message.of("Deflection is not checked."));
        say(
                verification != null && verification.terms.fireTime() > 0
                        ? Message.EMPTY
                        : Message.of("Fire is not checked."));
        sayOf(
                names -> Message.of("These members are not verified: {0}.", names),
                i -> !verified.get(i) && member(i).section() instanceof Structure.Rectangle);
        sayOf(
                names -> Message.of("These members have only the checks that the sheet itself writes: {0}.", names),
                i -> member(i).section() instanceof Structure.Stiffnesses);
        if (verification != null) {
            IntPredicate byEnds =
                    i -> verified.get(i) && Double.isNaN(member(i).bracing().held());
            sayOf(
                    names -> Message.of(
                            "These members are taken to be held sideways and against twisting at both ends: {0}.",
                            names),
                    byEnds.and(i -> !verification.hasFreeEnd(member(i))));
            sayOf(
                    names -> Message.of(
                            "These members are taken to be clamped sideways and against twisting at one end, and free at the other: {0}.",
                            names),
                    byEnds.and(i -> verification.hasFreeEnd(member(i))));
            sayOf(
                    names -> Message.of(
                            "The restraints of these members must hold whichever edge is in compression: {0}.", names),
                    i -> verified.get(i) && !byEnds.test(i));
            if (verification.terms.fireTime() > 0) {
                say(
                        Message.of(
                                "In fire, the variable loads are taken with ψ_2, though some annexes take ψ_1. Shear, bearing and the joints are not checked, and whatever holds the members sideways must last as long."));
            }
        }
        List<Message> lifting = new ArrayList<>();
        for (int node = 0;
                analysis.isCombined() && node < analysis.structure.nodes().size();
                node++) {
            double least = analysis.structure.nodes().get(node).support().up() > 0
                    ? analysis.reaction(node, Structure.Way.UP, Loads.of(Loads.Kind.LEAST))
                            .value()
                    : 0;
            if (least < 0) {
                lifting.add(Message.of(
                        "{0} by {1}",
                        analysis.structure.nodes().get(node).name().said(), Unit.KN.show(-least, 3)));
            }
        }
        say(
                lifting.isEmpty()
                        ? Message.EMPTY
                        : Message.of(
                                "These supports lift, and their anchorage is not checked: {0}.",
                                Message.join(", ", lifting)));
        List<Message> kinks = kinks();
        say(
                kinks.isEmpty()
                        ? Message.EMPTY
                        : Message.of(
                                "Tension across the grain is not checked where timber changes direction under a moment, at {0}.",
                                Message.join(", ", kinks)));
    }

    /** The nodes at which two lengths of timber meet at an angle, with neither of them hinged. */
    private List<Message> kinks() {
        Map<Integer, List<Double>> bearings = new TreeMap<>();
        for (Segment segment : analysis.mesh(Mesh.Variant.PLAIN).segments) {
            for (int end = 0; segment.axis.member.section() instanceof Structure.Rectangle && end < 2; end++) {
                Axis.Cut cut = end == 0 ? segment.from : segment.to;
                if (cut.joint() >= 0 && (end == 0 ? segment.first : segment.last).turn() == Structure.RIGID) {
                    bearings.computeIfAbsent(end == 0 ? segment.start : segment.end, unused -> new ArrayList<>())
                            .add(segment.axis.isBowed ? cut.angle() : Math.atan2(segment.sin, segment.cos));
                }
            }
        }
        return bearings.entrySet().stream()
                .filter(node -> node.getValue().stream()
                        .anyMatch(angle ->
                                Math.abs(Math.sin(angle - node.getValue().get(0))) > KINK))
                .map(node ->
                        analysis.structure.nodes().get(node.getKey()).name().said())
                .toList();
    }

    private void sayOf(UnaryOperator<Message> sentence, IntPredicate which) {
        List<Message> names = IntStream.range(0, analysis.axes.size())
                .filter(which)
                .mapToObj(i -> IntStream.range(0, analysis.axes.size())
                                .filter(k -> member(k)
                                        .name()
                                        .word()
                                        .equals(member(i).name().word()))
                                .allMatch(which)
                        ? Name.said(member(i).name().word())
                        : member(i).name().said())
                .distinct()
                .toList();
        say(names.isEmpty() ? Message.EMPTY : sentence.apply(Message.join(", ", names)));
    }

    private void say(Message sentence) {
        if (!sentence.isEmpty()) {
            sheet.unchecked(Remark.of(sentence, false));
        }
    }

    private Structure.Member member(int place) {
        return analysis.axes.get(place).member;
    }
}
