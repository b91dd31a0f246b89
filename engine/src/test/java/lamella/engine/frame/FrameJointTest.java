package lamella.engine.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lamella.engine.Designs;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.KneeJoint;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Sheet;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.engine.sketch.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameJointTest {
    private static Result result(String settings) {
        return Designs.of("frame-joint", settings).evaluate();
    }
    /** Runs a test on the sheets of seeded designs whose forces are computed. */
    static void onFrames(int count, BiConsumer<Sheet, Result> test) {
        Random random = new Random(7);
        for (int found = 0; found < count; ) {
            Design design = Designs.random(FrameJoint.MODEL, random).with("forces", "computed");
            Result result = design.evaluate();
            if (result.status() != Status.INVALID) {
                found++;
                Model probe = Model.named("probe", "")
                        .group("", FrameJoint.MODEL.parameters().toArray(Parameter[]::new))
                        .values(FrameJoint.MODEL.values().toArray(Value[]::new))
                        .solvedBy(sheet -> test.accept(sheet, result));
                assertThat(probe.defaults().with(design.settings()).evaluate().status())
                        .isEqualTo(Status.COMPUTED);
            }
        }
    }

    static Knee knee(Sheet sheet) {
        Frame frame = Frame.of(sheet);
        return Knee.of(sheet, frame, JointedGlulam.of(sheet, frame.width(), frame.deepest()));
    }

    @Test
    void theSearchFindsWhatTryingEveryCombinationAndSectionFinds() {
        onFrames(60, (sheet, result) -> {
            Knee knee = knee(sheet);
            Frame frame = knee.frame();
            LoadCases cases = new LoadCases(sheet, frame);
            Map<String, MemberCheck.Kind> along = new HashMap<>(Map.of("member-bending", MemberCheck.Kind.BENDING));
            if (!knee.glulam().byDin()) {
                along.putAll(
                        Map.of("sawn-face", MemberCheck.Kind.SAWN_FACE, "lateral-buckling", MemberCheck.Kind.LATERAL));
            }
            Map<String, Double> worst = new HashMap<>();
            Recorder quiet = Recorder.NONE;
            for (LoadCombination by : new CombinationSearch(sheet, cases.count()).all()) {
                for (MemberCases side : List.of(cases.column, cases.rafter)) {
                    Knee.Forces forces = new Knee.Forces(by.of(side.moment), by.of(side.axial), by.of(side.shear));
                    double slenderness = knee.slenderness(
                            quiet, side.member, cases.column.meanAxial(quiet, by), cases.rafter.meanAxial(quiet, by));
                    worst.merge(
                            side.member.isColumn() ? "column" : "rafter",
                            knee.closing(quiet, side.member, by.kMod(), forces, slenderness),
                            Math::max);
                    worst.merge("opening", knee.opening(quiet, side.member, by.kMod(), forces), Math::max);
                    worst.merge(
                            "hinge-shear",
                            knee.glulam()
                                    .member(quiet, by.kMod())
                                    .inShear(
                                            quiet,
                                            1.5
                                                    * Math.abs(by.of(side.hingeShear))
                                                    / frame.width()
                                                    / side.member.hingeDepth()),
                            Math::max);
                    along.forEach((check, kind) -> {
                        for (int sign : new int[] {1, -1}) {
                            DoubleUnaryOperator line = new MemberCheck(
                                            kind, knee, cases, side, sign, sheet.get(Inputs.RESTRAINTS))
                                    .along(by);
                            worst.merge(
                                    check,
                                    IntStream.rangeClosed(0, 200)
                                            .mapToDouble(i -> line.applyAsDouble(side.member.position(i / 200.0)))
                                            .max()
                                            .orElseThrow(),
                                    Math::max);
                        }
                    });
                }
            }
            worst.forEach((check, most) -> assertThat(result.check(check))
                    .as("%s of %s", check, result.design())
                    .isCloseTo(most, withinPercentage(along.containsKey(check) ? 0.005 : 1e-9)));
        });
    }

    @Test
    void theKneeIsInEquilibriumInEveryLoadCase() {
        onFrames(100, (sheet, result) -> {
            Frame frame = Frame.of(sheet);
            LoadCases cases = new LoadCases(sheet, frame);
            Member post = frame.column();
            Member beam = frame.rafter();
            // A real outline loads the corner itself, which HallTest holds to the free bodies.
            for (int i = 0; !cases.loadsCorner() && i < cases.count(); i++) {
                assertThat(cases.rafter.moment[i]).isCloseTo(cases.column.moment[i], within(1e-3));
                assertThat(cases.column.axial[i] * post.cos() + cases.column.shear[i] * post.sin())
                        .isCloseTo(
                                cases.rafter.axial[i] * beam.cos() - cases.rafter.shear[i] * beam.sin(), within(1e-6));
                assertThat(cases.column.axial[i] * post.sin() - cases.column.shear[i] * post.cos())
                        .isCloseTo(
                                cases.rafter.axial[i] * beam.sin() + cases.rafter.shear[i] * beam.cos(), within(1e-6));
            }
        });
    }

    @Test
    void theInnerFacesMeetAtASingleJoint() {
        onFrames(100, (sheet, result) -> {
            Frame frame = Frame.of(sheet);
            Point onColumn = Outline.onFace(
                    frame,
                    frame.column(),
                    frame.column().length() - frame.column().reach(),
                    -1);
            Point onRafter = Outline.onFace(
                    frame,
                    frame.rafter(),
                    frame.rafter().length() - frame.rafter().reach(),
                    -1);
            if (sheet.get(Inputs.JOINT) == KneeJoint.SINGLE) {
                assertThat(onColumn.distanceTo(onRafter)).isCloseTo(0, within(1e-6));
            }
        });
    }

    @Test
    void aFlatPortalMeetsTheClosedForms() {
        Result result = result(
                "joint=single height=800 hinge-height=800 width=200 column-offset=0 rafter-rise=0 rafter-run=8 column-height=4 spacing=4 roof-load=1 snow-zone=given ground-snow=1.25 wind-speed=25 terrain=II wind-cases=across");
        assertThat(result.value("alpha")).isCloseTo(45, within(1e-9));
        assertThat(result.value("dead-moment")).isCloseTo(4.8 * 16e3 * 16e3 / 8, withinPercentage(1e-9));
        assertThat(result.value("snow-moment")).isCloseTo(4 * 16e3 * 16e3 / 8, withinPercentage(1e-9));
        // The exposure factor at 4 m over terrain II is 1.80, and the walls' 0.7 and 0.3 give (w_D + w_E) H² / 4.
        assertThat(result.value("peak-pressure")).isCloseTo(1.8005 * 390.625e-6, withinPercentage(0.01));
        assertThat(result.value("wall-wind-moment"))
                .isCloseTo(0.85 * result.value("peak-pressure") * 4000 * 4000 * 4000 / 4, withinPercentage(1e-9));
        // Zone J presses with 0.2 on the 0.8 m behind the ridge; each knee takes half its moment about that foot.
        double roof = 0.2 * result.value("peak-pressure") * 4000 * 800 * 7600 / 2;
        assertThat(result.value("design-moment"))
                .isCloseTo(
                        1.35 * result.value("dead-moment")
                                + 1.5 * result.value("snow-moment")
                                + 0.9 * (result.value("wall-wind-moment") + roof),
                        withinPercentage(1e-9));
    }

    /** The stress along a free face at α has the parts σ tan α in shear and σ tan² α across the grain. */
    @Test
    void theSawnInnerFaceWeakensTheMembers() {
        String base =
                "joint=single height=1600 hinge-height=800 width=200 column-offset=0 column-height=4 rafter-run=8 rafter-rise=2 wind-speed=0 ";
        Result result = Designs.of("frame-joint", base).explain();
        Map<String, Double> steps = new HashMap<>();
        result.working().stream()
                .flatMap(group -> group.lines().stream())
                .takeWhile(line ->
                        !line.step().term().symbol().equals("η") || line.step().result() != result.check("sawn-face"))
                .forEach(line ->
                        steps.put(line.step().term().symbol(), line.step().result()));
        // Each face of the column leans by 0.1, and its moment grows evenly from the foot.
        double tangent = 2 * 0.1 / (1 - 0.1 * 0.1);
        double height = 800 + 0.2 * steps.get("x");
        double stress = result.value("design-moment") * steps.get("x") / 4000 * 6 / (200 * height * height);
        double bending =
                1.25 / 0.8 * stress * Math.hypot(1 / 28.0, Math.hypot(tangent / (1.5 * 3.5), tangent * tangent / 2.5));
        assertThat(result.check("sawn-face"))
                .isGreaterThan(result.check("member-bending"))
                .isCloseTo(steps.get("σ_c") / (steps.get("k_c") * 17.92) + bending, withinPercentage(1e-9));
        assertThat(result(base + "code=din1052").unchecked())
                .anyMatch(sentence -> sentence.contains("sawn inner face"));
    }

    @Test
    void theOfferedOffsetMakesTheFacadeVertical() {
        Design design = Designs.of("frame-joint", "joint=single height=2000");
        Result plumb = design.with(Inputs.OFFSET, design.evaluate().value("vertical-facade-offset"))
                .evaluate();
        assertThat(2 * plumb.value("alpha") + plumb.value("roof-slope")).isCloseTo(90, within(1e-9));
    }

    @Test
    void fullSnowFailsTheThesisOwnSingleJoint() {
        Result result = result(
                "joint=single tables=legacy grade=GL36h width=280 height=1450 column-offset=0.325 load-duration=short");
        assertThat(result.status()).isEqualTo(Status.FAIL);
        assertThat(result.value("design-moment")).isGreaterThan(496e6);
    }

    @ParameterizedTest
    @CsvSource({
        "forces=given column-axial=-147, Compression is positive",
        "forces=given column-mean-axial=0, mean axial force of 0",
        "geometry=outline eaves-height=0.5, fits a span",
        "column-hinge=same-taper column-height=30 rafter-run=5, run to a point",
        "column-offset=-13, beyond the ridge",
        "column-offset=30, no corner",
        "column-height=1 insert-width=1200, column is only",
        "column-height=250, up to 200 m"
    })
    void saysWhereTheMethodEnds(String settings, String reason) {
        assertThat(result(settings).status()).isEqualTo(Status.INVALID);
        assertThat(result(settings).notes().get(0).text()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "insert-width=199, true",
        "insert-width=200, false",
        "insert-width=0 joint=single, false",
        "width=59, true",
        "service-class=3, true"
    })
    void notesTheDetailingRules(String settings, boolean broken) {
        assertThat(result(settings).breaksRule()).isEqualTo(broken);
    }
}
