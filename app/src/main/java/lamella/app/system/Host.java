package lamella.app.system;

/** The system that Lamella is running on. */
public enum Host {
    WINDOWS("win"),
    MAC("mac"),
    LINUX("linux");

    public static final Host THIS = of(System.getProperty("os.name"));

    private final String classifier;

    Host(String classifier) {
        this.classifier = classifier;
    }

    static Host of(String name) {
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** As OpenJFX names its builds. Windows on Arm runs an x64 Java. */
    String platform(String processor) {
        return classifier + (this != WINDOWS && processor.equals("aarch64") ? "-aarch64" : "");
    }

    /** The key that goes with a letter for a command. */
    public String commandKey() {
        return this == MAC ? "⌘" : "Ctrl";
    }
}
