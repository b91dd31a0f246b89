package lamella.studies.optimise;

import java.util.Optional;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.studies.work.Job;

/** Puts acceptable candidates to the model's second opinion, and keeps count of what that has cost. For one thread. */
final class Confirmation {
    /** By the model's own estimate, as every plan is. */
    private static final double MICROSECONDS = 20e6;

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

    boolean isSpent() {
        return spent > MICROSECONDS;
    }

    /** The microseconds of the slowest second opinion so far. */
    double slowest() {
        return slowest;
    }
}
