package lamella.studies.document;

import java.util.List;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/**
 * A whole document, in its language.
 *
 * @param header the running header's left and right
 * @param footer stands on every page, beside its number
 */
public record Document(
        String title, String author, List<String> header, String footer, List<Part> parts, Translator translator) {
    public Document {
        parts = parts.stream().map(part -> part.in(translator)).toList();
    }

    /** The header's left and right, each cut short where the two would not fit on a line of this width. */
    public List<Text> headerWithin(double width) {
        Text right = line(header.get(1), width / 3);
        return List.of(line(header.get(0), width - right.width(Canvas.FINE) - 20), right);
    }

    private static Text line(String words, double width) {
        Text line = Text.plain(words);
        int letters = Math.min(words.codePointCount(0, words.length()), (int) width);
        while (line.width(Canvas.FINE) > width) {
            line = Text.plain(words.substring(0, words.offsetByCodePoints(0, --letters)) + "…");
        }
        return line;
    }

    /** The numbered sections, in order. */
    public List<Part.Heading> sections() {
        return parts.stream()
                .filter(part -> part instanceof Part.Heading heading && heading.level() == 1)
                .map(Part.Heading.class::cast)
                .toList();
    }

    public List<Part.Picture> pictures() {
        return parts.stream()
                .filter(Part.Picture.class::isInstance)
                .map(Part.Picture.class::cast)
                .toList();
    }
}
