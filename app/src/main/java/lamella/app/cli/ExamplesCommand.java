package lamella.app.cli;

import java.util.List;
import java.util.concurrent.Callable;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "List the built-in studies, or print one as a study file to start from.")
final class ExamplesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "The study to print, with every setting spelt out.")
    @Nullable
    String name;

    @CommandLine.Option(names = "--json", description = "Print the list as JSON.")
    boolean json;

    ExamplesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (name != null) {
            terminal.out().print(StudyFile.text(Examples.open(name)));
        } else if (json) {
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
