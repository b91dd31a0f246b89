package lamella.studies.file;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;

/**
 * Edits a sheet key by key. The first keystrokes of a formula are often sound by themselves, so a fault brings back the
 * version from before the line was touched, and not the last one that happened to compile.
 */
@Internal
public final class Typing {
    private String typed = "";
    private String settled = "";

    public Study type(Study study, String text) {
        if (!Sheets.text(study).equals(typed) || !differInOneLine(settled, text)) {
            settled = Sheets.soundText(study.model());
        }
        typed = text;
        boolean sound = Sheets.read(study, text).faults().isEmpty();
        return SheetEdits.edit(sound ? study : SheetEdits.edit(study, settled), text);
    }

    private static boolean differInOneLine(String one, String other) {
        List<String> a = one.lines().filter(line -> !line.isBlank()).toList();
        List<String> b = other.lines().filter(line -> !line.isBlank()).toList();
        int shorter = Math.min(a.size(), b.size());
        int same = 0;
        while (same < shorter && a.get(same).equals(b.get(same))) {
            same++;
        }
        for (int back = 1; same < shorter && a.get(a.size() - back).equals(b.get(b.size() - back)); back++) {
            same++;
        }
        return Math.max(a.size(), b.size()) - same <= 1;
    }
}
