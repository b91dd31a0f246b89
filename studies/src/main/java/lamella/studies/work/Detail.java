package lamella.studies.work;

/** How finely to compute. The window goes through all three, so that a slow study fills in from coarse to fine. */
public enum Detail {
    DRAFT(24_000),
    MEDIUM(400_000),
    FULL(6_000_000);

    private final double microseconds;

    Detail(double microseconds) {
        this.microseconds = microseconds;
    }

    /** How many items of that effort this level affords, between a least and a wanted number. */
    public int affords(double effort, int least, int wanted) {
        return (int) Math.min(wanted, Math.max(least, microseconds / effort));
    }
}
