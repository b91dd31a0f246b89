package lamella.engine.structure;

import lamella.engine.text.Message;

/** The ways in which a section of timber is checked. */
public enum Failure {
    STRENGTH("strength", "{0}: strength"),
    SHEAR("shear", "{0}: shear"),
    BUCKLING("buckling", "{0}: buckling"),
    LATERAL_BUCKLING("lateral-buckling", "{0}: lateral buckling"),
    CROSS_GRAIN("cross-grain", "{0}: across the grain"),
    FIRE("fire", "{0}: fire");

    public final String key;
    private final String label;

    Failure(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The label of the check of the members of this name. */
    public Message label(String members) {
        return Message.of(label, Name.said(Character.toUpperCase(members.charAt(0)) + members.substring(1)));
    }
}
