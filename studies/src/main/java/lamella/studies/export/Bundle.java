package lamella.studies.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.study.Chapter;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/** Exports a study's figures into a folder. */
public final class Bundle {
    /** The files written, and for each figure that the settings rule out, why. */
    public record Written(
            List<Path> files,
            List<String> skipped,
            @Internal List<Message> omissions) {
        @Internal
        public Written {}

        public Written(List<Path> files, List<String> skipped) {
            this(files, skipped, skipped.stream().map(Message::verbatim).toList());
        }
    }

    public static final List<Format> USUAL_FORMATS = List.of(Format.SVG, Format.PDF, Format.PNG, Format.CSV);

    private static final int LONGEST_NAME = 80;

    private Bundle() {}

    /** A figure to write, under the stem of its files. */
    private record Item(String stem, Study study, Figure figure) {}

    /**
     * The view in front as NAME.svg and so on, and the study's named figures under their names; with {@code all}, every
     * view as NAME-map.svg and so on beside them. Captions go into NAME-captions.txt, where a figure has or needs one.
     */
    public static Written write(
            Study study, String name, Path folder, List<Format> formats, Export export, boolean all, Job job) {
        return write(study, name, folder, formats, export, all, job, List.of());
    }

    /** Writes nothing if any of the files would be one of {@code inputs}. Of a study with a figure open, only that is written. */
    @Internal
    public static Written write(
            Study study,
            String name,
            Path folder,
            List<Format> formats,
            Export export,
            boolean all,
            Job job,
            List<Path> inputs) {
        Sheets.requireSound(study);
        String stem = fileName(name);
        List<Message> skipped = new ArrayList<>();
        List<Item> chapter = new ArrayList<>();
        List<String> names = Chapter.opened(study) < 0 ? Chapter.names(study) : List.of();
        for (int i = 0; i < names.size(); i++) {
            Study shown = Chapter.open(study, i);
            try {
                chapter.add(new Item(fileName(names.get(i)), shown, Figures.waiting(shown, job)));
            } catch (InputException e) {
                throw e.at(Message.quoting("figure {0}", InputException.quote(names.get(i))));
            }
        }
        List<Item> items = new ArrayList<>(chapter);
        if (items.stream().noneMatch(item -> item.stem.equalsIgnoreCase(stem))) {
            items.add(0, new Item(stem, study, Figures.of(study, job)));
        }
        for (Figures.Named named : all ? Figures.all(study, job) : List.<Figures.Named>of()) {
            try {
                items.add(new Item(
                        stem + "-" + named.name(), study, named.figure().get()));
            } catch (InputException e) {
                skipped.add(e.at(named.name()).message());
            }
        }
        String captions = items.stream()
                .filter(item ->
                        chapter.contains(item) || Chapter.opened(study) >= 0 || export.needsCaption(item.figure))
                .map(item -> item.stem + "\n" + Translation.title(item.study) + "\n"
                        + export.caption(item.study, item.figure) + "\n")
                .collect(Collectors.joining("\n"));
        Path captionFile = folder.resolve(stem + "-captions.txt");
        List<Path> files = new ArrayList<>();
        items.forEach(item -> formats.forEach(
                format -> files.addAll(export.files(item.figure, folder.resolve(item.stem + "." + format.key())))));
        files.addAll(captions.isEmpty() ? List.of() : List.of(captionFile));
        Set<String> seen = new HashSet<>();
        for (Path file : files) {
            WholeFile.requireApart(file, inputs);
            if (!seen.add(file.toString().toLowerCase(Locale.ROOT))
                    && formats.size() == Set.copyOf(formats).size()) {
                throw InputException.of("two figures would both be written to {0}; rename one", file);
            }
        }
        WholeFile.createFolder(folder);
        for (Item item : items) {
            for (Format format : formats) {
                job.advance(0);
                export.write(item.figure, item.study, folder.resolve(item.stem + "." + format.key()));
            }
        }
        if (!captions.isEmpty()) {
            WholeFile.write(captionFile, out -> out.write(captions.getBytes(StandardCharsets.UTF_8)));
        }
        return new Written(
                List.copyOf(files), skipped.stream().map(Message::english).toList(), List.copyOf(skipped));
    }

    /** Any text as a harmless file name on every system. */
    public static String fileName(String text) {
        String name = text.replaceAll("[\\p{C}\\\\/:*?\"<>|]+", "-").replaceAll("^[-. ]+|[-. ]+$", "");
        name = name.substring(
                0, name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
        return name.isEmpty() ? "study" : WholeFile.isReserved(name) ? name.replaceFirst("^\\w+", "$0-study") : name;
    }
}
