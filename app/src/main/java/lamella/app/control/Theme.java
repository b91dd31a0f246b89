package lamella.app.control;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import com.sun.javafx.css.StyleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Application;
import javafx.css.CompoundSelector;
import javafx.css.Selector;
import javafx.css.SimpleSelector;
import javafx.css.Stylesheet;

/**
 * AtlantaFX's Primer theme, without its rules for controls that Lamella does not have. JavaFX tries every rule on each new
 * kind of node, which with the whole theme is a tenth of the start.
 */
final class Theme {
    /** Whoever adds such a control to the window takes its style class from here. */
    private static final Set<String> UNUSED = Set.of(
            ("split-menu-button tree-table-view tree-view tree-cell notification spinner date-picker date-picker-popup calendar "
                            + "chart tool-bar choice-box message card pagination "
                            + "toggle-switch ikonli-font-icon font-icon custom-text-field caption-menu-item popover "
                            + "ring-progress-indicator tile-base html-editor modal-box bb-code breadcrumbs accordion "
                            + "default-color0 default-color1 default-color2 default-color3 default-color4 default-color5 "
                            + "default-color6 default-color7 success danger large small rounded button-outlined button-circle "
                            + "button-icon floating classic edge-to-edge alt-icon interactive")
                    .split(" ", -1));

    private static final Map<Boolean, Stylesheet> READ = new ConcurrentHashMap<>();

    private Theme() {}

    static Stylesheet of(boolean dark) {
        return READ.computeIfAbsent(dark, Theme::read);
    }

    static void apply(boolean dark) {
        // An empty sheet keeps JavaFX from loading its own. It has no public way to take one that is already read.
        Application.setUserAgentStylesheet("data:text/css,.none{}");
        StyleManager.getInstance().setDefaultUserAgentStylesheet(of(dark));
    }

    private static Stylesheet read(boolean dark) {
        String file = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        try {
            Stylesheet theme = Stylesheet.loadBinary(PrimerLight.class.getResource(file));
            theme.getRules().forEach(rule -> rule.getSelectors().removeIf(Theme::isUnused));
            return theme;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isUnused(Selector selector) {
        return selector instanceof CompoundSelector compound
                ? compound.getSelectors().stream().anyMatch(Theme::isUnused)
                : !Collections.disjoint(UNUSED, ((SimpleSelector) selector).getStyleClasses());
    }
}
