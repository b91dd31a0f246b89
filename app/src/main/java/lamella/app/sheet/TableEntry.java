package lamella.app.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.text.Message;
import lamella.studies.file.SheetEdits;
import lamella.studies.importer.SheetTable;
import org.jspecify.annotations.Nullable;

/** Adds a table to the sheet, from cells that were copied in a spreadsheet or from a file. */
public final class TableEntry {
    private final WindowContext context;
    private final TextField key = Controls.named(new TextField("size"), "table-key", "Key of the table");
    private final TextArea cells = Controls.named(new TextArea(), "table-cells", "Cells of the table");
    private final Label source = Controls.caption("");
    private @Nullable Path file;

    private TableEntry(WindowContext context) {
        this.context = context;
    }

    /** {@code added} runs once the sheet has the table. */
    public static void show(WindowContext context, Runnable added) {
        new TableEntry(context).ask(added);
    }

    private void ask(Runnable added) {
        String copied =
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        cells.setText(copied.contains("\t") ? copied : "");
        cells.setPromptText(Words.say("Paste cells here, with their headings: name, b [mm], h [mm]"));
        cells.setPrefRowCount(9);
        cells.textProperty().addListener((property, old, now) -> take(null));
        context.form("Add a table")
                .say(
                        "Each row becomes an option of one choice, and each column of numbers a symbol that formulas can read.")
                .line("Key", key)
                .line("Cells", cells)
                .line("", Controls.row(Controls.button("table-file", "From a file…", this::choose), source))
                .ask("Add", () -> {
                    add();
                    added.run();
                });
    }

    private void choose() {
        context.chooser()
                .open(Words.say("Read a table"), Words.say("Tables"), List.of("csv", "xlsx", "ods", "tsv", "txt"))
                .ifPresent(chosen -> {
                    cells.clear();
                    take(chosen);
                });
    }

    private void take(@Nullable Path chosen) {
        file = chosen;
        source.setText(chosen == null ? "" : String.valueOf(chosen.getFileName()));
    }

    private void add() {
        List<Message> remarks = new ArrayList<>();
        String name = key.getText().strip();
        String lines = file == null
                ? SheetTable.pasted(name, cells.getText(), remarks::add)
                : SheetTable.lines(name, file, remarks::add);
        context.session().edit(study -> SheetEdits.addTable(study, lines));
        if (!remarks.isEmpty()) {
            context.messages().tell(Message.join(" ", remarks));
        }
    }
}
