package lamella.studies.optimise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * The best design of one search, by its first objective, with nothing of the others.
 *
 * @param isProven whether every candidate was tried
 */
@Internal
public record Best(Design design, Candidate candidate, boolean isProven) {
    /** An answer, apart from the design that it was asked about. */
    private record Found(Optional<Candidate> best, boolean exhaustive) {}

    /** A chart is drawn again when a point is taken, another output is chosen or a report is made; it is not searched again. */
    private static final Map<List<Object>, Found> REMEMBERED = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 2000;

    /** Empty where nothing qualifies. It varies only what this design's scheme has, and demands a pass {@code forAll} of those. */
    public static Optional<Best> of(Design design, Search whole, List<Variation> forAll, Job job) {
        Search search = whole.seeking(whole.objectives().subList(0, 1))
                .varying(Usage.inUse(design, whole.variables()).stream()
                        .map(variable -> variable.resolved(design))
                        .toList());
        Design question = design;
        for (Variation variable : whole.variables()) {
            question = question.with(
                    variable.parameter(), variable.resolved(design).from());
        }
        List<Object> key = List.of(question, search, forAll);
        Found found = REMEMBERED.get(key);
        if (found == null) {
            Design judged = Combinations.forAll(forAll, design);
            Search.Found searched = Search.find(search.space(judged), job);
            found = new Found(searched.archive().front().stream().findFirst(), searched.exhaustive());
            if (REMEMBERED.size() > MOST_REMEMBERED) {
                REMEMBERED.clear();
            }
            REMEMBERED.put(key, found);
        }
        boolean proven = found.exhaustive;
        return found.best.map(best -> new Best(best.in(design, search.variables()), best, proven));
    }
}
