package lamella.studies.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Stock;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.figure.Span;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.multipdf.PDFMergerUtility;

/**
 * A lesson's handout for each student of a class, each with their own numbers, and the teacher's key.
 *
 * @param ranges what the numbers are drawn from
 */
@Internal
public record ClassSet(Study lesson, List<Variation> ranges, List<Student> students) {
    /** {@code solutions} has, for each step, the design that solves its task. */
    public record Student(String name, Study study, List<Optional<Design>> solutions) {}

    private static final Quantity COUNT =
            Quantity.of("students", "", "", Unit.NONE).atLeast(1).atMost(500).whole();
    private static final int MOST_DRAWS = 60;

    /** A continuous range is drawn from in about so many round steps. */
    private static final int STEPS = 30;

    private static final double USUAL_SPREAD = 0.1;

    /** A number of students, or their names with commas, semicolons or line ends between them. */
    public static List<String> names(String typed) {
        if (typed.strip().matches("[-+]?[\\d.]*")) {
            return IntStream.rangeClosed(1, (int) COUNT.read(typed, Notation.UNKNOWN))
                    .mapToObj(String::valueOf)
                    .toList();
        }
        // On lines of their own, names may hold a comma, as in "Novak, Ana".
        List<String> names = Stream.of(typed.strip().split(typed.contains("\n") ? "\\R" : "[,;]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        COUNT.validate(names.size());
        names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(Message.of(
                            "students: {0} is listed twice; tell the two apart",
                            Message.verbatim(InputException.quote(name))));
                });
        return names;
    }

    /** The teacher's own; or else 10 % either side of up to three numbers that no task moves and no step sets. */
    public static List<Variation> ranges(Study study) {
        Design design = study.design();
        Predicate<Quantity> isGiven = number -> number.sliderFrom() < number.sliderTo()
                && design.uses(number)
                && design.get(number) > 0
                && !number.isWhole()
                && number.stock().equals(Stock.ANY)
                && IntStream.range(0, study.lesson().size())
                        .allMatch(i -> study.lesson().get(i).design().get(number) == design.get(number)
                                && (study.lesson().get(i).task().isBlank()
                                        || !Lessons.sliders(study, i).contains(number.key())));
        return !study.get(Lessons.RANGES).isEmpty()
                ? study.get(Lessons.RANGES)
                : design.model().parameters().stream()
                        .flatMap(one -> one instanceof Quantity number && isGiven.test(number)
                                ? Stream.of(number)
                                : Stream.empty())
                        .sorted(Comparator.comparing(number -> !number.key().endsWith("load")))
                        .limit(3)
                        .map(number -> Variation.around(number, USUAL_SPREAD))
                        .toList();
    }

    /** The same seed gives a name the same numbers, unless an earlier student has just those. */
    public static ClassSet of(Study study, List<String> names, long seed, Job job) {
        Handout.requireLesson(study);
        Study lesson = Lessons.start(study);
        List<Variation> ranges = ranges(lesson).stream()
                .map(range -> round(range.resolved(lesson.design())))
                .toList();
        Usage.require(List.of(lesson.design()), ranges, List.of());
        double sets = ranges.stream().mapToDouble(Variation::count).reduce(1, (a, b) -> a * b);
        if (ranges.isEmpty() || sets < names.size()) {
            throw new InputException(Message.of(
                    "vary: the ranges give {0} sets of numbers, and there are {1} students; widen them, or add one",
                    ranges.isEmpty() ? 0 : (long) sets, names.size()));
        }
        Set<Design> drawn = new HashSet<>();
        List<Student> students = new ArrayList<>();
        job.expect(2L * names.size());
        for (String name : names) {
            SplittableRandom random = new SplittableRandom(seed * 1_000_003 + name.hashCode());
            students.add(
                    Stream.generate(() -> draw(lesson.design(), ranges, random))
                            .limit(100L * MOST_DRAWS)
                            .filter(drawn::add)
                            .limit(MOST_DRAWS)
                            .flatMap(design -> fair(name, lesson, Lessons.redesigned(lesson, design), job).stream())
                            .findFirst()
                            .orElseThrow(
                                    () -> new InputException(
                                            Message.of(
                                                    "vary: too few numbers in these ranges leave every task a solution and every step its verdict; move them closer to the lesson's own, or add one"))));
            job.advance(1);
        }
        return new ClassSet(lesson, ranges, students);
    }

    private static Variation round(Variation range) {
        if (range.count() > 0 || !(range.parameter() instanceof Quantity number)) {
            return range;
        }
        double step = Scene.roundStep(number, new Span(range.from(), range.to()), STEPS);
        return Variation.stepped(
                number,
                Numbers.tidy(Math.ceil(range.from() / step - 1e-9) * step, Math.abs(range.from()) + step),
                range.to(),
                step);
    }

