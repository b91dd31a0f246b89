/** Formulas written once as text, which is compiled for the number and shown in the working. */
package lamella.engine.formula;
