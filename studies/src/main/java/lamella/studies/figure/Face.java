package lamella.studies.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lamella.engine.quantity.InputException;

/** The faces of Inter, which ships with the program so that a figure is the same on every machine. */
public enum Face {
    REGULAR("Inter-Regular.ttf"),
    ITALIC("Inter-Italic.ttf"),
    BOLD("Inter-Bold.ttf");

    private record Sized(Face face, double size) {}

    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Map<Face, Font> LOADED = new ConcurrentHashMap<>();
    private static final Map<Sized, Font> SIZED = new ConcurrentHashMap<>();

    private final String file;

    Face(String file) {
        this.file = file;
    }

    public InputStream open() {
        return Assets.open("fonts/" + file);
    }

    public Font font(double size) {
        return SIZED.computeIfAbsent(
                new Sized(this, size),
                key -> LOADED.computeIfAbsent(this, Face::load).deriveFont((float) size));
    }

    /** This face, or the system's where it lacks a letter of the text. */
    Font fontFor(String text, double size) {
        Font font = font(size);
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, this == BOLD ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) size);
    }

    private Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException e) {
            throw InputException.of(
                    "cannot unpack the font into {0}; that folder must be writable and have room",
                    System.getProperty("java.io.tmpdir"));
        } catch (FontFormatException e) {
            throw new IllegalStateException("cannot load the font " + file, e);
        }
    }
}
