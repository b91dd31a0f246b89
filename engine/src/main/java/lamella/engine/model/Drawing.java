package lamella.engine.model;

/** A drawing that a model can make of a design. */
public final class Drawing extends Declared {
    private Drawing(Heading heading) {
        super(heading);
    }

    public static Drawing of(String key, String label) {
        return new Drawing(Heading.of(key, "", label));
    }

    public Drawing when(Condition condition) {
        return new Drawing(heading.when(condition));
    }
}
