package lamella.studies.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.engine.model.Script;
import lamella.engine.text.Message;
import lamella.studies.language.Language;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Variant;

/** A study's language, and which of its words are the user's own and so are never translated. */
@Internal
public final class Translation {
    public static final Extra<Language> LANGUAGE = new Extra<>("language", Language.ENGLISH);

    private Translation() {}

    public static Translator of(Study study) {
        Language language = study.get(LANGUAGE);
        if (language.isEnglish()) {
            return Translator.ENGLISH;
        }
        // A short name may be a built-in study's by chance; a title, a note or a lesson is not.
        boolean builtIn = Stream.concat(
                        Stream.of(study.title(), study.notes(), Chapter.caption(study)),
                        study.lesson().stream().map(LessonStep::text))
                .anyMatch(language::hasStudyText);
        Stream<String> curves = Stream.of(
                        study.views().curves().members(), study.views().compared())
                .map(members -> members.variants())
                .flatMap(List::stream)
                .map(Variant::name)
                .filter(name -> !(builtIn && language.hasStudyText(name)));
        return new Translator(
                language,
                study.model().key(),
                builtIn,
                Stream.of(
                                curves,
                                sheet(study.model()),
                                study.model().ownClasses().stream().map(StrengthClass::name))
                        .flatMap(words -> words)
                        .map(String::strip)
                        .collect(Collectors.toSet()),
                wordings(study.model()),
                study.model()
                        .script()
                        .map(script -> script.words(language.code()))
                        .orElse(Map.of()));
    }

    /** The checks of a shipped structure have entries of their own, in which the members' names are translated too. */
    private static Map<String, Message> wordings(Model model) {
        Map<String, Message> wordings =
                new HashMap<>(model.script().map(Script::wordings).orElse(Map.of()));
        if (!Sheets.isOwn(model)) {
            model.checks().forEach(check -> wordings.remove(check.label()));
        }
        return wordings;
    }

    /** Until its author gives it one, a study has the title of its model. */
    public static String title(Study study) {
        return study.title().equals(study.model().title())
                ? of(study).say(study.model().title())
                : of(study).authored(study.title());
    }

    private static Stream<String> sheet(Model model) {
        return model.script().stream()
                .filter(script -> Sheets.isOwn(model))
                .flatMap(script -> script.texts().stream()
                        // A part that was given no name has the title of its model.
                        .filter(text -> script.parts().stream()
                                .noneMatch(part -> !Sheets.isOwn(part.model())
                                        && part.model().title().equals(text))))
                .map(Message::numbered);
    }
}
