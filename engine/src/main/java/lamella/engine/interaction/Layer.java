package lamella.engine.interaction;

/** One rectangular layer of a two-layer beam. */
public record Layer(double width, double height, double modulus, double area, double inertia) {
    public double axialStiffness() {
        return modulus * area;
    }

    public double bendingStiffness() {
        return modulus * inertia;
    }

    public double sectionModulus() {
        return 2 * inertia / height;
    }

    Layer withModulus(double other) {
        return new Layer(width, height, other, area, inertia);
    }
}
