package lamella.studies.document;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** A piece of a document. It says what it is, and each format decides how that looks. */
public sealed interface Part {
    /** With its words in a language, as a writer needs them. */
    Part in(Translator translator);

    /**
     * A numbered section at level 1, a check at level 2, or a small caption over a group at level 3.
     *
     * @param aside stands at the end of its line, as a check's verdict does
     */
    record Heading(int level, Text title, Text aside) implements Part {
        public static Heading of(int level, String title) {
            return of(level, Message.of(title));
        }

        public static Heading of(int level, Message title) {
            return new Heading(level, Text.prose(title), Text.EMPTY);
        }

        @Override
        public Heading in(Translator translator) {
            return new Heading(level, title.in(translator), aside.in(translator));
        }
    }

    enum Emphasis {
        TITLE,
        LEAD,
        BODY,
        FINE
    }

    record Paragraph(Text text, Emphasis emphasis) implements Part {
        @Override
        public Paragraph in(Translator translator) {
            return new Paragraph(text.in(translator), emphasis);
        }
    }

    record Bullets(List<Text> items) implements Part {
        @Override
        public Bullets in(Translator translator) {
            return new Bullets(all(items, translator));
        }
    }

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

        @Override
        public Grid in(Translator translator) {
            return new Grid(rows.stream().map(row -> all(row, translator)).toList(), head, words, kind);
        }

        public int columns() {
            return rows.get(0).size();
        }
    }

    /** Utilisations, which a format that can draw shows as bars. */
    record Checks(List<Check> checks) implements Part {
        public record Check(Text name, double utilisation, Text figure, Text verdict) {}

        @Override
        public Checks in(Translator translator) {
            return new Checks(checks.stream()
                    .map(one -> new Check(
                            one.name.in(translator),
                            one.utilisation,
                            one.figure.in(translator),
                            one.verdict.in(translator)))
                    .toList());
        }

        public Grid grid(Translator translator) {
            List<List<Text>> rows = new ArrayList<>();
            rows.add(List.of(
                    Text.prose("Check").bold(),
                    Text.prose("Utilisation").bold(),
                    Text.prose("Verdict").bold()));
            checks.forEach(check -> rows.add(List.of(check.name, check.figure, check.verdict)));
            return new Grid(rows, 1, 1, Grid.Kind.FIGURES).in(translator);
        }
    }

    /**
     * A figure as wide as the text, numbered in its order.
     *
     * @param aspect its height over its width
     */
    record Picture(Figure figure, double aspect, Text caption) implements Part {
        @Override
        public Picture in(Translator translator) {
            return new Picture(figure, aspect, caption.in(translator));
        }
    }

    /**
     * A step of the working.
     *
     * @param remark stands under it; may be empty
     * @param changed whether its result differs from an earlier design's
     */
    record Equation(Step step, Text label, Text clause, Text remark, boolean changed) implements Part {
        Equation(Step step, Message remark, boolean changed) {
            this(step, Text.prose(step.term().label()), clause(step.term()), Text.prose(remark), changed);
        }

        @Override
        public Equation in(Translator translator) {
            return new Equation(step, label.in(translator), clause.in(translator), remark.in(translator), changed);
        }

        public boolean isMarked() {
            return step.term().basis() != Basis.READ;
        }

        /** The clause, with its mark in bold where the rule is recalled, fitted or derived. */
        private static Text clause(Term term) {
            Text clause = Text.worded(translator -> Text.verbatim(translator.cite(Message.of(term.clause()))));
            return term.basis() == Basis.READ
                    ? clause
                    : clause.plus(", ").plus(Text.prose(term.basis().mark()).bold());
        }
    }

    /** Results from further up the working, repeated on one line. */
    record Restated(Text label, Text figures) implements Part {
        @Override
        public Restated in(Translator translator) {
            return new Restated(label.in(translator), figures.in(translator));
        }
    }

    /** The place of the list of sections. */
    record Contents(Text title) implements Part {
        @Override
        public Contents in(Translator translator) {
            return new Contents(title.in(translator));
        }
    }

    private static List<Text> all(List<Text> texts, Translator translator) {
        return texts.stream().map(text -> text.in(translator)).toList();
    }
}
