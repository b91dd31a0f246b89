package lamella.studies.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.studies.document.Part;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** Sets the parts of a document as blocks of one width, numbering its sections and figures as they come. */
@Internal
public final class Typesetter {
    private static final double BULLET = 12;

    private final double width;
    private final Translator translator;
    private int sections;
    private int figures;

    public Typesetter(double width, Translator translator) {
        this.translator = translator;
        this.width = width;
    }

    /** None for the contents, whose page numbers only the caller can know. */
    public List<Block> blocks(Part english) {
        Part part = english.in(translator);
        if (part instanceof Part.Heading heading) {
            return List.of(heading(heading));
        } else if (part instanceof Part.Paragraph paragraph) {
            return switch (paragraph.emphasis()) {
                case TITLE -> Block.paragraph(paragraph.text().bold(), 23, width);
                case LEAD -> Block.paragraph(paragraph.text().bold(), 15, width);
                case BODY -> Block.paragraph(paragraph.text(), Canvas.TEXT, width);
                case FINE -> Block.paragraph(paragraph.text(), Canvas.FINE, width);
            };
        } else if (part instanceof Part.Bullets bullets) {
            return bullets.items().stream().map(this::bullet).toList();
        } else if (part instanceof Part.Grid grid) {
            return GridBlocks.of(grid, width);
        } else if (part instanceof Part.Checks checks) {
            return Stream.concat(
                            checks.checks().stream().map(check -> GridBlocks.check(check, width, translator)),
                            Stream.of(Block.space(0)))
                    .toList();
        } else if (part instanceof Part.Picture picture) {
            Block figure = Block.figure(picture.figure(), width, width * picture.aspect());
            List<Block> blocks = new ArrayList<>(List.of(new Block(figure.height(), true, figure.ink())));
            blocks.addAll(Block.paragraph(
                    Text.prose("Figure")
                            .in(translator)
                            .plus(" " + ++figures + ". ")
                            .bold()
                            .plus(picture.caption()),
                    Canvas.SMALL,
                    width));
            return blocks;
        } else if (part instanceof Part.Equation equation) {
            return List.of(StepBlock.of(equation, width, translator));
        }
        return part instanceof Part.Restated restated ? List.of(StepBlock.restated(restated, width)) : List.of();
    }

    private Block heading(Part.Heading heading) {
        if (heading.level() < 3) {
            Text title = heading.level() == 1 ? Text.plain(++sections + "  ").plus(heading.title()) : heading.title();
            double size = heading.level() == 1 ? 17 : 13.5;
            double needed = title.bold().width(size) + heading.aside().width(Canvas.TEXT) + 12;
            return Block.heading(title, heading.aside(), size, Math.max(width, needed))
                    .scaled(Math.min(1, width / needed));
        }
        List<Text> lines = heading.title().bold().wrap(Canvas.SMALL, width, 3);
        return new Block(
                4 + lines.size() * Canvas.SMALL * Canvas.LEADING,
                true,
                (canvas, x, y) -> canvas.lines(
                        lines, x, y + 3, Canvas.SMALL, canvas.palette().accent(), Canvas.LEFT));
    }

    private Block bullet(Text text) {
        List<Text> lines = text.wrap(BULLET, width - 14);
        return new Block(lines.size() * BULLET * Canvas.LEADING + 2, false, (canvas, x, y) -> {
            canvas.lines(
                    List.of(Text.plain("•")), x, y, BULLET, canvas.palette().ink(), Canvas.LEFT);
            canvas.lines(lines, x + 14, y, BULLET, canvas.palette().ink(), Canvas.LEFT);
        });
    }
}
