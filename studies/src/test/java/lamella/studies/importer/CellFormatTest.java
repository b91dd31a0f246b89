package lamella.studies.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [>=10000]0.0,;0.0                    | 900.4  | 900.4
            [>=10000]0.0,;0.0                    | 12000  | 12000
            [>=1000]0.0," MNm";0.0" kNm"         | 900.4  | 900.4 kNm
            [>=1000]0.0," MNm";0.0" kNm"         | 1500   | 1.5 MNm
            [<=-1000]0.0," MN";[<1000]0" kN";0.0," MN" | -1500 | -1.5 MN
            [<=-1000]0.0," MN";[<1000]0" kN";0.0," MN" | -15   | -15 kN
            [Red][<1]0%;0.00                     | 1.5    | 1.5
            [=0]"-";0.0,                         | 1500   | 1.5
            0.0,;-0.0                            | -900.4 | -900.4
            0.0,;(0.0,);0                        | -1500  | -1.5
            0.0" MN";[Red]-0.0                   | -1.5   | -1.5 MN
            0.0" kN";(0.0" kN")                  | -1.5   | -1.5 kN
            0.0" a;b"                            | 2      | 2 a;b
            """)
    void aNumberTakesTheSectionThatAppliesToIt(String code, double held, String meant) {
        assertThat(CellFormat.of(code).show(held, LocalDateTime.MIN).text()).isEqualTo(meant);
    }
}
