package lamella.studies.document;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Step;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** A piece of a document. It says what it is, and each format decides how that looks. */
public sealed interface Part {
    /**
     * A numbered section at level 1, a check at level 2, or a small caption over a group at level 3.
     *
     * @param aside stands at the end of its line, as a check's verdict does
     */
    record Heading(int level, Text title, Text aside) implements Part {
        public static Heading of(int level, String title) {
            return new Heading(level, Text.prose(title), Text.EMPTY);
        }
    }

    enum Emphasis {
        TITLE,
        LEAD,
        BODY,
        FINE
    }

    record Paragraph(Text text, Emphasis emphasis) implements Part {}

    record Bullets(List<Text> items) implements Part {}

    /**
     * A table: columns of words, then columns of figures.
     *
     * @param head how many of its rows are headings
     * @param words how many of its columns hold words
     */
    record Grid(List<List<Text>> rows, int head, int words, Kind kind) implements Part {
        public enum Kind {
            FIGURES,
            /** A name and a value in each row, which a wide page may set two abreast. */
            PAIRS,
            /** Rows with room to write in by hand. */
            FORM
        }

        public int columns() {
            return rows.get(0).size();
        }
    }

    /** Utilisations, which a format that can draw shows as bars. */
    record Checks(List<Check> checks) implements Part {
        public record Check(Text name, double utilisation, Text figure, Text verdict) {}

        public Grid grid() {
            List<List<Text>> rows = new ArrayList<>();
            rows.add(List.of(
                    Text.prose("Check").bold(),
                    Text.prose("Utilisation").bold(),
                    Text.prose("Verdict").bold()));
            checks.forEach(check -> rows.add(List.of(check.name, check.figure, check.verdict)));
            return new Grid(rows, 1, 1, Grid.Kind.FIGURES);
        }
    }

    /**
     * A figure as wide as the text, numbered in its order.
     *
     * @param aspect its height over its width
     */
    record Picture(Figure figure, double aspect, Text caption) implements Part {}

    /**
     * A step of the working.
     *
     * @param remark stands under it; may be empty
     * @param changed whether its result differs from an earlier design's
     */
    record Equation(Step step, String remark, boolean changed) implements Part {
        public boolean isMarked() {
            return step.term().basis() != Basis.READ;
        }

        /** The clause, with its mark in bold where the rule is recalled, fitted or derived. */
        public Text clause() {
            Text clause = Text.verbatim(Translator.current().cite(step.term().clause()));
            return isMarked()
                    ? clause.plus(", ")
                            .plus(Text.prose(step.term().basis().mark()).bold())
                    : clause;
        }
    }

    /** Results from further up the working, repeated on one line. */
    record Restated(Text label, Text figures) implements Part {}

    /** The place of the list of sections. */
    record Contents(Text title) implements Part {}
}
