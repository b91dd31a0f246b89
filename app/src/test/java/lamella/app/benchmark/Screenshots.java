package lamella.app.benchmark;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import lamella.engine.Catalogue;
import lamella.studies.file.Examples;
import lamella.studies.file.Starts;
import lamella.studies.study.Sheets;
import lamella.studies.study.View;

/** Takes the manual's screenshots; with a second argument, every view in both themes on a laptop instead. */
public final class Screenshots {
    private final Stand stand;
    private final Path folder;

    private Screenshots(Stand stand, Path folder) {
        this.stand = stand;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        Screenshots shots = new Screenshots(Stand.open(), Files.createDirectories(Path.of(arguments[0])));
        if (arguments.length > 1) {
            shots.everyView();
        } else {
            shots.manual();
        }
        System.exit(0);
    }

    private void manual() throws IOException {
        stand.resize(1366, 748);
        open("kristof-64");
        take("window");
        stand.run(stand.workbench::showGallery);
        take("gallery");
        stand.show("my-beam.calc", Sheets.start("my-beam.calc", Sheets.TEMPLATE));
        take("sheet");
        stand.show("truss", Starts.of(Catalogue.model("truss")));
        stand.run(() -> stand.session.editViews(
                views -> views.withDrawing("utilisation").showing(View.DRAWING)));
        take("structure");
        open("hall");
        take("hall");
        view(View.DESIGN_CHART);
        take("design-chart");
        open("roof-beam-lightest");
        take("optimise");
        click("apply-best");
        view(View.WORKING);
        take("working");
        view(View.MAP);
        take("map");
        open(Examples.all().stream()
                .map(Examples.Example::name)
                .filter(name -> name.startsWith("lesson"))
                .findFirst()
                .orElseThrow());
        take("lesson-question");
        click("lesson-next");
        stand.run(() -> {
            stand.workbench.context().appearance().dark().set(true);
            stand.workbench.context().appearance().presenting().set(true);
        });
        take("lesson-presented");
    }

    private void everyView() throws IOException {
        stand.resize(1366, 748);
        for (View view : View.values()) {
            // Each with a study that has something for it.
            open(
                    view == View.FIT
                            ? "medved-fitted-length"
                            : view == View.COMBINED
                                    ? "composites"
                                    : view == View.DESIGN_CHART ? "joist-span-table" : "roof-beam-lightest");
            view(view);
            for (boolean dark : List.of(false, true)) {
                stand.run(() -> stand.workbench.context().appearance().dark().set(dark));
                take(view.key() + (dark ? "-dark" : "-light"));
            }
        }
    }

    private void open(String name) {
        stand.show(name, Examples.open(name));
    }

    private void view(View view) {
        stand.run(() -> stand.session.show(view));
    }

    private void click(String id) {
        stand.run(stand.node(id, Button.class)::fire);
    }

    private void take(String name) throws IOException {
        stand.settle();
        Image shot = Stand.onUi(() -> stand.stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        BufferedImage image = new BufferedImage(width, (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        width,
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    }
}
