package lamella.studies.figure;

import org.jspecify.annotations.Nullable;

/** The parts of a chart's axes that are in view, in the units shown. Where one is null the chart chooses. */
public record Framing(@Nullable Span x, @Nullable Span y) {
    public static final Framing AUTOMATIC = new Framing(null, null);
}
