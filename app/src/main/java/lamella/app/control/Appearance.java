package lamella.app.control;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Face;
import lamella.studies.figure.Palette;

/** The theme and the size of type, for every part of the window and its dialogs. */
public final class Appearance {
    private static final double PRESENTATION_SCALE = 1.45;
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();

    public Appearance(boolean startDark) {
        for (Face face : Face.values()) {
            try (InputStream in = face.open()) {
                Font.loadFont(in, Canvas.TEXT);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        dark.set(startDark);
        dark.addListener((property, was, is) -> applyTheme(is));
        applyTheme(startDark);
    }

    private static void applyTheme(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Large type, and only the chosen sliders. */
    public BooleanProperty presenting() {
        return presenting;
    }

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    public static Color paper(boolean inTheDark) {
        java.awt.Color paper = (inTheDark ? Palette.DARK : Palette.LIGHT).paper();
        return Color.rgb(paper.getRed(), paper.getGreen(), paper.getBlue());
    }

    public double scale() {
        return presenting.get() ? PRESENTATION_SCALE : 1;
    }

    public void onChange(Runnable listener) {
        dark.addListener((property, was, is) -> listener.run());
        presenting.addListener((property, was, is) -> listener.run());
    }

    /** Styles the window, which then follows presentation mode. */
    public void styleWindow(Scene scene, Parent root) {
        scene.fillProperty().bind(dark.map(Appearance::paper));
        style(root);
        presenting.addListener((property, was, is) -> root.pseudoClassStateChanged(PRESENTING, is));
    }

    public static void style(Parent root) {
        root.getStylesheets()
                .add(Objects.requireNonNull(Appearance.class.getResource("lamella.css"))
                        .toExternalForm());
    }
}
