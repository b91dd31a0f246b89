/** What the finger-jointed models share: the weakened section, the lower class, and the resistance under either code. */
package lamella.engine.joint;
