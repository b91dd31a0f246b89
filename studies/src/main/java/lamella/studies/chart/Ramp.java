package lamella.studies.chart;

import java.awt.Color;
import java.util.List;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Span;

/** Colours for the size of a figure. A utilisation runs from blue through pale at 1 to orange; a value from pale to deep. */
final class Ramp {
    private static final int STEPS = 256;
    private static final List<Integer> DIVERGING = List.of(0x3C7FB8, 0x9CC6E2, 0xF6F4EE, 0xF5B07A, 0xD2642A);
    private static final List<Integer> SEQUENTIAL = List.of(0xFBF8D4, 0xC3E6B4, 0x7CCABB, 0x4AA3C4, 0x4577B8);
    private static final List<Integer> GREYS = List.of(0xFFFFFF, 0x808080);

    final Span span;
    private final int[] colours = new int[STEPS];

    Ramp(Span span, boolean utilisation, Palette palette) {
        this.span = span;
        List<Integer> stops = palette == Palette.GREY ? GREYS : utilisation ? DIVERGING : SEQUENTIAL;
        for (int i = 0; i < STEPS; i++) {
            double along = (double) i / STEPS * (stops.size() - 1);
            colours[i] = Palette.mix(
                            new Color(stops.get((int) along)), new Color(stops.get((int) along + 1)), along % 1)
                    .getRGB();
        }
    }

    int rgb(double value) {
        return colours[Math.max(0, Math.min(STEPS - 1, (int) ((value - span.from()) / span.length() * STEPS)))];
    }
}
