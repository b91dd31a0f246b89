package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.probability.Distribution;
import lamella.studies.probability.Normal;
import lamella.studies.probability.Notional;
import lamella.studies.sweep.Display;

/**
 * The answer to a question of {@link Reliability}, and the words in which every command, figure and report gives it.
 *
 * @param estimate of the whole design
 * @param leftOut the checks that a notional index does not cover
 */
@Internal
public record Assessment(
        Reliability question,
        List<Source> sources,
        Estimate estimate,
        List<Way> ways,
        Map<Check, Notional.Reason> leftOut) {
    /** A random variable. Those of the notional index are multiples of characteristic values. */
    public record Source(String key, String label, Measure unit, Distribution distribution) {}

    /**
     * One check by FORM.
     *
     * @param index NaN where no way to reach its limit was found; it then has no influences and no design point
     * @param influences the squared direction cosines, by source
     */
    public record Way(
            Check check, double index, boolean converged, List<Double> influences, List<Double> designPoint) {}

    private static final int MOST_NAMED = 12;

    /** The check with the lowest index. */
    public Optional<Way> weakest() {
        return ways.stream()
                .filter(way -> !Double.isNaN(way.index))
                .min(Comparator.comparingDouble(way -> Math.rint(1e6 * way.index)));
    }

    /** Which of the two questions this answers. */
    public Message heading() {
        Check only = question.check();
        Message whole = question.isNotional()
                ? Message.of("Notional chance that the member fails within 50 years")
                : Message.of("Chance that a check is missed, partial factors and all");
        return only == null ? whole : Message.of("{0} ({1})", whole, Display.inSentence(only.label()));
    }

    /** The probability and the index, or what is known of them. */
    public Message result() {
        return estimate.probability() == 0
                ? Message.of("P < {0}, β > {1}", chance(estimate.high()), index(estimate.high()))
                : estimate.probability() == 1
                        ? Message.of("P > {0}, β < {1}", Numbers.fixed(estimate.low() - 5e-5, 4), index(estimate.low()))
                        : Message.of("P = {0}, β = {1}", chance(estimate.probability()), index(estimate.probability()));
    }

    public Message interval() {
        return estimate.probability() == 0
                ? Message.of(
                        "None of {0} samples failed; the bound is of a 95 % interval.",
                        Numbers.count(estimate.samples()))
                : estimate.probability() == 1
                        ? Message.of(
                                "All of {0} samples failed; the bound is of a 95 % interval.",
                                Numbers.count(estimate.samples()))
                        : Message.of(
                                "95 % interval of the sampling: β from {0} to {1}, P from {2} to {3}.",
                                index(estimate.high()),
                                index(estimate.low()),
                                chance(estimate.low()),
                                chance(estimate.high()));
    }

    /** What must be read with the figures: what they rest on, and what they leave out. A small figure keeps a remark's first sentence only. */
    public List<Message> remarks() {
        List<Message> remarks = new ArrayList<>(
                question.isNotional()
                        ? notional(leftOut)
                        : List.of(
                                Message.of("This is no chance of collapse: the checks keep their partial factors."),
                                Message.of(
                                        "It rests on the laws given for these inputs, with all others fixed: {0}.",
                                        named(sources.stream()
                                                .map(Source::label)
                                                .toList()))));
        if (!question.correlations().isEmpty()) {
            remarks.add(Message.of(
                    "Correlations: {0}.",
                    Message.join(
                            "; ",
                            question.correlations().stream()
                                    .map(pair -> Message.of(
                                            "{0} and {1}, {2}",
                                            Display.inSentence(pair.one().label()),
                                            Display.inSentence(pair.other().label()),
                                            Unit.NONE.exact(pair.coefficient())))
                                    .toList())));
        }
        if (estimate.invalid() > 0) {
            remarks.add(Message.of(
                    "Samples with no result count as failures: {0} of {1}, which make up {2} of the probability.",
                    Numbers.count(estimate.invalid()),
                    Numbers.count(estimate.samples()),
                    Unit.PERCENT.show(
                            Math.rint(1e4 * Math.min(1, estimate.invalidShare() / estimate.probability())) / 1e4, 2)));
        }
        if (!estimate.isPrecise() && estimate.probability() > 0) {
            remarks.add(Message.of(
                    "Sampling ended at a coefficient of variation of {0}, short of 2 %, so the interval is wide.",
                    Unit.PERCENT.show(estimate.spread(), 2)));
        }
        return remarks;
    }

    /** The same for any figure that shows the notional index of a design. */
    public static List<Message> notional(Design design) {
        return notional(Notional.of(new Evaluator(design, List.of())).leftOut());
    }

    private static List<Message> notional(Map<Check, Notional.Reason> leftOut) {
        List<Message> remarks = new ArrayList<>(
                List.of(
                        Message.of(
                                "The index rests on the timber's strength checks over 50 years, with no partial factors, and on assumed laws of strength, loads and models.")));
        if (!leftOut.isEmpty()) {
            remarks.add(Message.of(
                    "The index leaves out: {0}.",
                    named(leftOut.keySet().stream().map(Check::label).toList())));
        }
        remarks.add(
                Message.of("It compares designs and is no check: an index below EN 1990's target of 3.8 is usual."));
        return remarks;
    }

    private static Message named(List<String> labels) {
        Message first = Message.join(
                "; ", labels.stream().limit(MOST_NAMED).map(Display::inSentence).toList());
        return labels.size() <= MOST_NAMED ? first : Message.of("{0} and {1} more", first, labels.size() - MOST_NAMED);
    }

    private static String index(double probability) {
        double index = Normal.index(probability);
        return Double.isFinite(index) ? Numbers.fixed(index, 2) : index > 0 ? "∞" : "-∞";
    }

    private static String chance(double probability) {
        return Numbers.significant(probability, 3);
    }
}
