package lamella.engine.tapered;

/**
 * The characteristic line loads.
 *
 * @param roofing the part of the dead load that rests on the top edge
 * @param wind downward positive
 */
record Loads(double roofing, double dead, double snow, double wind) {}
