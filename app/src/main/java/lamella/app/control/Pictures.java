package lamella.app.control;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Brings an exported picture into the window. Safe on any thread. */
public final class Pictures {
    private Pictures() {}

    public static Image of(BufferedImage source) {
        int width = source.getWidth();
        int height = source.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        source.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }
}
