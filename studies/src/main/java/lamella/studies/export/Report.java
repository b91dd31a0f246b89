package lamella.studies.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Bibliography;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Text;
import lamella.studies.study.Migration;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Verdicts;
import lamella.studies.typeset.Block;
import lamella.studies.typeset.WorkingFigure;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/** The calculation report: an A4 PDF for a checker. */
public final class Report {
    private static final Page A4 = new Page(210, 297, 300, 9, Palette.LIGHT);
    private static final double LEFT = 22 / A4.unit();
    private static final double TOP = 18 / A4.unit();
    private static final double WIDTH = 172 / A4.unit();
    private static final double HEIGHT = 257 / A4.unit();
    private static final double HEADING = 17;

    /** The room for its title, loads and dimensions. */
    private static final double AROUND_A_DRAWING = 170;

    private final Subject subject;
    private final Study study;
    private final Design design;
    private final Result result;
    private final List<Block> blocks = new ArrayList<>();
    private int sections;

    private Report(Subject subject) {
        this.subject = subject;
        study = subject.study();
        design = study.design();
        result = design.explain();
    }

    public static void write(Study study, Path file, Job job) {
        Report report = new Report(Subject.of(study, job));
        report.addTitle();
        report.addCoverage();
        report.addInputs();
        report.addDrawings(job);
        report.addResults();
        report.addNotes();
        report.addCharts(job);
        report.heading("Working");
        report.blocks.addAll(new WorkingFigure(report.result, report.result).blocks(WIDTH));
        report.addSources();
        WholeFile.write(file, report::writePages);
    }

    private void addTitle() {
        blocks.addAll(Block.paragraph(
                Text.plain(study.title().isBlank() ? study.model().title() : study.title())
                        .bold(),
                23,
                WIDTH));
        blocks.addAll(Block.paragraph(
                Text.plain("Calculation report · " + study.model().title() + " · "
                        + LocalDate.now(ZoneId.systemDefault())),
                Canvas.TEXT,
                WIDTH));
        study.notes().lines().forEach(line -> blocks.addAll(Block.paragraph(Text.plain(line), Canvas.TEXT, WIDTH)));
        for (int i = 0; i < subject.sentences().size(); i++) {
            Text sentence = Text.prose(subject.sentences().get(i));
            blocks.addAll(
                    i == 0
                            ? Block.paragraph(sentence.bold(), 15, WIDTH)
                            : Block.paragraph(sentence, Canvas.TEXT, WIDTH));
        }
        String verdict = result.governing()
                .map(check -> "The design " + (result.status() == Status.PASS ? "passes" : "fails") + ": η = "
                        + Numbers.utilisation(result.utilisation().orElseThrow(), 3) + ", governed by "
                        + Display.inSentence(check.label()) + ".")
                .orElse(
                        result.status() == Status.INVALID
                                ? "The method does not apply to this design; see the notes."
                                : "This model gives values and makes no checks.");
        blocks.addAll(Block.paragraph(
                Text.prose(verdict + (result.breaksRule() ? " It breaks a detailing rule; see the notes." : ""))
                        .bold(),
                15,
                WIDTH));
    }

    /** What the verdict covers stands with it, on the first page. */
    private void addCoverage() {
        design.secondOpinion().ifPresent(second -> {
            Text sentence = Text.prose(Verdicts.of(second));
            blocks.addAll(
                    second.contradicts(result)
                            ? Block.paragraph(sentence.bold(), 15, WIDTH)
                            : Block.paragraph(sentence, Canvas.TEXT, WIDTH));
        });
        Migration.note(study).ifPresent(note -> blocks.addAll(Block.paragraph(Text.prose(note), Canvas.TEXT, WIDTH)));
        if (!result.unchecked().isEmpty()) {
            blocks.add(ReportRows.subheading("Assumed or not checked"));
            result.unchecked().forEach(sentence -> blocks.add(ReportRows.bullet(Text.prose(sentence), WIDTH)));
        }
    }

    private void addInputs() {
        heading("Inputs");
        for (Model.Group group : study.model().groupsWithLinks()) {
            List<Parameter> used =
                    group.parameters().stream().filter(design::uses).toList();
            if (!used.isEmpty()) {
                blocks.add(ReportRows.subheading(group.title()));
                blocks.addAll(ReportRows.pairs(
                        used.stream()
                                .map(parameter -> new ReportRows.Entry(
                                        Text.heading(parameter.label(), parameter.symbol(), ""),
                                        Text.prose(study.display().show(design, parameter))))
                                .toList(),
                        WIDTH));
            }
        }
        for (StrengthClass own : study.model().ownClasses()) {
            blocks.add(ReportRows.subheading(
                    "The user's own strength class " + own.name() + ", from no standard's table"));
            blocks.addAll(ReportRows.pairs(
                    OwnClasses.describe(own).entrySet().stream()
                            .map(entry ->
                                    new ReportRows.Entry(Text.plain(entry.getKey()), Text.plain(entry.getValue())))
                            .toList(),
                    WIDTH));
        }
    }

    private void addDrawings(Job job) {
        List<Drawing> drawings = study.model().drawings().stream()
                .filter(drawing -> design.uses(drawing)
                        && (!drawing.isDiagram()
                                || drawing.key().equals(study.views().drawing())))
                .toList();
        if (!drawings.isEmpty()) {
            heading(drawings.size() == 1 ? "Drawing" : "Drawings");
        }
        drawings.forEach(
                drawing -> addFigure(study.views().withDrawing(drawing.key()).showing(View.DRAWING), 0.315, job));
    }

