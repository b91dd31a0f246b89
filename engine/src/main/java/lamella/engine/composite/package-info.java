/** The model {@code composite-beam}: a timber web under a concrete slab, by the γ method, exact slip or strut and tie. */
package lamella.engine.composite;
