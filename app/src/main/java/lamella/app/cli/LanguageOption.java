package lamella.app.cli;

import lamella.studies.language.Language;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The option of every command that writes figures or documents. */
final class LanguageOption {
    @CommandLine.Option(
            names = "--language",
            paramLabel = "CODE",
            description = "Of figures and documents: en, sl or de. The study's own is the default.")
    @Nullable
    String name;

    Study applied(Study study) {
        return name == null ? study : study.with(Translation.LANGUAGE, Language.named(name));
    }
}
