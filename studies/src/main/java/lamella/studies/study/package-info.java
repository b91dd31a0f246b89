/** A study as immutable data: its design, views, pins, points and lesson. */
package lamella.studies.study;
