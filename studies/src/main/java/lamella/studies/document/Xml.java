package lamella.studies.document;

/** The little that writing XML as text takes. */
public final class Xml {
    private Xml() {}

    /** Any text as the content of an element or an attribute. */
    public static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element around content that is XML already. */
    public static String element(String name, String... content) {
        return "<" + name + ">" + String.join("", content) + "</" + name + ">";
    }
}
