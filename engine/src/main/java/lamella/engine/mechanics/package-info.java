/** The two teaching models, {@code shear-deflection} and {@code section-stress}. Their parts carry the prefixes Deflection and Stress. */
package lamella.engine.mechanics;
