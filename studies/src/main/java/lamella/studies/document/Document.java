package lamella.studies.document;

import java.util.List;

/**
 * A whole document.
 *
 * @param header the running header's left and right
 * @param footer stands on every page, beside its number
 */
public record Document(String title, String author, List<String> header, String footer, List<Part> parts) {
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
