package lamella.engine.structure;

/** What can be read at a section of a member. On a tilted beam, forces are those about its strong axis unless they say otherwise. */
public enum Effect {
    AXIAL,
    SHEAR,
    MOMENT,
    /** Downward. */
    DEFLECTION,
    WEAK_SHEAR,
    WEAK_MOMENT,
    /** In the plane of the section's depth, as the next is in that of its width. */
    STRONG_DEFLECTION,
    WEAK_DEFLECTION
}
