/** Sets formulas and the working in type. */
package lamella.studies.typeset;
