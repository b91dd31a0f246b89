package lamella.engine.material;

/** A kind of timber product. It sets the partial factor, the size factor and the straightness factor. */
public enum Family {
    SOLID,
    GLULAM,
    LVL
}