    private void addResults() {
        if (!result.checks().isEmpty()) {
            heading("Checks");
            result.checks().entrySet().stream()
                    .sorted(Map.Entry.<Check, Double>comparingByValue().reversed())
                    .forEach(check -> blocks.add(ReportRows.check(check.getKey().label(), check.getValue(), WIDTH)));
            blocks.add(Block.space(0));
        }
        if (!result.values().isEmpty()) {
            heading("Values");
            blocks.addAll(ReportRows.pairs(
                    result.values().entrySet().stream()
                            .map(value -> new ReportRows.Entry(
                                    Text.heading(
                                            value.getKey().label(),
                                            value.getKey().symbol(),
                                            ""),
                                    Text.prose(study.display()
                                            .show(
                                                    value.getValue(),
                                                    value.getKey().unit()))))
                            .toList(),
                    WIDTH));
        }
    }

    private void addNotes() {
        if (!result.notes().isEmpty()) {
            heading("Notes");
        }
        result.notes()
                .forEach(note -> blocks.add(ReportRows.bullet(
                        Text.plain(note.breaksRule() ? "Rule broken. " : "")
                                .bold()
                                .plus(Text.prose(note.text())),
                        WIDTH)));
    }

    private void addSources() {
        heading("Sources");
        if (!study.model().source().isBlank()) {
            blocks.addAll(Block.paragraph(
                    Text.prose("The model follows: " + study.model().source()), Canvas.SMALL, WIDTH));
        }
        Bibliography.of(result).forEach(publication -> blocks.add(ReportRows.bullet(Text.plain(publication), WIDTH)));
        blocks.addAll(Block.paragraph(
                Text.plain(
                        "The standards are cited as theses, textbooks and other programs give them; their own texts were not at hand."),
                Canvas.SMALL,
                WIDTH));
    }

    /** The curves, the profile, the view in front, and any other view that the study has set up for itself. */
    private void addCharts(Job job) {
        heading("Charts");
        Views views = study.views();
        Views usual = Views.about(design);
        for (View view : View.values()) {
            boolean inFront = view == views.shown();
            boolean wanted = switch (view) {
                case CURVES -> true;
                case PROFILES -> inFront || !views.profile().isEmpty();
                case MAP -> inFront || !views.map().equals(usual.map());
                case SENSITIVITY -> inFront || !views.sensitivity().equals(usual.sensitivity());
                case OPTIMISE -> inFront || !views.search().equals(usual.search());
                case DRAWING, WORKING -> false;
            };
            if (wanted) {
                addFigure(views.showing(view), 0.46, job);
            }
        }
    }

    private void addFigure(Views views, double shareOfPage, Job job) {
        try {
            Figure figure = subject.search()
                    .filter(chart -> views.shown() == View.OPTIMISE)
                    .orElseGet(() -> Figures.of(study.with(views), job));
            double height = HEIGHT * shareOfPage;
            if (figure instanceof Captioned captioned && captioned.figure() instanceof SketchFigure sketch) {
                height = Math.min(height, WIDTH * sketch.aspect() + AROUND_A_DRAWING);
            }
            blocks.add(Block.figure(figure, WIDTH, height));
        } catch (InputException e) {
            blocks.add(ReportRows.bullet(Text.plain(views.shown().label() + " left out: " + e.reason()), WIDTH));
        }
    }

    private void heading(String title) {
        blocks.add(Block.heading(Text.plain(++sections + "  " + title), Text.EMPTY, HEADING, WIDTH));
    }

    private void writePages(OutputStream out) throws IOException {
        List<List<Block>> pages = pages();
        try (Pdf pdf = new Pdf(study.title())) {
            for (int i = 0; i < pages.size(); i++) {
                List<Block> page = pages.get(i);
                Text number = Text.plain("Page " + (i + 1) + " of " + pages.size());
                pdf.addPage(A4, Look.EXPORT, canvas -> paintPage(canvas, page, number));
            }
            pdf.save(out);
        }
    }

    private static void paintPage(Canvas canvas, List<Block> page, Text number) {
        double y = TOP;
        for (Block block : page) {
            block.ink().paint(canvas, LEFT, y);
            y += block.height();
        }
        double foot = TOP + HEIGHT + 30;
        canvas.line(LEFT, foot - 12, LEFT + WIDTH, foot - 12, canvas.palette().grid(), 0.8);
        canvas.text(
                Text.plain("Lamella " + Assets.version() + ". These results need the review of a qualified engineer."),
                LEFT,
                foot,
                Canvas.FINE,
                canvas.palette().muted(),
                Canvas.LEFT);
        canvas.text(number, LEFT + WIDTH, foot, Canvas.FINE, canvas.palette().muted(), Canvas.RIGHT);
    }

    private List<List<Block>> pages() {
        List<List<Block>> pages = new ArrayList<>();
        int start = 0;
        double used = 0;
        for (int i = 0; i < blocks.size(); i++) {
            double needed = blocks.get(i).height();
            for (int next = i; next + 1 < blocks.size() && blocks.get(next).keepWithNext(); next++) {
                needed += blocks.get(next + 1).height();
            }
            if (i > start && used + needed > HEIGHT) {
                pages.add(blocks.subList(start, i));
                start = i;
                used = 0;
            }
            used += blocks.get(i).height();
        }
        pages.add(blocks.subList(start, blocks.size()));
        return pages;
    }
}
