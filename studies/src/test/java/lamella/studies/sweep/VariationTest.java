package lamella.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.Fuzz;
import lamella.studies.Toys;
import lamella.studies.table.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
    private static final Design BEAM = Catalogue.model("composite-beam").defaults();

    private static Variation parse(String text) {
        return Variation.parse(text, BEAM, Notation.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        psi2=0:0.7:8                    | 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7
        dead-load=1,2:4,8:4             | 1.2 2.4 3.6 4.8
        span=4.4:1.1:4                  | 1.1 2.2 3.3 4.4
        span=1:1000:4:log               | 1 10 100 1000
        web-height=10 cm:0.3m:3         | 100 200 300
        web-height=800:1m:2             | 800 1000
        web-height=20/30/40 cm          | 200 300 400
        web-height=2e1/3e1 cm           | 200 300
        dead-load=1,5 kN/m / 2,5 kN/m   | 1.5 2.5
        live-load=+-10%                 | 1.62 1.8 1.98
        connectors=2:5                  | 2 3 4 5
        web-width=90:150:stock          | 100 120 140
        concrete=C20/25, c30/37         | C20/25 C30/37
        GRADE=GL 28h/c24                | GL28h C24
        service-class                   | 1 2 3
        """)
    void valuesAreTidyAndTheTextReadsBack(String text, String values) {
        Variation variation = parse(text);
        assertThat(variation.resolved(BEAM).counted(3).values().stream()
                        .map(value -> Cell.of(variation.parameter(), value).text()))
                .containsExactly(values.split(" ", -1));
        assertThat(parse(variation.text())).isEqualTo(variation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        web-height=20:40cm         | may be in mm or in cm
        web-height=800/1000/1.2m   | give each its unit
        web-height=80,90           | slashes
        web-height=100:200:1       | at least 2
        web-height=100:100         | is empty
        web-height=-5:100          | above 0
        web-height=1:2:1e9         | the limit is
        connectors=2:5:3           | whole numbers
        positions=1/2              | cannot be varied
        """)
    void doubtfulTextIsRefused(String text, String reason) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    @Test
    void aGradeThatTheTablesLackIsRefusedUnlessTheTablesVary() {
        assertThatThrownBy(() -> Usage.requireNoConflict(BEAM, Toys.vary(BEAM, "grade=GL24h,GL36h", "service-class")))
                .hasMessageContaining("GL36h is not in the current tables");
        Usage.requireNoConflict(BEAM, Toys.vary(BEAM, "grade=GL24h,GL36h", "tables"));
    }

    @Test
    void mangledTextGivesValuesInRangeOrAClearError() {
        Fuzz.texts(
                4000,
                List.of(
                        "span=1,5:4 m:7",
                        "span=1:9:5:log",
                        "web-height=20/30 cm",
                        "connectors=2:9",
                        "web-width=60:300:stock",
                        "psi2=±20%",
                        "grade=C24,GL24h"),
                text -> {
                    Variation variation = parse(text);
                    assertThat(parse(variation.text())).isEqualTo(variation);
                    Variation values = variation.resolved(BEAM).counted(5);
                    assertThat(values.at(values.count() / 2)).isBetween(values.from(), values.to());
                });
    }
}
