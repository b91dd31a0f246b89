package lamella.engine.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.engine.Designs;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.load.WindPressure;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The frame as a building: its outline, its movements and its reactions. */
class HallTest {
    private static final int ELEMENTS = 24;
    private static final String HALL =
            "column-height=5 column-offset=0.5 rafter-run=11.5 rafter-rise=3.5 height=1700 column-hinge=given column-hinge-height=600 hinge-height=700 width=200 spacing=5 roof-load=0.35 terrain=II ";

    @Test
    void theOutlineIsTheOneThatWasAskedFor() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            double span = random.nextDouble(12_000, 36_000);
            double eaves = random.nextDouble(4000, 8000);
            double pitch = random.nextDouble(5, 30);
            Design design = Designs.of(
                            "frame-joint",
                            "geometry=outline joint=single column-hinge="
                                    + List.of("same-height", "same-taper", "given")
                                            .get(i % 3) + " hinge-height=1000 column-hinge-height=500")
                    .with(Inputs.SPAN, span)
                    .with(Inputs.EAVES, eaves)
                    .with(Inputs.PITCH, pitch);
            // Measured on the drawing, whose first two areas are the column and the rafter, from the hinge's inner
            // corner round.
            List<Element> drawn =
                    design.evaluate(Set.of(Drawings.HALF)).drawings().get(Drawings.HALF);
            List<Point> column = ((Element.Area) drawn.get(0)).corners();
            List<Point> rafter = ((Element.Area) drawn.get(1)).corners();
            assertThat(column.get(2).x()).isCloseTo(column.get(1).x(), within(1e-6));
            assertThat(column.get(2).y()).isCloseTo(eaves, within(1e-6));
            assertThat(Math.toDegrees(Math.atan2(
                            rafter.get(1).y() - eaves,
                            rafter.get(1).x() - column.get(2).x())))
                    .isCloseTo(pitch, within(1e-9));
            assertThat(rafter.get(0).x() + rafter.get(1).x()).isCloseTo(span, within(1e-6));
        }
    }

    @Test
    void movementsByVirtualWorkAreThoseOfTheSummedStrains() {
        FrameJointTest.onFrames(30, (sheet, result) -> {
            Knee knee = FrameJointTest.knee(sheet);
            LoadCases cases = new LoadCases(sheet, knee.frame());
            List<Point> sagged = Diagrams.movements(knee, cases, LoadCases.DEAD, LoadCases.FIRST_SNOW);
            assertThat(-sagged.get(sagged.size() - 1).y()).isCloseTo(result.value("deflection"), withinPercentage(0.5));
            double sway = IntStream.range(LoadCases.FIRST_WIND, cases.count())
                    .mapToDouble(i -> Math.abs(Diagrams.movements(knee, cases, i)
                            .get(sagged.size() / 2)
                            .x()))
                    .max()
                    .orElse(0);
            assertThat(sway).isCloseTo(result.value("sway"), withinPercentage(1));
        });
    }

    /** The wind is written out again from the tables, at the roof's slope between 5° and 15°. */
    @Test
    void swayIsThatOfFiniteElements() {
        Result result = Designs.of("frame-joint", HALL + "wind-cases=across").evaluate();
        double row = (result.value("roof-slope") - 5) / 10;
        assertThat(row).isBetween(0.0, 1.0);
        double load = 5000 * result.value("peak-pressure");
        double walls = (8.5 / 24 - 0.25) / 0.75;
        double most = 0;
        for (double[] front : new double[][] {{-1.2 + 0.4 * row, -0.6 + 0.3 * row}, {0.2 * row, 0.2 * row}}) {
            for (double[] back : new double[][] {{-0.6 - 0.4 * row, -0.6 + 0.2 * row}, {0.2 - 0.2 * row, 0}}) {
                double[] moved = solve((member, x) -> load
                        * switch (member) {
                            case 0 -> 0.85 * (0.7 + 0.1 * walls);
                            case 1 -> front[x < 500 + 1700 ? 0 : 1];
                            case 2 -> back[x < 12_000 + 1700 ? 0 : 1];
                            default -> 0.85 * (-0.3 - 0.2 * walls);
                        });
                most = Math.max(most, Math.max(Math.abs(moved[3 * ELEMENTS]), Math.abs(moved[9 * ELEMENTS])));
            }
        }
        assertThat(result.value("sway")).isCloseTo(most, withinPercentage(0.5));
    }

    /** Wind along the ridge with pressure inside lifts most. Each foot takes what acts on half the plan. */
    @ParameterizedTest
    @ValueSource(strings = {"code", "de", "no"})
    void theFootLiftsByTheWindOnThePlan(String annex) {
        Result result = Designs.of("frame-joint", HALL + "factors=" + annex).evaluate();
        double roof = 0.7 - 0.01 * (result.value("roof-slope") - 5);
        double lift = 5000 * result.value("peak-pressure") * ((roof + 0.2) * 11_500 + (0.8 + 0.2) * 500);
        double weight = 0.35 * 5 * Math.hypot(11_500, 3500) + 5e-6 * result.value("volume") / 2;
        assertThat(result.value("foot-uplift")).isCloseTo(1.5 * lift - weight, withinPercentage(1e-9));
        assertThat(result.notes()).anyMatch(note -> note.text().contains("anchoring"));
    }

    /** The facade stands half the foot's depth outside the hinge, but for the column's slight lean. */
    @Test
    void theLoadsOfAnOutlineActUpToTheEaves() {
        Result result = Designs.of(
                        "frame-joint",
                        "geometry=outline frame-span=19 eaves-height=4.4 pitch=15 spacing=4 roof-load=0.27 snow-zone=given ground-snow=0.85 wind-speed=30 terrain=II height=1400 hinge-height=640 width=188 insert-width=600")
                .evaluate();
        double plan = 9500 + 320;
        double weight = 0.27 * 4 * plan / Math.cos(Math.toRadians(15)) + 5e-6 * result.value("volume") / 2;
        double lift = 4000 * result.value("peak-pressure") * (0.6 + 0.2) * plan;
        assertThat(result.value("foot-uplift")).isCloseTo(1.5 * lift - weight, withinPercentage(0.05));
        assertThat(result.check("opening")).isCloseTo(1.09, within(0.01));
        assertThat(result.unchecked()).noneMatch(sentence -> sentence.contains("strip"));
        assertThat(Designs.of("frame-joint", HALL).evaluate().unchecked())
                .anyMatch(sentence -> sentence.contains("wall above E is left out"));
    }

    @Test
    void anAnnexChangesTheFramesFactorsAndNothingElse() {
        for (String snow : List.of("0.3", "3")) {
            Result result = Designs.of("frame-joint", "factors=no wind-speed=0 snow-zone=given ground-snow=" + snow)
                    .evaluate();
            double dead = result.value("dead-moment");
            double full = result.value("snow-moment");
            assertThat(result.value("design-moment"))
                    .isCloseTo(Math.max(1.2 * dead + 1.5 * full, 1.35 * dead + 1.05 * full), withinPercentage(1e-9));
        }
        // Only wind opens the corner, and always against 1.0 G, so γ_M and the wind's k_mod make all the difference.
        double opening = Designs.of("frame-joint", HALL).evaluate().check("opening") * 0.9 / 1.25;
        assertThat(opening).isPositive();
        assertThat(Designs.of("frame-joint", HALL + "factors=de").evaluate().check("opening"))
                .isCloseTo(opening * 1.3 / 1.0, withinPercentage(1e-9));
        assertThat(Designs.of("frame-joint", HALL + "factors=no").evaluate().check("opening"))
                .isCloseTo(opening * 1.15 / 1.1, withinPercentage(1e-9));
    }

    @Test
    void fullWindMakesTwoHundredAndEightyFourCombinations() {
        FrameJointTest.onFrames(60, (sheet, result) -> {
            Knee knee = FrameJointTest.knee(sheet);
            if (!knee.glulam().byDin()
                    && sheet.get(PartialFactors.SOURCE) == PartialFactors.Source.CODE
                    && sheet.get(WindPressure.SPEED) > 0) {
                assertThat(new CombinationSearch(sheet, new LoadCases(sheet, knee.frame()).count()).all())
                        .hasSize(sheet.get(Wind.CASES) == Wind.Cases.FULL ? 284 : 116);
            }
        });
    }

    /** The inward pressure on a member, counted from the left column, at a position on plan. */
    private interface Pressure {
        double on(int member, double x);
    }

    /** Prismatic Timoshenko elements in GL28h. The ridge has a second rotation, the last unknown. */
    private static double[] solve(Pressure pressure) {
        double[][] corners = {
            {0, 0, 600}, {500, 5000, 1700}, {12_000, 8500, 700}, {23_500, 5000, 1700}, {24_000, 0, 600}
        };
        int size = 3 * (4 * ELEMENTS + 1) + 1;
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        DMatrixRMaj loads = new DMatrixRMaj(size, 1);
        for (int element = 0; element < 4 * ELEMENTS; element++) {
            int member = element / ELEMENTS;
            double[] from = corners[member];
            double[] to = corners[member + 1];
            double length = Math.hypot(to[0] - from[0], to[1] - from[1]) / ELEMENTS;
            double cos = (to[0] - from[0]) / ELEMENTS / length;
            double sin = (to[1] - from[1]) / ELEMENTS / length;
            double depth = from[2] + (to[2] - from[2]) * (element % ELEMENTS + 0.5) / ELEMENTS;
            double bending = 12_600 * 200 * Math.pow(depth, 3) / 12;
            int[] unknowns = IntStream.range(3 * element, 3 * element + 6).toArray();
            unknowns[2] = element == 2 * ELEMENTS ? size - 1 : unknowns[2];
            double[][] strains = {
                {-cos, -sin, 0, cos, sin, 0}, {0, 0, -1, 0, 0, 1}, {sin, -cos, -length / 2, -sin, cos, -length / 2}
            };
            double[] springs = {
                12_600 * 200 * depth / length,
                bending / length,
                1 / (Math.pow(length, 3) / (12 * bending) + 1.2 * length / (650 * 200 * depth))
            };
            for (int i = 0; i < 36 * 3; i++) {
                stiffness.add(
                        unknowns[i % 6],
                        unknowns[i / 6 % 6],
                        springs[i / 36] * strains[i / 36][i % 6] * strains[i / 36][i / 6 % 6]);
            }
            for (int slice = 0; slice < 50; slice++) {
                double along = (slice + 0.5) / 50;
                double force = length / 50 * pressure.on(member, from[0] + cos * length * (element % ELEMENTS + along));
                for (int end = 0; end < 2; end++) {
                    double share = end == 0 ? 1 - along : along;
                    loads.add(unknowns[3 * end], 0, share * force * sin);
                    loads.add(unknowns[3 * end + 1], 0, -share * force * cos);
                }
            }
        }
        for (int held : new int[] {0, 1, size - 4, size - 3}) {
            stiffness.add(held, held, 1e15);
        }
        DMatrixRMaj moved = new DMatrixRMaj(size, 1);
        assertThat(CommonOps_DDRM.solve(stiffness, loads, moved)).isTrue();
        return moved.data;
    }
}
