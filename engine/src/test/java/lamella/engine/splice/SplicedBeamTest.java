package lamella.engine.splice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Result;
import lamella.engine.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplicedBeamTest {
    private static final String BEAM =
            "span=10 joint-position=2.5 width=200 height=600 dead-load=4 live-load=6 grade=GL28h ";

    private static Result result(String settings) {
        return Designs.of("spliced-beam", BEAM + settings).evaluate();
    }
    // q_d = 14.4 kN/m, and EI = 45 360 kNm².
    @ParameterizedTest
    @CsvSource({
        "simple, 135, 36, 180, 28.7055",
        "cantilever, -405, 108, 720, 275.573",
        "propped, 0, 54, 180, 11.9403",
        "fixed, 15, 36, 120, 5.7411"
    })
    void meetsTheBeamTables(String supports, double moment, double shear, double largest, double deflection) {
        Result result = result("shear-deformation=off supports=" + supports);
        assertThat(result.value("joint-moment") / 1e6).isCloseTo(moment, within(1e-9));
        assertThat(result.value("joint-shear-force") / 1e3).isCloseTo(shear, within(1e-9));
        assertThat(result.value("design-moment") / 1e6).isCloseTo(largest, within(1e-9));
        assertThat(result.value("deflection")).isCloseTo(deflection, withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "cantilever", "propped", "fixed"})
    void theDeflectionLinePeaksAtTheReportedDeflection(String supports) {
        Result result =
                Designs.of("spliced-beam", BEAM + "supports=" + supports).evaluate(Set.of(Profiles.DEFLECTIONS));
        List<Trace.Sample> line =
                result.profiles().get(Profiles.DEFLECTIONS).get(0).samples();
        assertThat(line.stream().mapToDouble(Trace.Sample::value).max().orElseThrow())
                .isCloseTo(result.value("deflection"), withinPercentage(0.01));
        assertThat(line.get(line.size() - 1).value())
                .isCloseTo(supports.equals("cantilever") ? result.value("deflection") : 0, within(1e-9));
    }

    @Test
    void compressionBucklesTheJointUnlessTheBeamIsStocky() {
        Result result = result("axial-force=-300");
        // GL24h at the joint: both strengths are 15.36 MPa, and λ_rel = 0.9189 gives k_c = 0.8290.
        assertThat(result.check("joint-bending")).isCloseTo(3.125 / (0.8290 * 15.36) + 14.0625 / 15.36, within(1e-4));
        assertThat(result("forces=given span=3 axial-force=-300 moment=135").check("joint-bending"))
                .isCloseTo(Math.pow(3.125 / 15.36, 2) + 14.0625 / 15.36, within(1e-12));
        // λ_rel = 0.9490, so k_c = 0.8077.
        assertThat(result.check("member-bending")).isCloseTo(2.5 / (0.8077 * 17.92) + 15 / 17.92, within(1e-4));
    }

    @Test
    void deadLoadAloneGovernsUnderLittleLiveLoad() {
        assertThat(result("live-load=0.2").check("joint-bending"))
                .isCloseTo(1.35 * 37.5 / 9.6 / (0.6 * 24 / 1.25), within(1e-12));
    }

    @Test
    void givenForcesCheckTheJointAlone() {
        Result given = result("forces=given moment=-135 shear-force=36");
        assertThat(given.checks())
                .hasSize(2)
                .allSatisfy((check, figure) ->
                        assertThat(figure).isCloseTo(result("").check(check.key()), within(1e-12)));
        assertThat(given.notes()).anyMatch(note -> note.text().contains("only the joint"));
    }

    @ParameterizedTest
    @CsvSource({
        "current, GL32c, 28",
        "current, GL30h, 26",
        "current, GL26h, 24",
        "current, GL24c, 24",
        "current, GL20h, 20",
        "legacy, GL36h, 32"
    })
    void theJointTakesTheLowerClass(String tables, String grade, double strength) {
        assertThat(result("tables=" + tables + " grade=" + grade).check("joint-bending"))
                .isCloseTo(14.0625 / (0.8 * strength / 1.25), within(1e-12));
    }

    @Test
    void aUsersOwnClassIsLoweredInProportion() {
        StrengthClass own =
                new StrengthClass("Beech", Family.GLULAM, 40, 30, 0.6, 35, 8, 4, 14_000, 12_000, 800, 600, 660);
        Result result = Designs.with(
                        SplicedBeam.MODEL.withOwnClasses(List.of(own)).defaults(), BEAM + "grade=Beech")
                .evaluate();
        assertThat(result.check("joint-bending")).isCloseTo(14.0625 / (0.64 * 36), within(1e-12));
        assertThat(result.check("joint-shear")).isCloseTo(0.5625 / (0.67 * 0.64 * 3.6), within(1e-12));
        assertThat(result.notes()).anyMatch(note -> note.text().contains("from 40 MPa to 36 MPa"));
    }

    @ParameterizedTest
    @CsvSource({"S13, 20, 1, 11", "S13, 65, 1.395, 11", "S10, 95, 2.48, 8.5", "S13, 150, 6.75, 11"})
    void dinInterpolatesItsBucklingNumber(String grade, double slenderness, double omega, double permissible) {
        Result result = result("code=din1052 dead-load=0 live-load=0 axial-force=-120 din-grade=" + grade + " span="
                + slenderness * 0.6 / Math.sqrt(12));
        assertThat(result.check("member-bending")).isCloseTo(omega / permissible, within(1e-9));
    }

    @Test
    void aJointBeyondTheSpanIsInvalid() {
        assertThat(result("joint-position=10.1").notes().get(0).text()).contains("10.1 m", "10 m");
    }
}
