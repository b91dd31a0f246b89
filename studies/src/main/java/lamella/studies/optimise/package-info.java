/** The search for the best design that passes, or for the front between two objectives. */
package lamella.studies.optimise;
