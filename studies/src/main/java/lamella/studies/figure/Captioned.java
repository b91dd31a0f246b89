package lamella.studies.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.language.Translator;
import lamella.studies.table.Table;

/**
 * A figure with its words: titles and the fixed settings, which only exports carry, and remarks.
 *
 * @param translator puts all its words but the title into their language
 * @param fixed the line of settings, which is put together only for an export
 * @param sentences what the figure shows and for which settings, for a document's caption
 */
public record Captioned(
        Figure figure,
        String title,
        Text subtitle,
        List<Text> remarks,
        @Internal Supplier<Text> fixed,
        @Internal FigureStyle style,
        @Internal Supplier<List<Message>> sentences,
        @Internal Translator translator)
        implements Figure {
    private static final double MARGIN = 12;
    private static final double SMALL_PAGE = 420;
    /** The least share of a page's height that the words leave to the plot, if they can. */
    private static final double LEAST_PLOT = 0.52;

    /** The lines above and below the figure. */
    private record Words(List<Text> head, List<Text> subhead, List<Text> said, List<Text> foot) {
        double top() {
            double lines = Canvas.LEADING * (head.size() * Canvas.TITLE + subhead.size() * Canvas.SMALL);
            return lines + (lines > 0 ? 6 : 0);
        }

        double footHeight() {
            return foot.size() * Canvas.FINE * Canvas.LEADING;
        }

        double bottom() {
            return footHeight() + (foot.isEmpty() ? 0 : 5) + said.size() * Canvas.SMALL * Canvas.LEADING;
        }

        Rectangle2D within(Rectangle2D page) {
            return Canvas.inset(page, top(), 0, bottom() + (bottom() > 0 ? 6 : 0), 0);
        }
    }

    @Internal
    public Captioned {
        subtitle = subtitle.in(translator);
        remarks = remarks.stream().map(remark -> remark.in(translator)).toList();
    }

    public Captioned(Figure figure, String title, Text subtitle, List<Text> remarks, Text settings) {
        this(
                figure,
                title,
                subtitle,
                remarks,
                () -> settings,
                FigureStyle.USUAL,
                () -> List.of(Message.verbatim(settings.toString())),
                Translator.ENGLISH);
    }

    public Captioned(Figure figure, String title, List<Text> remarks, Text settings) {
        this(figure, title, Text.EMPTY, remarks, settings);
    }

    /** A figure with no words but its own, in a study's language. */
    @Internal
    public static Captioned bare(Figure figure, Translator translator) {
        return new Captioned(
                figure, "", Text.EMPTY, List.of(), () -> Text.EMPTY, FigureStyle.USUAL, List::of, translator);
    }

    /** The first of its sentences, which says what it shows. */
    @Internal
    public Text subject() {
        return Text.verbatim(translator.say(sentences.get().get(0)));
    }

    public Text settings() {
        return fixed.get();
    }

    @Internal
    public Captioned restyled(UnaryOperator<FigureStyle> change) {
        return new Captioned(figure, title, subtitle, remarks, fixed, change.apply(style), sentences, translator);
    }

    /** With remarks that go before its others. */
    @Internal
    public Captioned remarking(List<Message> first) {
        return new Captioned(
                figure,
                title,
                subtitle,
                Stream.concat(first.stream().map(Text::prose), remarks.stream()).toList(),
                fixed,
                style,
                sentences,
                translator);
    }

    @Internal
    public Captioned around(Figure other) {
        return new Captioned(other, title, subtitle, remarks, fixed, style, sentences, translator);
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D area) {
        Canvas styled = canvas.in(translator).styled(style);
        Rectangle2D page = page(area);
        Words words = fitted(styled.look(), area);
        Palette palette = styled.palette();
        // The words already have their decimal marks, and a title keeps its own.
        Canvas plain = new Canvas(canvas.graphics(), new Look(palette, true, Framing.AUTOMATIC, ""));
        double head = plain.lines(words.head, page.getX(), page.getY(), Canvas.TITLE, palette.ink(), Canvas.LEFT);
        plain.lines(words.subhead, page.getX(), page.getY() + head, Canvas.SMALL, palette.muted(), Canvas.LEFT);
        plain.lines(words.said, page.getX(), page.getMaxY() - words.bottom(), Canvas.SMALL, palette.ink(), Canvas.LEFT);
        plain.lines(
                words.foot,
                page.getX(),
                page.getMaxY() - words.footHeight(),
                Canvas.FINE,
                palette.muted(),
                Canvas.LEFT);
        return figure.paint(styled, words.within(page));
    }

    /** Whether an export of this size lacks the line of settings, by the author's choice or for want of room. */
    @Internal
    public boolean omitsSettings(double width, double height) {
        return !settings().isEmpty()
                && fitted(Look.EXPORT, new Rectangle2D.Double(0, 0, width, height))
                        .foot
                        .isEmpty();
    }

    private static Rectangle2D page(Rectangle2D area) {
        double margin = area.getHeight() < SMALL_PAGE ? MARGIN / 2 : MARGIN;
        return Canvas.inset(area, margin, margin, margin * 0.7, margin);
    }

    /** On a small page the settings give way to the plot, then all of each remark but its first sentence, and last the subtitle and their second lines. */
    private Words fitted(Look look, Rectangle2D area) {
        Rectangle2D page = page(area);
        Words all = words(look, page, remarks, look.captioned() ? settings() : Text.EMPTY);
        if (!look.captioned() || area.getHeight() >= SMALL_PAGE || leavesRoom(all, area)) {
            return all;
        }
        Words unsettled = words(look, page, remarks, Text.EMPTY);
        List<Text> brief = remarks.stream()
                .map(remark -> Text.verbatim(remark.toString().replaceFirst("(?<=\\.) [\\p{Lu}\\d].*", "")))
                .toList();
        Words least = words(look, page, brief, Text.EMPTY);
        return leavesRoom(unsettled, area)
                ? unsettled
                : leavesRoom(least, area)
                        ? least
                        : new Words(
                                least.head,
                                List.of(),
                                words(
                                                look,
                                                page,
                                                brief.stream()
                                                        .map(remark -> remark.wrap(Canvas.SMALL, page.getWidth(), 1)
                                                                .get(0))
                                                        .toList(),
                                                Text.EMPTY)
                                        .said,
                                List.of());
    }

    private boolean leavesRoom(Words words, Rectangle2D area) {
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        Rectangle2D within = words.within(page(area));
        Rectangle2D plot = figure.paint(
                        new Canvas(nowhere, Look.EXPORT).in(translator).styled(style), within)
                .plotArea()
                .orElse(within);
        nowhere.dispose();
        return plot.getHeight() >= LEAST_PLOT * area.getHeight();
    }

    private Words words(Look look, Rectangle2D page, List<Text> toSay, Text settings) {
        UnaryOperator<Text> marked = text -> look.decimalComma() ? text.withDecimalComma() : text;
        boolean titled = look.captioned() && style.shows(Part.TITLE);
        int room = (int) Math.max(2, page.getHeight() * 0.3 / (Canvas.SMALL * Canvas.LEADING));
        List<Text> said = new ArrayList<>();
        if (style.shows(Part.REMARKS)) {
            toSay.forEach(remark -> said.addAll(marked.apply(remark).wrap(Canvas.SMALL, page.getWidth())));
        }
        if (said.size() > room) {
            said.subList(room, said.size()).clear();
            said.set(
                    room - 1,
                    said.get(room - 1)
                            .plus(" …")
                            .wrap(Canvas.SMALL, page.getWidth(), 1)
                            .get(0));
        }
        return new Words(
                titled ? Text.plain(title).bold().wrap(Canvas.TITLE, page.getWidth(), 3) : List.of(),
                titled ? marked.apply(subtitle).wrap(Canvas.SMALL, page.getWidth(), 2) : List.of(),
                said,
                look.captioned() && style.shows(Part.SETTINGS)
                        ? marked.apply(settings).wrap(Canvas.FINE, page.getWidth())
                        : List.of());
    }

    @Override
    public Table data() {
        return figure.data();
    }
}
