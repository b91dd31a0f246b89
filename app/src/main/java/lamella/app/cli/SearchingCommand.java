package lamella.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;

/** A command that seeks an answer: once, or for each combination of some values, as in a span table. */
abstract class SearchingCommand extends TabularCommand {

    private final List<List<String>> forAll = new ArrayList<>();

    SearchingCommand(Terminal terminal, String description) {
        super(terminal, description, true);

        listing("--for-all", forAll, "As --vary: a design passes only if it passes for every combination of these.");
    }

    @Override
    final List<Variation> others(Design design) {
        return Stream.concat(super.others(design).stream(), read(forAll, design).stream())
                .toList();
    }

    /** The designs to answer for, by their values of {@code --each}. Without that option there is one. */
    final Map<Map<Scalar, Double>, Design> designs(Varied varied) {
        Design design = varied.design();
        Usage.require(
                List.of(design),
                Stream.concat(
                                others(design).stream(),
                                varied.variations().stream().map(one -> one.resolved(design)))
                        .toList(),
                List.of());
        Map<Map<Scalar, Double>, Design> designs = new LinkedHashMap<>();
        for (Map<Scalar, Double> combination : Combinations.of(super.others(design), design)) {
            designs.put(combination, Combinations.forAll(read(forAll, design), Combinations.at(combination, design)));
        }
        return designs;
    }
}
