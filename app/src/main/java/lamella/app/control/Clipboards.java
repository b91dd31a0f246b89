package lamella.app.control;

import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lamella.studies.document.Xml;
import lamella.studies.figure.Face;
import lamella.studies.figure.Text;

/** Puts words on the system's clipboard. */
public final class Clipboards {
    private Clipboards() {}

    /** As plain text, and for a word processor with its symbols in italics and real subscripts. */
    public static void copyProse(String words) {
        String html = Text.verbatim(words).runs().stream()
                .map(run -> run.subscript()
                        ? Xml.element("sub", Xml.escape(run.text()))
                        : run.face() == Face.ITALIC ? Xml.element("i", Xml.escape(run.text())) : Xml.escape(run.text()))
                .collect(Collectors.joining("", "<meta charset=\"utf-8\">", ""));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, words, DataFormat.HTML, html));
    }
}
