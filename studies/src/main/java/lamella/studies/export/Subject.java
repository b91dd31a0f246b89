package lamella.studies.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.engine.quantity.InputException;
import lamella.studies.figure.Figure;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Display;
import lamella.studies.view.OptimiseView;
import lamella.studies.work.Job;

/**
 * The design that a report is about, and what its first page must say of it. A study that opens on Optimise is reported
 * at its optimum.
 *
 * @param search the chart of the search, if one was run
 * @param sentences say which design this is, where it could be taken for another
 */
record Subject(Study study, Optional<Figure> search, List<String> sentences) {
    static Subject of(Study study, Job job) {
        if (study.views().shown() != View.OPTIMISE) {
            return new Subject(study, Optional.empty(), List.of());
        }
        Outcome outcome;
        try {
            outcome = study.views().search().run(study.design(), job);
        } catch (InputException e) {
            return new Subject(
                    study,
                    Optional.empty(),
                    List.of(
                            "The search could not be run, so this report is about the study's own design, which is no optimum."));
        }
        Optional<Figure> chart = Optional.of(OptimiseView.figure(study, outcome));
        // Of a Pareto front, the user may already have chosen one.
        Optional<Candidate> chosen = outcome.front().stream()
                .filter(candidate -> outcome.design(candidate).equals(study.design()))
                .findFirst()
                .or(outcome::best);
        if (chosen.isEmpty()) {
            return new Subject(
                    study,
                    chart,
                    List.of("The search found no optimum, so this report is about the study's own design. "
                            + outcome.verdict()));
        }
        Display display = study.display();
        Optimum optimum = Optimum.of(outcome, chosen.get(), display);
        String which = outcome.search().objectives().size() == 1
                ? "This report is about the optimum: %s."
                : chosen.equals(outcome.best())
                        ? "This report is about the end of the Pareto front that is best in its first objective: %s."
                        : "This report is about the design chosen on the Pareto front: %s.";
        List<String> sentences = new ArrayList<>(List.of(
                which.formatted(optimum.settings(display)),
                optimum.figure(display) + ". " + optimum.against(study.design(), display) + " " + outcome.verdict()));
        if (!optimum.obstacles().isEmpty()) {
            sentences.add(String.join(" ", optimum.obstacles()));
        }
        return new Subject(study.with(optimum.design()), chart, sentences);
    }
}
