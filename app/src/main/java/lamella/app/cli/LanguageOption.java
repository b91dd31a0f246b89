package lamella.app.cli;

import lamella.studies.language.Language;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;

/** The option of every command that writes figures or documents. */
final class LanguageOption {
    private final Command.Given<String> name;

    LanguageOption(Command command) {
        name = command.text(
                "--language", "CODE", "Of figures and documents: en, sl or de. The study's own is the default.");
    }

    Study applied(Study study) {
        return name.value() == null ? study : study.with(Translation.LANGUAGE, Language.named(name.value()));
    }
}
