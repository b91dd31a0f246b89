/** The model {@code layered-beam}: two nailed timber layers, by the γ method, exact slip or finite elements. */
package lamella.engine.layered;
