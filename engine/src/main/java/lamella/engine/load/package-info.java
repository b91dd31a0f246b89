/** The actions of EN 1991 that several models share: line loads, self-weight, roofing and snow. */
package lamella.engine.load;
