package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Usage;

final class DrawCommand extends DesignCommand {
    private final Given<String> drawing = text("--drawing", "KEY", "Default: the model's first drawing.");
    private final Given<String> profile = text("--profile", "KEY", "A profile in place of a drawing.");
    private final Given<Path> out = required("--out", "FILE", Path.class, "Write .svg, .pdf, .png, .csv or .xlsx.");
    private final ExportOptions options = new ExportOptions(this);
    private final LanguageOption language = new LanguageOption(this);

    DrawCommand(Terminal terminal) {
        super(terminal, "Export a drawing or a profile of one design.");
    }

    @Override
    int call() {
        Design design = design();
        Usage.requireNoConflict(design, List.of());
        Study study = language.applied(around(design));
        Views views = study.views().showing(View.DRAWING);
        if (profile.value() != null) {
            views = views.withProfile(profile.value(), Members.SINGLE).showing(View.PROFILES);
        } else if (drawing.value() != null) {
            Drawing chosen = Spelling.pick(
                    drawing.value(),
                    design.model().drawings(),
                    Drawing::key,
                    Message.quoting("a drawing of {0}", design.model().key()));
            Usage.require(List.of(design), chosen);
            views = views.withDrawing(chosen.key());
        }
        export(study.with(views), options.export(), out.get());
        if (json.isOn()) {
            terminal.print(
                    Json.object().put("files", Json.list(List.of(out.get().toString()), Json::of)));
        }
        return 0;
    }
}
