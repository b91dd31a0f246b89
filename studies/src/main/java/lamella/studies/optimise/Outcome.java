package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.reliability.Assessment;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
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
        return Message.join(" ", sentences()).english();
    }

    /** The verdict, in its parts. */
    @Internal
    public List<Message> sentences() {
        Message invalids = invalid.isEmpty()
                ? Message.EMPTY
                : Message.counted(invalidCount(), "{0} were invalid.", Numbers.count(invalidCount()));
        long refuted = candidates.stream().filter(Candidate::isRefuted).count();
        Message doubts = refuted == 0
                ? Message.EMPTY
                : Message.counted(refuted, "The second opinion refused {0} that had passed.", Numbers.count(refuted));
        if (!front.isEmpty()) {
            return List.of(
                    found(),
                    doubts,
                    invalids,
                    floor(),
                    Message.of(
                            design.model().checks().isEmpty()
                                    ? "This model makes no checks, so nothing but the ranges limits the answer."
                                    : ""));
        } else if (nearestMiss.isEmpty()) {
            return List.of(Message.of("All {0} designs are invalid.", Numbers.count(tried)), example());
        }
        Candidate miss = nearestMiss.get();
        if (miss.isRefuted()) {
            return List.of(
                    none(
                            "None of the {0} designs passes by both methods.",
                                    "None of the {0} designs keeps to the target of {1} by both methods.",
                            "A seeded search of {0} designs found none that passes by both methods.",
                                    "A seeded search of {0} designs found none that keeps to the target of {1} by both methods."),
                    doubts,
                    invalids);
        } else if (miss.shortfall > 0) {
            Reading nearest = Target.INDEX.reading(design(miss), 0);
            return List.of(
                    Message.of(
                            "No design that was tried both passes and reaches a notional index of {0}.",
                            Numbers.significant(search.leastIndex(), 4)),
                    nearest.absence() != null
                            ? nearest.absence()
                            : Message.of(
                                    "The nearest miss has an index of {0}.", Numbers.fixed(nearest.y() - 0.005, 2)),
                    invalids);
        } else if (miss.excess() > 0) {
            return List.of(
                    none(
                            "None of the {0} designs passes.", "None of the {0} designs keeps to the target of {1}.",
                            "A seeded search of {0} designs found none that passes.",
                                    "A seeded search of {0} designs found none that keeps to the target of {1}."),
                    Message.of(
                            "The nearest miss has a utilisation of {0}, governed by {1}.",
                            Numbers.utilisation(miss.utilisation(), 3),
                            Display.inSentence(miss.governing().orElseThrow().label())),
                    invalids);
        }
        return List.of(
                none(
                        "None of the {0} designs passes within the detailing rules.",
                                "None of the {0} designs keeps to the target of {1} within the detailing rules.",
                        "A seeded search of {0} designs found none that passes within the detailing rules.",
                                "A seeded search of {0} designs found none that keeps to the target of {1} within the detailing rules."),
                Message.of("The nearest miss passes its checks but breaks a rule."),
                invalids);
    }

    private double size() {
        return axes.stream().mapToDouble(Variation::count).reduce(1, (a, b) -> a * b);
    }

    private boolean isStaged() {
        return exhaustive && tried != size();
    }

    private String combinations() {
        return size() < 1e12 ? Numbers.count((long) size()) : Numbers.significant(size(), 2);
    }

    /** What a floor on the index rests on. */
    private Message floor() {
        return search.leastIndex() == 0
                ? Message.EMPTY
                : Message.of(
                        "Only designs with a notional index of at least {0} count. {1}",
                        Numbers.significant(search.leastIndex(), 4),
                        Message.join(" ", Assessment.notional(design(front.get(0)))));
    }

    private Message found() {
        boolean single = search.objectives().size() == 1;
        if (isStaged()) {
            return Message.of(
                    single
                            ? "The parts were searched one after the other, so this is the true optimum among all their combinations."
                            : "The parts were searched one after the other, so this is the true Pareto front among all their combinations.");
        }
        return Message.counted(
                tried,
                exhaustive
                        ? single
                                ? "All {0} designs were tried, so this is the true optimum among them."
                                : "All {0} designs were tried, so this is the true Pareto front among them."
                        : single
                                ? "A seeded search tried {0} designs; the result is not proven to be the optimum."
                                : "A seeded search tried {0} designs; the result is not proven to be the Pareto front.",
                Numbers.count(tried));
    }

    /** The one of four wordings that suits an exhaustive or a seeded search, without or with a target. */
    private Message none(String all, String allAimed, String seeded, String seededAimed) {
        boolean aimed = search.target() < 1;
        return Message.of(
                exhaustive ? aimed ? allAimed : all : aimed ? seededAimed : seeded,
                isStaged() ? combinations() : Numbers.count(tried),
                Numbers.significant(search.target(), 4));
    }

    /** The reason with its figures, from a design in the middle of the ranges. */
    private Message example() {
        Design middle = design;
        for (Variation axis : axes) {
            middle = middle.with(axis.parameter(), axis.pick(0.5));
        }
        Result result = middle.evaluate();
        return result.status() == Status.INVALID ? result.notes().get(0).message() : Message.of(invalid.firstKey());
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
