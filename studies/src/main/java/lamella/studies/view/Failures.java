package lamella.studies.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.text.Message;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Verdicts;

/** The remarks under a chart of one check or of a value, which does not itself show whether the whole design passes. */
final class Failures {
    private static final int MOST_LIMITS = 6;

    private Failures() {}

    static List<Message> among(List<Result> results) {
        return results.stream()
                .filter(result -> result.status() == Status.FAIL)
                .limit(1)
                .map(result -> results.size() == 1
                        ? Message.of(
                                "This design fails, with η = {0} ({1}).",
                                Verdicts.figure(result), Verdicts.governing(result))
                        : Message.of(
                                "Some of these designs fail, as with η = {0} ({1}).",
                                Verdicts.figure(result), Verdicts.governing(result)))
                .toList();
    }

    /** The limits of the whole design, but for those that a curve's own label gives. */
    static List<Message> limits(Curves spec, List<Curves.Curve> curves, Abscissa abscissa) {
        Set<Members.Member> seen = new HashSet<>();
        Map<String, List<Message>> names = new LinkedHashMap<>();
        for (Curves.Curve curve : curves) {
            Members.Member member = curve.member();
            if (names.size() > MOST_LIMITS || !seen.add(member)) {
                continue;
            }
            List<String> labelled = curves.stream()
                    .filter(other -> other.member().equals(member))
                    .flatMap(other -> other.limits().stream())
                    .map(limit -> abscissa.show(limit, member.design()))
                    .toList();
            spec.wholeLimits(curve).stream()
                    .map(limit -> abscissa.show(limit, member.design()))
                    .distinct()
                    .filter(place -> !labelled.contains(place))
                    .forEach(place -> names.computeIfAbsent(place, first -> new ArrayList<>())
                            .add(member.title()));
        }
        List<Message> limits = new ArrayList<>();
        names.forEach((place, whose) -> limits.add(
                whose.size() == seen.size()
                        ? Message.of("{0}", place)
                        : Message.of("{0} ({1})", place, Message.join(", ", whose))));
        if (limits.size() > MOST_LIMITS) {
            limits.subList(MOST_LIMITS, limits.size()).clear();
            limits.add(Message.verbatim("…"));
        }
        return limits.isEmpty()
                ? List.of()
                : List.of(Message.of("With all checks, the limit lies at {0}.", Message.join(", ", limits)));
    }
}
