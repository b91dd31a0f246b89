/** What the two-layer models share: the section, the γ method, Newmark's solution, and their common outputs ({@link lamella.engine.interaction.Reported}). */
package lamella.engine.interaction;
