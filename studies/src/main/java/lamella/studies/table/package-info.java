/** Tables of results, and their writing as CSV and XLSX. */
package lamella.studies.table;
