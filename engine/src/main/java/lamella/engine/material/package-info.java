/** The tables of strength classes, read from the files beside these classes. */
package lamella.engine.material;
