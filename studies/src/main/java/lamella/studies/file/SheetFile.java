package lamella.studies.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Enclosures;
import lamella.engine.model.Model;
import lamella.studies.importer.Opening;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;

/** Opens and saves users' sheets. */
public final class SheetFile {
    private SheetFile() {}

    /** The model of a sheet's file, in any encoding that a study may have. */
    public static Model read(Path file) {
        return Calc.read(key(file.toString()), text(file), Catalogue::model).model(file.toString());
    }

    /** The sheet at a path that ends in .calc, and otherwise the built-in model of that name. */
    public static Model model(String nameOrPath) {
        return isSheet(nameOrPath) ? read(Path.of(nameOrPath)) : Catalogue.model(nameOrPath);
    }

    @Internal
    public static boolean isSheet(String nameOrPath) {
        return nameOrPath.toLowerCase(Locale.ROOT).endsWith(Calc.ENDING);
    }

    /** A study of the file. One with faults opens too, as a draft to be mended. */
    @Internal
    public static Study open(Path file) {
        return Sheets.start(key(file.toString()), text(file));
    }

    @Internal
    public static void save(Study study, Path file) {
        byte[] bytes = Enclosures.of(Sheets.text(study))
                .beside(name -> sibling(file, name))
                .text()
                .getBytes(StandardCharsets.UTF_8);
        WholeFile.write(file, out -> out.write(bytes));
    }

    /** A model's key is its file's name, without the folder, which another machine does not have. */
    static String key(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return (isSheet(name) ? name.substring(0, name.length() - Calc.ENDING.length()) : name) + Calc.ENDING;
    }

    /** With the sheets that are its parts. */
    private static String text(Path file) {
        return Enclosures.of(contents(file))
                .completed(name -> sibling(file, name))
                .text();
    }

    private static Optional<String> sibling(Path file, String name) {
        try {
            return Optional.of(name)
                    .filter(plain -> !plain.matches(".*[/\\\\:].*"))
                    .map(file::resolveSibling)
                    .filter(Files::isRegularFile)
                    .map(SheetFile::contents);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The text of any small file, however it is encoded. */
    @Internal
    public static String contents(Path file) {
        return Opening.guarded(file, () -> StudyFile.contents(file, Ceiling.SHEET_BYTES))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
