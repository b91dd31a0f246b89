package lamella.studies.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lamella.engine.model.Answer;
import lamella.engine.model.Choice;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** The search for the best design that passes. */
final class OptimiseKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return OptimiseView.answer(study, study.views().search().run(study.design(), job), job);
    }

    @Override
    public Axes axes(Views views) {
        return Axes.of(
                views.search().objectives().stream().map(Objective::fullKey).toList());
    }

    @Override
    public boolean isRun() {
        return true;
    }

    @Override
    public Object setUp(Views views) {
        return views.search();
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        return base.with(search(section, base.search(), keys));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Search search = views.search();
        YamlSection rates = new YamlSection();
        search.rates().given().forEach((rate, figure) -> rates.put(rate.key(), Unit.NONE.exact(figure)));
        YamlSection section = new YamlSection().put("vary", ViewKeys.variations(search.variables()));
        search.objectives().stream()
                .collect(Collectors.groupingBy(
                        Objective::maximised,
                        LinkedHashMap::new,
                        Collectors.mapping(Objective::fullKey, Collectors.toList())))
                .forEach((more, objectives) -> section.putKeys(more ? "maximise" : "minimise", objectives));
        if (search.leastIndex() > 0 || overrides) {
            section.put("least-index", Unit.NONE.exact(search.leastIndex()));
        }
        owner.put(
                "optimise",
                section.put("target", Unit.NONE.exact(search.target()))
                        .put("allow-rule-breaks", search.allowRuleBreaks() ? "yes" : "no")
                        .put("rates", rates));
    }

    @Override
    public boolean isHeavy() {
        return true;
    }

    /** The report is of the optimum. */
    @Override
    public Subject subject(Study study, Job job) {
        Outcome outcome;
        try {
            outcome = study.views().search().run(study.design(), job);
        } catch (InputException e) {
            return new Subject(
                    study,
                    Optional.empty(),
                    List.of(
                            Message.of(
                                    "The search could not be run, so this report is about the study's own design, which is no optimum.")));
        }
        Optional<Figure> chart = Optional.of(OptimiseView.answer(study, outcome, job));
        // Of a Pareto front, the user may already have chosen one.
        Optional<Candidate> chosen = outcome.front().stream()
                .filter(candidate -> outcome.design(candidate).equals(study.design()))
                .findFirst()
                .or(outcome::best);
        if (chosen.isEmpty()) {
            return new Subject(
                    study,
                    chart,
                    List.of(Message.of(
                            "The search found no optimum, so this report is about the study's own design. {0}",
                            Message.join(" ", outcome.sentences()))));
        }
        Display display = study.display();
        Optimum optimum = Optimum.of(outcome, chosen.get(), display);
        String which = outcome.search().objectives().size() == 1
                ? "This report is about the optimum: {0}."
                : chosen.equals(outcome.best())
                        ? "This report is about the end of the Pareto front that is best in its first objective: {0}."
                        : "This report is about the design chosen on the Pareto front: {0}.";
        List<Message> sentences = new ArrayList<>(List.of(
                Message.of(which, optimum.settings(display)),
                Message.of(
                        "{0}. {1} {2}",
                        optimum.figure(display),
                        optimum.against(study.design(), display),
                        Message.join(" ", outcome.sentences()))));
        if (!optimum.obstacles().isEmpty()) {
            sentences.add(Message.join(" ", optimum.obstacles()));
        }
        return new Subject(study.with(optimum.design()), chart, sentences);
    }

    private static Search search(Entry section, Search base, ViewKeys keys) {
        section.allowing("vary", "minimise", "maximise", "target", "least-index", "allow-rule-breaks", "rates");
        Rates rates = base.rates();
        for (Entry rate : section.get("rates").map(Entry::members).orElse(List.of())) {
            Rates before = rates;
            rates = rate.read(text -> before.with(rate.key(), text, keys.notation()));
        }
        Rates priced = rates;
        Choice<Answer> allow = Choice.of("allow-rule-breaks", "", Answer.NO);
        List<Objective> objectives = new ArrayList<>();
        for (Entry sense : section.members()) {
            String word = Spelling.fold(sense.key());
            if (word.equals("minimise") || word.equals("maximise")) {
                objectives.addAll(section.list(
                        word,
                        item -> item.read(key -> Objective.parse(key, keys.model()))
                                .maximising(word.equals("maximise")),
                        List.of()));
            }
        }
        return section.placed(() -> new Search(
                section.list("vary", item -> item.read(keys::variation), base.variables()),
                objectives.isEmpty() ? base.objectives() : objectives,
                section.read(
                        allow.key(),
                        text -> allow.option(allow.read(text, keys.notation())) == Answer.YES,
                        base.allowRuleBreaks()),
                priced,
                section.read("target", text -> keys.notation().read(text, Unit.NONE), base.target()),
                section.read("least-index", text -> keys.notation().read(text, Unit.NONE), base.leastIndex())));
    }
}