    private static Design draw(Design lesson, List<Variation> ranges, SplittableRandom random) {
        Design design = lesson;
        for (Variation range : ranges) {
            design = design.with(range.parameter(), range.pick(random.nextDouble()));
        }
        return design;
    }

    /** A lesson's words are not computed, so each step must keep its verdict, as well as its quotes and its solution. */
    private static Optional<Student> fair(String name, Study lesson, Study own, Job job) {
        List<Optional<Design>> solutions = new ArrayList<>();
        for (int i = 0; i < own.lesson().size(); i++) {
            job.advance(0);
            LessonStep step = own.lesson().get(i);
            LessonStep usual = lesson.lesson().get(i);
            if (step.design().evaluate().status() != usual.design().evaluate().status()
                    || Lessons.problems(step).size() > Lessons.problems(usual).size()) {
                return Optional.empty();
            }
            solutions.add(Solution.of(own, i));
            if (!step.task().isBlank() && solutions.get(i).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Student(name, own, solutions));
    }

    /** NAME-01-Ana.pdf and so on, NAME-key.xlsx, and of PDFs also all in one as {@code file}, to print. */
    public List<Path> write(boolean answers, Path file, Job job, List<Path> inputs) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.'));
        String ending = name.substring(stem.length());
        List<Path> each = IntStream.range(0, students.size())
                .mapToObj(i -> file.resolveSibling(String.format(
                        Locale.ROOT,
                        "%s-%02d%s%s",
                        stem,
                        i + 1,
                        isNumbered(i) ? "" : "-" + Bundle.fileName(students.get(i).name),
                        ending)))
                .toList();
        Path key = file.resolveSibling(stem + "-key.xlsx");
        Stream.concat(each.stream(), Stream.of(key)).forEach(one -> {
            WholeFile.requireApart(one, inputs);
            WholeFile.requireWritable(one);
        });
        List<Path> written = new ArrayList<>();
        for (int i = 0; i < students.size(); i++) {
            Student student = students.get(i);
            Message numbers = Message.join(
                    "; ",
                    ranges.stream()
                            .map(Variation::parameter)
                            .map(one -> Message.of(
                                    "{0}: {1}",
                                    Display.inSentence(one.label()),
                                    lesson.display().told(student.study.design(), one)))
                            .toList());
            Message whose = isNumbered(i) ? Message.of("Set {0}", student.name) : Message.verbatim(student.name);
            written.addAll(Report.write(
                    Handout.document(
                            student.study, answers, Message.of("{0}. Your own numbers: {1}.", whose, numbers), job),
                    each.get(i),
                    inputs));
            job.advance(1);
        }
        if (ending.equalsIgnoreCase(".pdf")) {
            WholeFile.write(file, out -> {
                PDFMergerUtility all = new PDFMergerUtility();
                for (Path one : each) {
                    all.addSource(one.toFile());
                }
                all.setDestinationStream(out);
                all.mergeDocuments(IOUtils.createMemoryOnlyStreamCache());
            });
            written.add(0, file);
        }
        Export.USUAL.write(key(), lesson, key);
        written.add(key);
        return written;
    }

    private boolean isNumbered(int student) {
        return students.get(student).name.equals(String.valueOf(student + 1));
    }

    /** A row for each student: their numbers, and for each step a design that solves its task, and its answer in words. */
    public Table key() {
        Map<String, Function<Student, Cell>> columns = new LinkedHashMap<>();
        columns.put("student", student -> Cell.of(student.name));
        ranges.stream()
                .map(Variation::parameter)
                .forEach(one -> columns.put(
                        Table.heading(one),
                        student -> Cell.of(one, student.study.design().get(one))));
        IntStream.range(0, lesson.lesson().size()).forEach(i -> {
            String step = "step " + (i + 1) + ": ";
            for (String slider :
                    lesson.lesson().get(i).task().isBlank() ? List.<String>of() : Lessons.sliders(lesson, i)) {
                if (lesson.model().parameter(slider) instanceof Scalar one) {
                    columns.put(
                            step + Table.heading(one),
                            student -> Cell.of(
                                    one, student.solutions.get(i).orElseThrow().get(one)));
                }
            }
            if (!lesson.lesson().get(i).answer().isBlank()) {
                columns.put(step + "answer", student -> {
                    LessonStep own = student.study.lesson().get(i);
                    return Cell.of(Lessons.words(own.answer(), own, lesson.display(), Translation.of(lesson))
                            .toString());
                });
            }
        });
        return Table.of(
                List.copyOf(columns.keySet()),
                students.stream()
                        .map(student -> columns.values().stream()
                                .map(cell -> cell.apply(student))
                                .toList())
                        .toList());
    }
}
