/** Least squares: the values of some parameters that measurements, or a more exact method, support. */
package lamella.studies.fitting;
