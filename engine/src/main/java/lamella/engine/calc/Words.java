package lamella.engine.calc;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lamella.engine.text.Message;

/** A sheet's {@code words} lines, which give its author's own texts in other languages. */
final class Words {
    private static final String FORM = "words: text | sl: its Slovene | de: its German";

    /** By language, and then by the text's template. */
    final Map<String, Map<String, String>> byLanguage = new HashMap<>();

    void read(Passage text, Fields fields, Scope scope) {
        if (text.isEmpty() || fields.all().size() < 2) {
            throw text.refusal("this needs a text and its translations; write {0}", FORM);
        }
        Sentence original = Sentence.read(text.text(), false, scope);
        for (Passage field : fields.all().subList(1, fields.all().size())) {
            if (!field.before(':').matches("[a-z]{2}") || field.after(':').isEmpty()) {
                throw field.refusal(
                        "{0} does not start with a language's two letters; write {1}", field.quoted(), FORM);
            }
            Sentence other = Sentence.read(field.after(':').text(), false, scope);
            if (!Set.copyOf(other.registers()).equals(Set.copyOf(original.registers()))) {
                throw field.refusal("a translation must quote the same symbols in braces as its text");
            }
            // A language may need the figures in another order.
            String template = other.remark().template();
            for (int register : other.registers()) {
                template =
                        template.replaceFirst("\\{}", "{" + original.registers().indexOf(register) + "}");
            }
            if (byLanguage
                            .computeIfAbsent(field.before(':').text(), code -> new HashMap<>())
                            .put(Message.numbered(original.remark().template()), template)
                    != null) {
                throw field.refusal("{0} has this language twice; remove one", text.quoted());
            }
        }
    }
}
