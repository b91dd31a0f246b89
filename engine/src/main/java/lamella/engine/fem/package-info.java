/** Numerical tools that know nothing of timber: a banded stiffness matrix and a quadrature rule. */
package lamella.engine.fem;
