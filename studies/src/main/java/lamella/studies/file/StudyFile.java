package lamella.studies.file;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.InputException;
import lamella.studies.importer.Encodings;
import lamella.studies.importer.Opening;
import lamella.studies.study.Chapter;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;
import lamella.studies.yaml.Entry;

/** Opens and saves studies. */
public final class StudyFile {
    /** The format that this release writes, and the newest that it reads. */
    static final int FORMAT = 3;

    private StudyFile() {}

    public static Study read(Path file) {
        return parse(Opening.guarded(file, () -> contents(file, Ceiling.STUDY_BYTES)), file.toString());
    }

    /** Reads a study from its text; {@code name} stands for the file in messages, and a sheet that it names lies beside that. */
    public static Study parse(String text, String name) {
        Study study = StudyReader.read(text, name);
        // A draft may have been mended by hand, or be sound in this release.
        return study.get(Sheets.DRAFT)
                .map(draft -> SheetEdits.edit(study, draft))
                .orElse(study);
    }

    /** The text of a study's file. It lists every setting, so that no later change of defaults can change its results. */
    public static String text(Study study) {
        return StudyWriter.write(study, Chapter.closed(study).model().ownClasses());
    }

    public static void save(Study study, Path file) {
        String text = text(study);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Ceiling.STUDY_BYTES.require(bytes.length); // a file that could not be opened again is no save
        YamlTree.parse(text, file.toString());
        WholeFile.write(file, out -> out.write(bytes));
    }

    /** The study with other strength classes of the user's. Everything in it finds its grade again by name. */
    public static Study withOwnClasses(Study study, List<StrengthClass> classes) {
        OwnClasses.requireDistinct(classes);
        try {
            return Chapter.open(StudyReader.read(StudyWriter.write(study, classes), "study"), Chapter.opened(study));
        } catch (InputException e) {
            throw InputException.of(
                    "the study still uses a class that would be gone: {0}",
                    e.message().template().equals(Entry.PLACED)
                            ? e.message().arguments().get(2)
                            : e.message());
        }
    }

    static String contents(Path file, Ceiling bytes) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Files.exists(file) ? new IOException("it is not a file") : new NoSuchFileException(file.toString());
        }
        bytes.require((double) Files.size(file));
        try (Reader reader = Encodings.open(file, Encodings.detect(file))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }
}
