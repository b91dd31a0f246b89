package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;

/**
 * What a search found.
 *
 * @param axes the variables with their stock sizes worked out
 * @param exhaustive whether every design was tried, which makes the front the true one
 * @param front the acceptable designs that no other beats, from the best in the first objective; one design for one objective
 * @param nearestMiss present only where nothing is acceptable
 * @param candidates the front, the next best, and an even sample of about 50,000 of the others, best first
 * @param invalid how many designs were invalid for each reason
 */
public record Outcome(
        Design design,
        Search search,
        List<Variation> axes,
        boolean exhaustive,
        long tried,
        long acceptable,
        List<Candidate> front,
        Optional<Candidate> nearestMiss,
        List<Candidate> candidates,
        SortedMap<String, Long> invalid) {

    public Optional<Candidate> best() {
        return front.stream().findFirst();
    }

    /** The design that a candidate stands for. */
    public Design design(Candidate candidate) {
        return candidate.in(design, axes);
    }

    public long invalidCount() {
        return invalid.values().stream().mapToLong(Long::longValue).sum();
    }

    /** How far the result can be trusted, or why there is none. */
    public String verdict() {
        String designs = Numbers.count(tried) + " designs";
        String invalids = invalid.isEmpty() ? "" : " " + Numbers.count(invalidCount()) + " were invalid.";
        long refuted = candidates.stream().filter(Candidate::isRefuted).count();
        String doubts =
                refuted == 0 ? "" : " The second opinion refused " + Numbers.count(refuted) + " that had passed.";
        if (!front.isEmpty()) {
            String what = search.objectives().size() == 1 ? "optimum" : "Pareto front";
            return (exhaustive
                            ? "All " + designs + " were tried, so this is the true " + what + " among them."
                            : "A seeded search tried " + designs + "; the result is not proven to be the " + what + ".")
                    + doubts
                    + invalids
                    + (design.model().checks().isEmpty()
                            ? " This model makes no checks, so nothing but the ranges limits the answer."
                            : "");
        }
        String meets =
                search.target() < 1 ? "keeps to the target of " + Numbers.significant(search.target(), 4) : "passes";
        String none = exhaustive
                ? "None of the " + designs + " " + meets
                : "A seeded search of " + designs + " found none that " + meets;
        return nearestMiss
                .map(miss -> miss.isRefuted()
                        ? none + " by both methods." + doubts + invalids
                        : miss.excess() > 0
                                ? none + ". The nearest miss has a utilisation of "
                                        + Numbers.utilisation(miss.utilisation(), 3)
                                        + ", governed by "
                                        + Display.inSentence(
                                                miss.governing().orElseThrow().label()) + "." + invalids
                                : none
                                        + " within the detailing rules. The nearest miss passes its checks but breaks a rule."
                                        + invalids)
                .orElseGet(() -> "All " + designs + " are invalid. " + example());
    }

    /** The reason with its figures, from a design in the middle of the ranges. */
    private String example() {
        Design middle = design;
        for (Variation axis : axes) {
            middle = middle.with(axis.parameter(), axis.pick(0.5));
        }
        Result result = middle.evaluate();
        return result.status() == Status.INVALID ? result.notes().get(0).text() : invalid.firstKey();
    }

    public Table table(List<Candidate> rows) {
        List<String> header = new ArrayList<>(
                axes.stream().map(axis -> Table.heading(axis.parameter())).toList());
        search.objectives()
                .forEach(objective -> header.add(objective.key(design.model())
                        + (objective.plainUnit().isEmpty() ? "" : " [" + objective.plainUnit() + "]")));
        header.addAll(List.of("utilisation", "governing", "verdict", "optimal"));
        Set<Candidate> optimal = Set.copyOf(front);
        return new Table(
                header,
                sink -> rows.forEach(candidate -> {
                    List<Cell> row = new ArrayList<>();
                    IntStream.range(0, axes.size())
                            .forEach(i -> row.add(Cell.of(axes.get(i).parameter(), candidate.input(i))));
                    IntStream.range(0, search.objectives().size())
                            .forEach(i -> row.add(Cell.of(
                                    candidate.objective(i),
                                    search.objectives().get(i).unit())));
                    row.add(candidate.governing().isPresent() ? Cell.of(candidate.utilisation()) : Cell.EMPTY);
                    Stream.of(
                                    candidate.governing().map(Check::key).orElse(""),
                                    candidate.verdict(),
                                    optimal.contains(candidate) ? "yes" : "no")
                            .forEach(word -> row.add(Cell.of(word)));
                    sink.accept(row);
                }));
    }
}
