package lamella.studies.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void onlyTheSignOfANumberBecomesAMinus() {
        assertThat(Text.prose("-5 kN (-0.5), EN 1995-1-1, self-weight, M = -10 kNm"))
                .hasToString("−5 kN (−0.5), EN 1995-1-1, self-weight, M = −10 kNm");
    }
}
