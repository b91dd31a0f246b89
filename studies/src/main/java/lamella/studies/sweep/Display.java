package lamella.studies.sweep;

import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** The unit in which section sizes are shown. Files and commands always use each parameter's own unit. */
public enum Display implements Option {
    MM,
    CM;

    /** The significant digits to which a setting is shown. */
    public static final int DIGITS = 5;

    public Unit unit(Unit own) {
        return this == CM && own == Unit.MM ? Unit.CM : own;
    }

    public Unit unit(Scalar parameter) {
        return parameter instanceof Quantity quantity ? unit(quantity.unit()) : Unit.NONE;
    }

    public String show(double value, Unit own) {
        return unit(own).show(value, 4);
    }

    /** A number with its unit, or an option's label. */
    public String show(Scalar parameter, double value) {
        return parameter instanceof Choice<?> choice
                ? choice.option(value).label()
                : unit(parameter).show(value, DIGITS);
    }

    public String show(Design design, Parameter parameter) {
        return told(design, parameter).english();
    }

    /** The same, in its parts. */
    @Internal
    public Message told(Design design, Parameter parameter) {
        return design.model()
                .standIn(design, parameter)
                .orElseGet(() -> parameter instanceof Scalar scalar
                        ? Message.of(show(scalar, design.get(scalar)))
                        : Message.of("{0} m", design.text(parameter)));
    }

    /** As a legend names it: "a = 400 mm", "GL28h", or "service class 2" where the option alone would say nothing. */
    public String setting(Scalar parameter, double value) {
        return named(parameter, value).english();
    }

    /** The same, in its parts. */
    @Internal
    public Message named(Scalar parameter, double value) {
        String shown = show(parameter, value);
        if (parameter instanceof Choice<?> choice) {
            boolean bare = shown.length() <= 3 && !shown.matches("\\p{Lu}\\d\\d");
            return bare || choice.option(value) instanceof Switch
                    ? Message.of("{0} {1}", inSentence(choice.label()), shown)
                    : Message.of(shown);
        }
        return Message.of(
                "{0} = {1}",
                parameter.symbol().isEmpty() ? inSentence(parameter.label()) : Message.verbatim(parameter.symbol()),
                shown);
    }

    /** A label without its capital, unless it starts with an abbreviation. */
    public static String inSentence(String label) {
        boolean word = label.length() > 1 && Character.isLowerCase(label.charAt(1));
        return word ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
    }
}
