package lamella.studies.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

/** Exports a study's figures into a folder. */
public final class Bundle {
    /** The files written, and for each figure that the settings rule out, why. */
    public record Written(List<Path> files, List<String> skipped) {}

    public static final List<Format> USUAL_FORMATS = List.of(Format.SVG, Format.PDF, Format.PNG, Format.CSV);

    private static final int LONGEST_NAME = 80;

    private Bundle() {}

    /** The view in front as NAME.svg and so on; with {@code all}, every figure as NAME-map.svg and so on beside it. */
    public static Written write(
            Study study, String name, Path folder, List<Format> formats, Export export, boolean all, Job job) {
        return write(study, name, folder, formats, export, all, job, List.of());
    }

    /** Writes nothing if any of the files would be one of {@code inputs}. */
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
        List<Figures.Named> others = all ? Figures.all(study, job) : List.of();
        Stream.concat(Stream.of(""), others.stream().map(named -> "-" + named.name()))
                .forEach(suffix -> formats.forEach(format ->
                        WholeFile.requireApart(folder.resolve(fileName(name) + suffix + "." + format.key()), inputs)));
        List<Path> files = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        BiConsumer<String, Figure> writer = (stem, figure) -> {
            WholeFile.createFolder(folder);
            for (Format format : formats) {
                job.advance(0);
                files.add(folder.resolve(stem + "." + format.key()));
                export.write(figure, study, files.get(files.size() - 1));
            }
        };
        writer.accept(fileName(name), Figures.of(study, job));
        for (Figures.Named named : others) {
            Figure figure;
            try {
                figure = named.figure().get();
            } catch (InputException e) {
                skipped.add(named.name() + ": " + e.reason());
                continue;
            }
            writer.accept(fileName(name) + "-" + named.name(), figure);
        }
        return new Written(List.copyOf(files), List.copyOf(skipped));
    }

    /** Any text as a harmless file name on every system. */
    public static String fileName(String text) {
        String name = text.replaceAll("[\\p{C}\\\\/:*?\"<>|]+", "-").replaceAll("^[-. ]+|[-. ]+$", "");
        name = name.substring(
                0, name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
        return name.isEmpty() ? "study" : name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? name + "-study" : name;
    }
}
