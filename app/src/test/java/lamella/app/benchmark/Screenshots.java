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
import lamella.engine.model.Model;
import lamella.studies.file.Examples;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.View;

/** Takes the manual's screenshots; with a second argument, every model in both themes at both sizes instead. */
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
            shots.everyModel();
        } else {
            shots.manual();
        }
        System.exit(0);
    }

    private void manual() throws IOException {
        stand.resize(1400, 860);
        open("kristof-64");
        take("window");
        stand.run(stand.workbench::showGallery);
        take("gallery");
        stand.show("my-beam.calc", Sheets.start("my-beam.calc", Sheets.TEMPLATE));
        take("sheet");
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

    private void everyModel() throws IOException {
        for (int width : List.of(1280, 1920)) {
            stand.resize(width, width * 9 / 16);
            for (boolean dark : List.of(false, true)) {
                stand.run(() -> stand.workbench.context().appearance().dark().set(dark));
                int turn = width / 640 + (dark ? 2 : 0);
                for (Model model : Catalogue.models()) {
                    stand.show(model.key(), Study.of(model.defaults()));
                    view(List.of(View.values()).get(turn++ % View.values().length));
                    take(width + (dark ? "-dark-" : "-light-") + model.key());
                }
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
