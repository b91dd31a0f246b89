package lamella.studies.figure;

import java.awt.Color;
import lamella.engine.api.Internal;

/** The colours of a figure. Series take Okabe and Ito's colours, which stay apart for colour-blind readers. */
public enum Palette {
    LIGHT(
            0xFFFFFF, 0x1F2328, 0x59636E, 0xE3E7EB, 0x0969DA, 0xB3261E, 0xFFF1B8, 0x0072B2, 0xD55E00, 0x009E73,
            0xB8568F, 0xC98A00, 0x7A4510, 0x5B4B9E, 0x6B6B6B),
    DARK(
            0x0D1117, 0xE6EDF3, 0x9DA7B3, 0x262C36, 0x58A6FF, 0xFF8078, 0x54460F, 0x56B4E9, 0xFF9350, 0x2CC79B,
            0xE39AC2, 0xF0E442, 0xC9A27A, 0xC2A5FF, 0xB5B5B5),
    GREY(
            0xFFFFFF, 0x000000, 0x555555, 0xE2E2E2, 0x000000, 0x000000, 0xE8E8E8, 0x000000, 0x666666, 0x999999,
            0x333333, 0x808080, 0x4D4D4D, 0xAAAAAA, 0x1A1A1A);

    private final int paper;
    private final int ink;
    private final int muted;
    private final int grid;
    private final int accent;
    private final int alarm;
    private final int highlight;

    @SuppressWarnings("ImmutableEnumChecker") // never written after construction
    private final int[] series;

    Palette(int paper, int ink, int muted, int grid, int accent, int alarm, int highlight, int... series) {
        this.paper = paper;
        this.ink = ink;
        this.muted = muted;
        this.grid = grid;
        this.accent = accent;
        this.alarm = alarm;
        this.highlight = highlight;
        this.series = series;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color muted() {
        return new Color(muted);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color accent() {
        return new Color(accent);
    }

    public Color alarm() {
        return new Color(alarm);
    }

    public Color highlight() {
        return new Color(highlight);
    }

    /** Beyond the eighth, hues a golden angle apart at three depths, so that none comes twice. */
    public Color series(int index) {
        if (index < series.length || this == GREY) {
            return new Color(series[index % series.length]);
        }
        int step = index - series.length;
        return Color.getHSBColor(
                (float) (0.98 + 0.381966 * step),
                this == DARK ? 0.6f : 0.92f,
                (this == DARK ? 1 : 0.8f) - 0.16f * (step % 3));
    }

    /** An author's colour, as this palette can show it. */
    @Internal
    public Color own(Color colour) {
        return this == GREY
                ? grey(colour)
                : this == DARK ? mix(colour, ink(), grey(colour).getRed() < 60 ? 0.9 : 0.25) : colour;
    }

    /** The shade of a stretch in which a detailing rule is broken. */
    @Internal
    public Color caution() {
        return mix(paper(), highlight(), this == GREY ? 0.6 : 0.38);
    }

    /** The same along one curve, where it must be stronger to show. */
    @Internal
    public Color halo() {
        return this == LIGHT ? new Color(0xFFE58A) : highlight();
    }

    /** A colour thinned with the paper's: 0 is paper, 1 the colour. Opaque, so that every format draws it alike. */
    public Color tint(Color colour, double strength) {
        return mix(paper(), this == GREY ? grey(colour) : colour, strength);
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + (to.getRed() - from.getRed()) * share),
                (int) Math.round(from.getGreen() + (to.getGreen() - from.getGreen()) * share),
                (int) Math.round(from.getBlue() + (to.getBlue() - from.getBlue()) * share));
    }

    private static Color grey(Color colour) {
        int luma = (int) (0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue());
        return new Color(luma, luma, luma);
    }
}
