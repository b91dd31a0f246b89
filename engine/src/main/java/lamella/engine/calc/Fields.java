package lamella.engine.calc;

import java.util.List;

/** The parts of a line between its bars. The first is the statement itself. */
record Fields(List<Passage> all) {
    /** Empty where the line has no such field. */
    Passage get(int index) {
        Passage last = all.get(all.size() - 1);
        return index < all.size() ? all.get(index) : last.part(last.to(), last.to());
    }

    /** The second field, or else a key in words: "Dead load" for dead-load. */
    String label(String key) {
        String words = key.replace('-', ' ').replace('_', ' ');
        return get(1).isEmpty() && !key.isEmpty()
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                : get(1).text();
    }

    /** Refuses more fields than a statement of this form has. */
    Fields within(String form) {
        int most = form.split("\\|", -1).length;
        if (all.size() > most) {
            throw get(most).refusal("this line has too many fields; write {0}", form);
        }
        return this;
    }
}
