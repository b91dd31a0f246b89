package lamella.engine.model;

import lamella.engine.api.Internal;

/** A drawing that a model can make of a design. */
public final class Drawing extends Declared {
    private final boolean diagram;
    private final boolean costly;

    private Drawing(Naming naming, boolean diagram, boolean costly) {
        super(naming);
        this.diagram = diagram;
        this.costly = costly;
    }

    public static Drawing of(String key, String label) {
        return new Drawing(Naming.of(key, "", label), false, false);
    }

    /** A diagram of results on the structure, or a second view of it. A report shows one only where the study has chosen it. */
    @Internal
    public static Drawing diagram(String key, String label) {
        return new Drawing(Naming.of(key, "", label), true, false);
    }

    @Internal
    public boolean isDiagram() {
        return diagram;
    }

    /** One that takes too long to be made beside every verdict. */
    @Internal
    public Drawing costly() {
        return new Drawing(naming, diagram, true);
    }

    @Internal
    public boolean isCostly() {
        return costly;
    }

    Drawing named(Naming other) {
        return new Drawing(other, diagram, costly);
    }

    public Drawing when(Condition condition) {
        return new Drawing(naming.when(condition), diagram, costly);
    }
}
