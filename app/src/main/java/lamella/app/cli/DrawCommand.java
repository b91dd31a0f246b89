package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Usage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Export a drawing or a profile of one design.")
final class DrawCommand extends DesignCommand {
    @CommandLine.Option(names = "--drawing", paramLabel = "KEY", description = "Default: the model's first drawing.")
    @Nullable
    String drawing;

    @CommandLine.Option(names = "--profile", paramLabel = "KEY", description = "A profile in place of a drawing.")
    @Nullable
    String profile;

    @CommandLine.Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Write .svg, .pdf, .png, .csv or .xlsx.")
    Path out = Path.of("");

    @CommandLine.Mixin
    ExportOptions options = new ExportOptions();

    @CommandLine.Mixin
    LanguageOption language = new LanguageOption();

    DrawCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Design design = design();
        Usage.requireNoConflict(design, List.of());
        Study study = language.applied(Study.of(design));
        Views views = study.views().showing(View.DRAWING);
        if (profile != null) {
            views = views.withProfile(profile, Members.SINGLE).showing(View.PROFILES);
        } else if (drawing != null) {
            Drawing chosen = Spelling.pick(
                    drawing,
                    design.model().drawings(),
                    Drawing::key,
                    "a drawing of " + design.model().key());
            Usage.require(List.of(design), chosen);
            views = views.withDrawing(chosen.key());
        }
        export(study.with(views), options.export(), out);
        if (json) {
            terminal.print(Json.object().put("files", Json.list(List.of(out.toString()), Json::of)));
        }
        return 0;
    }
}
