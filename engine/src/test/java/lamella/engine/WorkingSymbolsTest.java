package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Step;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Working;
import org.junit.jupiter.api.Test;

class WorkingSymbolsTest {
    @Test
    void anOperandHasTheValueOfTheInputOrStepThatItIsNamedAfter() {
        Set<String> misnamed = new TreeSet<>();
        for (Model model : Catalogue.models()) {
            Random random = new Random(1);
            for (int i = 0; i < 40; i++) {
                findMisnamed(model, Designs.random(model, random), misnamed);
            }
        }
        assertThat(misnamed).isEmpty();
    }

    private static void findMisnamed(Model model, Design design, Set<String> misnamed) {
        List<Step> steps = design.explain().working().stream()
                .flatMap(group -> group.lines().stream())
                .map(Working.Line::step)
                .toList();
        Map<String, List<Double>> known = new HashMap<>();
        for (Parameter parameter : model.parameters()) {
            if (parameter instanceof Quantity quantity && design.uses(quantity)) {
                known.computeIfAbsent(quantity.symbol(), symbol -> new ArrayList<>())
                        .add(design.get(quantity));
            }
        }
        for (Step step : steps) {
            known.computeIfAbsent(step.term().symbol(), symbol -> new ArrayList<>())
                    .add(step.result());
        }
        for (Step step : steps) {
            Expression formula = step.formula();
            for (int i = 0; formula != null && i < step.operands().size(); i++) {
                String symbol = formula.symbols().get(i);
                double size = Math.abs(step.operands().get(i));
                List<Double> values = known.get(symbol);
                // A combination leaves a load out by putting 0 in its place.
                if (size > 0
                        && values != null
                        && values.stream().noneMatch(value -> Math.abs(Math.abs(value) - size) <= 1e-9 * size)) {
                    misnamed.add(
                            model.key() + ": " + symbol + " in " + step.term().symbol() + " = " + formula.text());
                }
            }
        }
    }
}
