package lamella.studies.export;

import java.util.Locale;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Manner;
import lamella.studies.figure.Palette;
import org.jspecify.annotations.Nullable;

/**
 * The size and manner of an exported figure.
 *
 * @param width in mm, as is the height
 * @param type the size of the main text, in points
 * @param keepsType whether an author chose that, so that it does not shrink on a small page
 */
public record Page(
        double width,
        double height,
        double dpi,
        double type,
        Palette palette,
        @Internal boolean keepsType) {
    public enum Preset implements Option {
        THESIS("Thesis text width", 160, 110, 300, 8.5),
        COLUMN("Narrow column", 85, 90, 600, 6.5),
        PAGE("Full page, landscape", 257, 170, 300, 10.5),
        SLIDE("Slide, 16:9", 338.67, 190.5, 144, 17),
        GREYSCALE("Thesis, greyscale", 160, 110, 300, 8.5);

        private final String label;
        private final double width;
        private final double height;
        private final double dpi;
        private final double type;

        Preset(String label, double width, double height, double dpi, double type) {
            this.label = label;
            this.width = width;
            this.height = height;
            this.dpi = dpi;
            this.type = type;
        }

        @Override
        public String label() {
            return label;
        }

        public Page page() {
            return new Page(width, height, dpi, type, this == GREYSCALE ? Palette.GREY : Palette.LIGHT);
        }
    }

    private static final double SHORTEST = 10;
    private static final double TALL = 160;
    private static final double TEXT_HEIGHT = 230;
    private static final double LONGEST = 5000;
    private static final Quantity WIDTH =
            Quantity.of("width", "", "Width", Unit.MM).atLeast(SHORTEST).atMost(LONGEST);
    private static final Quantity HEIGHT =
            Quantity.of("height", "", "Height", Unit.MM).atLeast(SHORTEST).atMost(LONGEST);
    private static final Quantity DPI =
            Quantity.of("dpi", "", "Resolution", Unit.NONE).atLeast(10).atMost(4800);

    static final double MM_AN_INCH = 25.4;
    static final double POINTS_A_MM = 72 / MM_AN_INCH;

    /** On a page too small for its type, the type shrinks so that the figure still has this many units each way. */
    private static final double LEAST_UNITS = 380;

    public Page(double width, double height, double dpi, double type, Palette palette) {
        this(width, height, dpi, type, palette, false);
    }

    /** With the type that an author has given a figure, and with its size too if {@code sized}. */
    @Internal
    public Page in(Manner manner, boolean sized) {
        double across = sized && manner.width() > 0 ? manner.width() : width;
        return new Page(
                across,
                sized && manner.height() > 0 ? manner.height() : height * across / width,
                dpi,
                manner.font() > 0 ? manner.font() : type,
                palette,
                manner.font() > 0);
    }

    @Internal
    public Page {
        WIDTH.validate(width);
        HEIGHT.validate(height);
        DPI.validate(dpi);
    }

    /** Another size, each side as a length or in pixels ("1600px"); where a text is null this page's figure stays. */
    public Page resized(@Nullable String newWidth, @Nullable String newHeight, @Nullable String newDpi) {
        double resolution = newDpi == null ? dpi : DPI.read(newDpi, Notation.UNKNOWN);
        double across = newWidth == null ? width : side(WIDTH, newWidth, resolution);
        return new Page(
                across,
                newHeight == null ? height * across / width : side(HEIGHT, newHeight, resolution),
                resolution,
                type,
                palette);
    }

    /** The same page at the resolution that just fits this many pixels, for a preview. */
    public Page fitted(double across, double down) {
        return new Page(
                width, height, Math.max(10, MM_AN_INCH * Math.min(across / width, down / height)), type, palette);
    }

    public int pixelsWide() {
        return (int) Math.round(width / MM_AN_INCH * dpi);
    }

    public int pixelsHigh() {
        return (int) Math.round(height / MM_AN_INCH * dpi);
    }

    /** Millimetres to a unit of the canvas. */
    double unit() {
        return Math.min(
                type / Canvas.TEXT / POINTS_A_MM, keepsType ? Double.MAX_VALUE : Math.min(width, height) / LEAST_UNITS);
    }

    /** The page for a long text: as high as a printed one of this width, unless it is a large one already. */
    Page forText() {
        return height >= TALL
                ? this
                : new Page(width, Math.max(height, Math.min(TEXT_HEIGHT, 1.5 * width)), dpi, type, palette);
    }

    /** This page, made as long as a figure that needs its own height; with smaller type if no page is that long. */
    Page fitting(Figure figure) {
        // The type that a low page has shrunk grows back as the page gets longer.
        double unit = new Page(width, LONGEST, dpi, type, palette).unit();
        double needed = figure.height(width / unit).orElse(0) * unit;
        return needed > LONGEST
                ? new Page(width, height, dpi, 0.9 * type, palette).fitting(figure)
                : new Page(width, Math.max(height, needed), dpi, type, palette, keepsType);
    }

    private static double side(Quantity side, String text, double dpi) {
        String bare = text.strip().toLowerCase(Locale.ROOT);
        if (!bare.endsWith("px")) {
            return side.read(text, Notation.UNKNOWN);
        }
        return Quantity.of(side.key(), "", "", Unit.NONE)
                        .atLeast(Math.ceil(SHORTEST / MM_AN_INCH * dpi))
                        .atMost(Math.floor(LONGEST / MM_AN_INCH * dpi))
                        .whole()
                        .read(bare.substring(0, bare.length() - 2), Notation.UNKNOWN)
                / dpi
                * MM_AN_INCH;
    }
}
