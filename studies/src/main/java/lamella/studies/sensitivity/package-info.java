/** Which inputs matter: swings about a design, and Sobol indices over ranges. */
package lamella.studies.sensitivity;
