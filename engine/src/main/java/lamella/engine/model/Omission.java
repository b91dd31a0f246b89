package lamella.engine.model;

import java.util.Collection;
import java.util.Set;
import lamella.engine.text.Message;

/** A sheet that extends a model may check what the model says is unchecked. */
final class Omission {
    /** The keys of a sheet's own check, and of the one that the vibration rules always make. */
    private static final Set<String> VIBRATION = Set.of("vibration", "vibration-frequency");

    private Omission() {}

    /** False where the sentence only says that a subject is not checked, and one of the checks is of that subject. */
    static boolean stands(Message sentence, Collection<Check> made) {
        if (sentence.template().startsWith("Fire is not checked.")) {
            return made.stream()
                    .noneMatch(check -> check.isInFire() || check.key().equals("fire"));
        }
        return !sentence.template().startsWith("Vibration is not checked.")
                || made.stream().noneMatch(check -> VIBRATION.contains(check.key()));
    }
}
