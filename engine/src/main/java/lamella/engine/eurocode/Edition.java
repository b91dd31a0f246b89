package lamella.engine.eurocode;

import java.util.List;
import lamella.engine.material.MaterialTables;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Option;

/** Which strength tables apply. One name, such as GL28h, has different values in the two. */
public enum Edition implements Option {
    CURRENT("EN 14080:2013, EN 338:2016"),
    LEGACY("EN 1194:1999, EN 338:2003");

    private final String standards;

    Edition(String standards) {
        this.standards = standards;
    }

    public List<StrengthClass> classes() {
        return this == CURRENT ? MaterialTables.CURRENT : MaterialTables.LEGACY;
    }

    @Override
    public String label() {
        return standards;
    }
}
