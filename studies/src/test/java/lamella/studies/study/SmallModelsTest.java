package lamella.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lamella.engine.model.Choice;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Switch;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Figure;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class SmallModelsTest {
    private static final Value AREA = Value.of("area", "A", "Area", Unit.NONE);

    private static Study study(Parameter... parameters) {
        return Study.of(Model.named("small", "Small")
                .group("Inputs", parameters)
                .values(AREA)
                .solvedBy(sheet -> sheet.value(AREA, 2))
                .defaults());
    }

    private static Figure figure(Study study, View view) {
        Study shown = study.with(study.views().showing(view));
        return Figures.of(shown, Figures.stages(shown).get(0), new Job());
    }

    @Test
    void oneInputOfEitherKindGivesCurvesAndSaysWhyThereIsNoMap() {
        for (Scalar only : List.of(
                Quantity.of("side", "a", "Side", Unit.MM).slider(1, 9, 3), Choice.of("lid", "Lid", Switch.ON))) {
            Study study = study(only);
            assertThat(figure(study, View.CURVES).data().header().get(0)).startsWith(only.key());
            assertThat(study.views().search().run(study.design(), new Job()).best())
                    .isPresent();
            assertThatThrownBy(() -> figure(study, View.MAP)).hasMessageContaining("two different parameters");
        }
    }

    @Test
    void noInputOpensOnTheWorking() {
        Study study = study();
        assertThat(study.views().shown()).isEqualTo(View.WORKING);
        for (View view : List.of(View.CURVES, View.MAP, View.SENSITIVITY, View.OPTIMISE)) {
            assertThatThrownBy(() -> figure(study, view)).hasMessageContaining("no parameter to vary");
        }
    }
}
