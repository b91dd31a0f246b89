package lamella.engine.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.text.Message;

/** A sheet that extends a model may check what the model says is unchecked. */
final class Omission {
    private static final List<String> SUBJECTS = List.of("Fire", "Vibration");

    private Omission() {}

    /** False where the sentence only says that a subject is not checked, and a check's key or label names that subject. */
    @SuppressWarnings("PiecedText") // it is compared, and never shown
    static boolean stands(Message sentence, Collection<Check> made) {
        return SUBJECTS.stream()
                .filter(subject -> sentence.template().startsWith(subject + " is not checked."))
                .noneMatch(subject -> made.stream()
                        .flatMap(check -> Stream.of(check.key(), check.label()))
                        .anyMatch(name -> name.matches("(?i).*\\b" + subject + "\\b.*")));
    }
}
