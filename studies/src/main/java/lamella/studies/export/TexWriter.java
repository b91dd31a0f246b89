package lamella.studies.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.studies.document.ColumnWidths;
import lamella.studies.document.Document;
import lamella.studies.document.Latex;
import lamella.studies.document.Part;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Look;
import lamella.studies.figure.Text;
import lamella.studies.file.Examples;
import lamella.studies.language.Translator;
import lamella.studies.work.WholeFile;

/** A document as LaTeX, with its figures as PDFs in a folder beside it. */
final class TexWriter {
    private final Document document;
    private final Path file;
    /** In plain letters, since TeX would read others in a file's name as commands. */
    private final String folder;

    private int figures;

    TexWriter(Document document, Path file) {
        this.document = document;
        this.file = file;
        String stem = Examples.stem(file.toString());
        String plain = Normalizer.normalize(stem, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9-]+", "-");
        folder = (plain.equals(stem)
                        ? plain
                        : plain.replaceFirst("^-", "") + "-" + Integer.toHexString(stem.hashCode() & 0xFFFF))
                + "-figures";
    }

    List<Path> write(List<Path> inputs) {
        List<Part.Picture> pictures = document.pictures();
        List<Path> files = new ArrayList<>(List.of(file));
        IntStream.rangeClosed(1, pictures.size()).forEach(number -> files.add(file.resolveSibling(name(number))));
        files.forEach(one -> WholeFile.requireApart(one, inputs));
        for (int i = 0; i < pictures.size(); i++) {
            Part.Picture picture = pictures.get(i);
            WholeFile.createFolder(file.resolveSibling(folder));
            WholeFile.write(
                    files.get(i + 1),
                    out -> Pdf.write(
                            List.of(picture.figure()),
                            picture.caption().toString(),
                            Report.pageFor(picture.aspect(), 300),
                            Look.EXPORT,
                            out));
        }
        List<Text> header = Report.header(document);
        String text = Assets.text("report/preamble.tex")
                + command("reporttitle", document.title())
                + command("reportauthor", document.author())
                + command("reportheader", header.get(0).toString())
                + command("reportissue", header.get(1).toString())
                + command("reportfooter", document.footer())
                + language()
                + "\n\\begin{document}\n\\thispagestyle{plain}\n\n"
                + document.parts().stream().map(this::latex).collect(Collectors.joining("\n"))
                + "\n\\label{end}\n\\end{document}\n";
        WholeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private String name(int figure) {
        return folder + "/figure-" + figure + ".pdf";
    }

    /** Without babel, whose files for a language may not be installed. */
    private String language() {
        Translator translator = document.translator();
        return translator.language().isEnglish()
                ? ""
                : "\\renewcommand{\\contentsname}{%s}\n\\renewcommand{\\figurename}{%s}\n\\sisetup{output-decimal-marker={%s}}\n\\hypersetup{pdflang=%s}\n"
                        .formatted(
                                Latex.escape(translator.say("Contents")),
                                Latex.escape(translator.say("Figure")),
                                translator.language().hasDecimalComma() ? "," : ".",
                                translator.language().tag());
    }

    private static String command(String name, String text) {
        return "\\newcommand{\\" + name + "}{" + Latex.escape(text) + "}\n";
    }

    private String latex(Part part) {
        if (part instanceof Part.Heading heading) {
            String aside = heading.aside().isEmpty()
                    ? ""
                    : "\\hfill{\\normalfont\\normalsize " + Latex.text(heading.aside()) + "}";
            return List.of("\\section", "\\subsection*", "\\subsubsection*").get(heading.level() - 1) + "{"
                    + Latex.text(heading.title()) + aside + "}\n";
        } else if (part instanceof Part.Paragraph paragraph) {
            String words = Latex.text(paragraph.text());
            return switch (paragraph.emphasis()) {
                case TITLE -> "{\\raggedright\\LARGE\\bfseries " + words + "\\par}\n";
                case LEAD -> "{\\raggedright\\large\\bfseries " + words + "\\par}\n";
                case BODY -> words + "\n";
                case FINE -> "{\\footnotesize " + words + "\\par}\n";
            };
        } else if (part instanceof Part.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> "  \\item " + Latex.text(item) + "\n")
                    .collect(Collectors.joining(
                            "",
                            "\\begin{itemize}\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n",
                            "\\end{itemize}\n"));
        } else if (part instanceof Part.Grid grid) {
            return table(grid);
        } else if (part instanceof Part.Checks checks) {
            return table(checks.grid(document.translator()));
        } else if (part instanceof Part.Picture picture) {
            return "\\begin{figure}[H]\n  \\includegraphics[width=\\linewidth]{" + name(++figures) + "}\n  \\caption{"
                    + Latex.text(picture.caption()) + "}\n\\end{figure}\n";
        } else if (part instanceof Part.Equation equation) {
            return "\\step{" + Latex.text(equation.label()) + "}{"
                    + Latex.text(equation.clause()) + "}\n"
                    + Latex.equations(List.of(equation.step()), document.translator())
                    + (equation.remark().isEmpty() ? "" : "\\remark{" + Latex.text(equation.remark()) + "}\n");
        }
        return part instanceof Part.Restated restated
                ? "\\remark{" + Latex.text(restated.label().plus(": ").plus(restated.figures())) + "}\n"
                : "\\tableofcontents\n";
    }

    private static String table(Part.Grid grid) {
        double width = Report.WIDTH / Report.A4.unit();
        boolean figures = grid.kind() == Part.Grid.Kind.FIGURES;
        List<Double> widths = ColumnWidths.widths(grid, figures ? Canvas.SMALL : Canvas.TEXT, width);
        double whole = Math.max(width, ColumnWidths.sum(widths));
        StringBuilder table =
                new StringBuilder(whole > width + 1 ? "{\\scriptsize" : figures ? "{\\footnotesize" : "{\\small");
        table.append(grid.kind() == Part.Grid.Kind.FORM ? "\\renewcommand{\\arraystretch}{1.8}" : "")
                .append("\n\\begin{longtable}[l]{");
        for (int i = 0; i < widths.size(); i++) {
            table.append(String.format(
                    Locale.ROOT,
                    "%s{%.3f}",
                    i < grid.words() ? "L" : "R",
                    Math.floor(1000 * widths.get(i) / whole) / 1000));
        }
        table.append("}\n\\toprule\n");
        for (int i = 0; i < grid.rows().size(); i++) {
            table.append(
                    grid.rows().get(i).stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n")));
            boolean ruled =
                    grid.kind() == Part.Grid.Kind.FORM && i + 1 < grid.rows().size();
            table.append(i == grid.head() - 1 ? "\\midrule\\endhead\n" : ruled ? "\\midrule\n" : "");
        }
        return table.append("\\bottomrule\n\\end{longtable}}\n").toString();
    }
}
