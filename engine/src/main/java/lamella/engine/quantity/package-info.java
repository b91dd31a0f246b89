/** Units, their dimensions, and numbers as people write them. */
package lamella.engine.quantity;
