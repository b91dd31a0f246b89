package lamella.engine.model;

import java.util.List;

/** A switch, and the settings of it under which a parameter or an output is in use. */
public record Condition(String choice, List<String> options) {
    /** As typed on the command line: "joint=double". */
    public String text() {
        return choice + "=" + String.join(" or ", options);
    }
}
