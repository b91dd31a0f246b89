package lamella.engine.material;

/** A concrete of EN 1992-1-1:2004 table 3.1, in N/mm². */
public record ConcreteClass(String name, double fck, double fctk005, double ecm) {}
