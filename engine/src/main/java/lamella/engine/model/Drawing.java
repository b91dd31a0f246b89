package lamella.engine.model;

import lamella.engine.api.Internal;

/** A drawing that a model can make of a design. */
public final class Drawing extends Declared {
    private final boolean diagram;

    private Drawing(Naming naming, boolean diagram) {
        super(naming);
        this.diagram = diagram;
    }

    public static Drawing of(String key, String label) {
        return new Drawing(Naming.of(key, "", label), false);
    }

    /** A diagram of results on the structure, or a second view of it. A report shows one only where the study has chosen it. */
    @Internal
    public static Drawing diagram(String key, String label) {
        return new Drawing(Naming.of(key, "", label), true);
    }

    @Internal
    public boolean isDiagram() {
        return diagram;
    }

    public Drawing when(Condition condition) {
        return new Drawing(naming.when(condition), diagram);
    }
}
