package lamella.studies.figure;

/**
 * How a figure is to appear.
 *
 * @param captioned whether it carries its own title and line of settings, as an exported one does
 * @param lit the key of the parameter to pick out, or empty
 */
public record Look(Palette palette, boolean captioned, Framing framing, String lit) {
    public static final Look EXPORT = new Look(Palette.LIGHT, true, Framing.AUTOMATIC, "");
}
