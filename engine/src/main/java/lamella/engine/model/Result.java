package lamella.engine.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Spelling;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;

/**
 * What a model makes of one design, in the engine's units. An invalid design has no figures, and its first note says
 * why.
 *
 * @param assumptions what this design was not checked for and what it assumes, a sentence each
 * @param listings the tables of the working
 * @param cause the kind of reason why the design is invalid
 */
public record Result(
        Design design,
        Status status,
        Map<Check, Double> checks,
        Map<Value, Double> values,
        List<Note> notes,
        Map<Profile, List<Trace>> profiles,
        Map<Drawing, List<Element>> drawings,
        List<Working> working,
        @Internal List<Message> assumptions,
        @Internal List<Listing> listings,
        @Internal Optional<Remark> cause) {

    public Result(
            Design design,
            Status status,
            Map<Check, Double> checks,
            Map<Value, Double> values,
            List<Note> notes,
            Map<Profile, List<Trace>> profiles,
            Map<Drawing, List<Element>> drawings,
            List<Working> working) {
        this(
                design,
                status,
                checks,
                values,
                notes,
                profiles,
                drawings,
                working,
                List.of(),
                List.of(),
                Optional.empty());
    }

    public Result {
        notes = List.copyOf(notes);
        profiles = Map.copyOf(profiles);
        drawings = Map.copyOf(drawings);
    }

    /** What the design was not checked for, and what it assumes, a sentence each. */
    public List<String> unchecked() {
        return assumptions.stream().map(Message::english).toList();
    }

    public Optional<Check> governing() {
        return checks.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    public OptionalDouble utilisation() {
        return checks.values().stream().mapToDouble(Double::doubleValue).max();
    }

    /** What the model's sheet allows, and its author hardly meant. A warning changes no status. */
    @Internal
    public List<Note> warnings() {
        return design.model().script().map(Script::warnings).orElse(List.of());
    }

    public boolean breaksRule() {
        return notes.stream().anyMatch(Note::breaksRule);
    }

    /** The utilisation of a check that this result has. */
    public double check(String key) {
        return Spelling.pick(key, checks.entrySet(), entry -> entry.getKey().key(), "a check of this result")
                .getValue();
    }

    /** A value that this result has, in N and mm. */
    public double value(String key) {
        return Spelling.pick(key, values.entrySet(), entry -> entry.getKey().key(), "a value of this result")
                .getValue();
    }
}
