package lamella.studies.view;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;

/** Paints figures as the window does. */
final class Painting {
    private Painting() {}

    /** How many pixels are not paper. */
    static long inked(Figure figure, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        new Canvas(image.createGraphics(), new Look(Palette.LIGHT, false, Framing.AUTOMATIC, ""))
                .paint(figure, width, height);
        return Arrays.stream(image.getRGB(0, 0, width, height, null, 0, width))
                .filter(rgb -> rgb != Color.WHITE.getRGB())
                .count();
    }

    static Figure bare(Figure figure) {
        return figure instanceof Captioned captioned ? captioned.figure() : figure;
    }
}
