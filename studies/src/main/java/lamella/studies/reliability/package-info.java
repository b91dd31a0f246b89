/** How likely a design is to miss a check, or to fail: FORM for each check, and sampling for the whole. */
package lamella.studies.reliability;
