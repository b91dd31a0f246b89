package lamella.studies.sweep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A named curve with settings of its own, by key and as text, laid over the study's. */
public record Variant(String name, Map<String, String> settings) {
    public Variant {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }
}
