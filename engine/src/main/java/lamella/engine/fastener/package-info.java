/** The rules of EN 1995-1-1 for one nail or dowel: its resistance and its slip modulus. */
package lamella.engine.fastener;
