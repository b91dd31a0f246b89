package lamella.engine.model;

/**
 * What a more exact method makes of a design. It changes no status.
 *
 * @param method the option that names the method
 */
public record SecondOpinion(Option method, Result result) {
    /** Whether it fails a design that passes by its own method. */
    public boolean contradicts(Result own) {
        return own.status() == Status.PASS && result.status() == Status.FAIL;
    }
}
