package lamella.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamella.engine.sketch.Element;
import lamella.engine.text.Message;

/** What a sheet collects for a full result, and a sweep does without. */
final class Details {
    final Set<? extends Declared> extras;
    final boolean explains;
    final Map<String, Note> notes = new LinkedHashMap<>();
    final Map<Profile, List<Trace>> profiles = new HashMap<>();
    final Map<Drawing, List<Element>> drawings = new HashMap<>();
    final Set<Message> unchecked = new LinkedHashSet<>();
    final List<Working> workingOfParts = new ArrayList<>();
    final List<Listing> tablesOfParts = new ArrayList<>();

    Details(Set<? extends Declared> extras, boolean explains) {
        this.extras = extras;
        this.explains = explains;
    }
}
