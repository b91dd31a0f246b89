package lamella.studies.file;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.figure.Assets;
import lamella.studies.importer.Opening;
import lamella.studies.study.Study;

/** The built-in studies: ordinary study files that ship inside the program. */
public final class Examples {
    /** A line of the index, which lists the studies without opening them all. */
    public record Example(String name, String title) {
        public Study open() {
            return StudyFile.parse(Assets.text("studies/" + name + ".yaml"), name);
        }
    }

    private Examples() {}

    /** The studies under their chapters' titles. Each line of the list gives a title and the starts of its studies' names. */
    @Internal
    public static Map<String, List<Example>> chapters() {
        List<Example> left = new ArrayList<>(all());
        Map<String, List<Example>> chapters = new LinkedHashMap<>();
        Assets.text("studies/chapters.txt")
                .lines()
                .map(line -> line.split(" \\| ", 2))
                .forEach(chapter -> {
                    List<Example> own = left.stream()
                            .filter(study ->
                                    Stream.of(chapter[1].split(" ", -1)).anyMatch(study.name::startsWith))
                            .toList();
                    chapters.put(chapter[0], own);
                    left.removeAll(own);
                });
        chapters.put("More", left);
        chapters.values().removeIf(List::isEmpty);
        return chapters;
    }

    /** What a person may have come to do, each with the keys of its models and the names of its studies, in their order. */
    @Internal
    public static Map<String, List<String>> purposes() {
        Map<String, List<String>> purposes = new LinkedHashMap<>();
        Assets.text("studies/gallery.txt")
                .lines()
                .map(line -> line.split(" \\| ", 2))
                .forEach(line -> purposes.put(line[0], List.of(line[1].split(" ", -1))));
        return purposes;
    }

    /** In the order of the index. */
    public static List<Example> all() {
        return Assets.text("studies/index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split("\\s+", 2))
                .map(parts -> new Example(parts[0], parts[1]))
                .toList();
    }

    /** A study file or a sheet if there is one of that name, and otherwise a built-in study. */
    public static Study open(String fileOrName) {
        if (SheetFile.isSheet(fileOrName)) {
            return Study.of(SheetFile.read(Path.of(fileOrName)).defaults());
        } else if (isFile(fileOrName)) {
            return StudyFile.read(Path.of(fileOrName));
        }
        return Spelling.find(fileOrName, all(), Example::name)
                .orElseThrow(() -> InputException.of(
                        "{0} is neither a file nor a built-in study{1}",
                        InputException.quote(fileOrName),
                        Spelling.guess(
                                        fileOrName,
                                        all().stream().map(Example::name).toList())
                                .orElse(Message.of("; `lamella examples` lists them"))))
                .open();
    }

    /** Whether this names a built-in model or a sheet, or else nothing at all. A model goes before a file of its name. */
    @Internal
    public static boolean isModel(String name) {
        if (SheetFile.isSheet(name)
                || !(isFile(name) || Spelling.find(name, all(), Example::name).isPresent())) {
            return true;
        }
        return Spelling.find(name, Catalogue.models(), Model::key).isPresent();
    }

    /** A new study of a model or a sheet, or a saved or built-in study. */
    @Internal
    public static Study ofModelOrStudy(String name) {
        return isModel(name) ? Study.of(SheetFile.model(name).defaults()) : open(name);
    }

    /** Whether {@link #open} takes this for a file. */
    public static boolean isFile(String fileOrName) {
        return new File(fileOrName).isFile() || fileOrName.matches("(?i).*([/\\\\].*|\\.ya?ml|\\.calc)");
    }

    /** The name that a study's exported files take. */
    public static String stem(String fileOrName) {
        return Opening.stem(fileOrName);
    }
}
