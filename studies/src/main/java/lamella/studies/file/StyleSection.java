package lamella.studies.file;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lamella.engine.model.Answer;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.figure.Amount;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.FigureStyle.Dash;
import lamella.studies.figure.FigureStyle.LegendPlace;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.figure.Manner;
import lamella.studies.study.Styles;
import lamella.studies.study.TableMapping;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;

/** The sections of a study file that hold the style of the view in front, and of the others. */
record StyleSection(Notation notation) {
    static final String FRONT = "style";
    static final String OTHERS = "other-styles";

    Views read(Entry owner, Views views) {
        Views styled = views;
        for (Entry other : owner.get(OTHERS).map(Entry::members).orElse(List.of())) {
            styled = Styles.with(styled, other.placed(() -> ViewsSection.view(other.key())), style(other));
        }
        return owner.get(FRONT).isPresent() ? Styles.with(styled, views.shown(), style(owner.require(FRONT))) : styled;
    }

    private FigureStyle style(Entry section) {
        section.allowing(
                "x",
                "y",
                "curves",
                "legend",
                "notes",
                "hide",
                "greyscale",
                "decimal",
                "width",
                "height",
                "font-size",
                "line-width",
                "markers",
                "peaks",
                "upright");
        Manner typed = Manner.USUAL.showing(isOn(section, "peaks"), isOn(section, "upright"));
        for (String key : Manner.KEYS) {
            Manner before = typed;
            typed = section.read(key, text -> before.with(key, text, notation), before);
        }
        Manner manner = typed;
        return section.placed(() -> new FigureStyle(
                section.get("x")
                        .map(x -> axis(x.allowing("label", "unit", "from", "to", "logarithmic", "reversed", "ratio")))
                        .orElse(AxisStyle.USUAL),
                section.get("y")
                        .map(y -> axis(y.allowing("label", "unit", "from", "to", "logarithmic", "reversed")))
                        .orElse(AxisStyle.USUAL),
                section.get("x").map(x -> x.words("ratio", "")).orElse(""),
                section.list("curves", StyleSection::curve, List.of()),
                section.read("legend", name -> option(name, LegendPlace.values(), "a place"), LegendPlace.AUTOMATIC),
                section.list("notes", this::note, List.of()),
                Set.copyOf(section.list(
                        "hide",
                        part -> part.read(name -> option(name, Part.values(), "a part of a figure")),
                        List.of())),
                isOn(section, "greyscale"),
                section.read("decimal", text -> TableMapping.decimal(text) == Notation.DECIMAL_COMMA, false),
                manner));
    }

    private boolean isOn(Entry section, String key) {
        Choice<Answer> choice = Choice.of(key, "", Answer.NO);
        return section.read(key, text -> choice.option(choice.read(text, notation)) == Answer.YES, false);
    }

    private static YamlSection putIf(YamlSection section, String key, boolean on) {
        return on ? section.put(key, "yes") : section;
    }

    private AxisStyle axis(Entry axis) {
        return axis.placed(() -> new AxisStyle(
                axis.words("label", ""),
                axis.words("unit", ""),
                axis.get("from").map(this::amount).orElse(null),
                axis.get("to").map(this::amount).orElse(null),
                isOn(axis, "logarithmic"),
                isOn(axis, "reversed")));
    }

    private static FigureStyle.Curve curve(Entry curve) {
        curve.allowing("of", "name", "colour", "dash");
        curve.get("colour").filter(colour -> colour.text().isEmpty()).ifPresent(colour -> {
            throw colour.fault("colour: put a colour that starts with # in quotes");
        });
        return curve.placed(() -> new FigureStyle.Curve(
                curve.require("of").text(),
                curve.words("name", ""),
                curve.words("colour", ""),
                curve.read("dash", name -> option(name, Dash.values(), "a dash"), Dash.AUTOMATIC)));
    }

    private FigureStyle.Note note(Entry note) {
        return new FigureStyle.Note(
                note.allowing("text", "x", "y").require("text").text(),
                amount(note.require("x")),
                amount(note.require("y")));
    }

    private Amount amount(Entry entry) {
        return entry.read(text -> Amount.parse(text, notation));
    }

    private static <T extends Option> T option(String name, T[] options, String what) {
        return Spelling.pick(name, List.of(options), Option::key, what);
    }

    static YamlSection write(YamlSection owner, Views views) {
        YamlSection others = new YamlSection();
        Arrays.stream(View.values())
                .filter(view -> view != views.shown())
                .forEach(view -> others.putFilled(view.key(), section(Styles.of(views, view))));
        return owner.putFilled(FRONT, section(Styles.of(views))).putFilled(OTHERS, others);
    }

    private static YamlSection section(FigureStyle style) {
        YamlSection section = new YamlSection()
                .putFilled("x", section(style.x()).putWords("ratio", style.ratio()))
                .putFilled("y", section(style.y()))
                .putAny(
                        "curves",
                        style.curves(),
                        curve -> new YamlSection()
                                .put("of", YamlSection.words(curve.of()))
                                .putWords("name", curve.name())
                                .putWords("colour", curve.colour())
                                .putWords(
                                        "dash",
                                        curve.dash() == Dash.AUTOMATIC
                                                ? ""
                                                : curve.dash().key()))
                .putWords(
                        "legend",
                        style.legend() == LegendPlace.AUTOMATIC
                                ? ""
                                : style.legend().key())
                .putAny(
                        "notes",
                        style.notes(),
                        note -> new YamlSection()
                                .put("text", YamlSection.words(note.text()))
                                .put("x", note.x().text())
                                .put("y", note.y().text()));
        if (!style.hidden().isEmpty()) {
            section.put(
                    "hide",
                    YamlSection.list(
                            style.hidden().stream().sorted().map(part -> YamlSection.plain(part.key())),
                            DumperOptions.FlowStyle.FLOW));
        }
        Manner manner = style.manner();
        Manner.KEYS.forEach(key -> section.putWords(key, manner.text(key)));
        putIf(putIf(section, "peaks", manner.peaks()), "upright", manner.upright());
        return putIf(section, "greyscale", style.greyscale()).putWords("decimal", style.decimalComma() ? "comma" : "");
    }

    private static YamlSection section(AxisStyle axis) {
        YamlSection section = new YamlSection().putWords("label", axis.label()).putWords("unit", axis.unit());
        put(put(section, "from", axis.from()), "to", axis.to());
        return putIf(putIf(section, "logarithmic", axis.logarithmic()), "reversed", axis.reversed());
    }

    private static YamlSection put(YamlSection section, String key, @Nullable Amount amount) {
        return amount == null ? section : section.put(key, amount.text());
    }
}
