package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.studies.work.Job;

/** Puts acceptable candidates to the model's second opinion, and keeps count of what that has cost. For one thread. */
final class Confirmation {
    /** By the model's own estimate, as every plan is. */
    private static final double MICROSECONDS = 20e6;

    /** The rows under the best are asked for this long, and for up to the whole time until enough of them are confirmed. */
    private static final double FOR_THE_ROWS = 1e6;

    private static final int ENOUGH_ROWS = 20;
    private static final int AT_ONCE = 16;

    private final Space space;
    private final Job job;
    private double spent;
    private double slowest;

    Confirmation(Space space, Job job) {
        this.space = space;
        this.job = job;
    }

    /** The candidate itself, unless the more exact method takes it past the target. */
    Candidate of(Candidate candidate) {
        job.advance(0);
        Optional<Result> second = space.design(candidate).secondOpinion().map(SecondOpinion::result);
        if (second.isEmpty()) {
            return candidate;
        }
        double effort = space.design().model().effort(second.get().design());
        spent += effort;
        slowest = Math.max(slowest, effort);
        double excess = second.get().utilisation().orElse(0) - space.search().target();
        return excess > 0 ? candidate.refuted(excess) : candidate;
    }

    /** Each candidate with its second opinion for as long as that is affordable, and the rest marked as unasked. */
    static List<Candidate> inTurn(Space space, List<Candidate> candidates, Job job) {
        List<Candidate> judged = new ArrayList<>();
        double spent = 0;
        long confirmed = 0;
        while (judged.size() < candidates.size() && spent < (confirmed < ENOUGH_ROWS ? MICROSECONDS : FOR_THE_ROWS)) {
            List<Candidate> next =
                    candidates.subList(judged.size(), Math.min(candidates.size(), judged.size() + AT_ONCE));
            List<Confirmation> askers =
                    next.stream().map(one -> new Confirmation(space, job)).toList();
            List<Candidate> answers = job.map(
                    next.size(),
                    spent / Math.max(1, judged.size()),
                    i -> askers.get(i).of(next.get(i)));
            judged.addAll(answers);
            spent += askers.stream().mapToDouble(asker -> asker.spent).sum();
            confirmed += answers.stream().filter(Candidate::acceptable).count();
        }
        candidates.stream().skip(judged.size()).map(Candidate::unasked).forEach(judged::add);
        return judged;
    }

    boolean isSpent() {
        return spent > MICROSECONDS;
    }

    /** The microseconds of the slowest second opinion so far. */
    double slowest() {
        return slowest;
    }
}
