/** The rules of EN 1990 and EN 1995-1-1, once each, for any model or sheet to call: strengths, annexes, combinations and checks. */
package lamella.engine.eurocode;
