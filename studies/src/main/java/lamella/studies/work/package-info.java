/** What long work needs: threads, progress, cancelling, the limits on input, and files that are written whole or not at all. */
package lamella.studies.work;
