package lamella.app.cli;

import java.util.List;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;

final class ExamplesCommand extends Command {

    private final Given<String> name = first("STUDY", false, "The study to print, with every setting spelt out.");
    private final Flag json = flag("--json", "Print the list as JSON.");

    ExamplesCommand(Terminal terminal) {
        super(terminal, "List the built-in studies, or print one as a study file to start from.");
    }

    @Override
    int call() {
        if (name.value() != null) {
            terminal.out().print(StudyFile.text(Examples.open(name.value())));
        } else if (json.isOn()) {
            terminal.print(Json.object()
                    .put(
                            "examples",
                            Json.list(
                                    Examples.all(),
                                    example -> Json.object()
                                            .put("name", example.name())
                                            .put("title", example.title()))));
        } else {
            terminal.columns(Examples.all().stream()
                    .map(example -> List.of(example.name(), example.title()))
                    .toList());
        }
        return 0;
    }
}
