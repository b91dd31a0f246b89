package lamella.engine.layered;

import lamella.engine.interaction.Layer;

/** A layer whose stress follows its strain up to a yield stress of either sign, integrated over the depth in closed form. */
record YieldingLayer(Layer layer, double strength) {
    /**
     * The forces of a section, and the part of its depth that is still elastic.
     *
     * @param core the height of that part
     * @param offset how far its middle lies below the centroid
     */
    record Section(double axial, double moment, double core, double offset) {}

    double yieldStrain() {
        return strength / layer.modulus();
    }

    Section section(double stretch, double curvature) {
        double half = layer.height() / 2;
        if (Math.abs(stretch) + Math.abs(curvature) * half <= yieldStrain()) {
            return new Section(
                    layer.axialStiffness() * stretch, layer.bendingStiffness() * curvature, layer.height(), 0);
        }
        if (curvature == 0) {
            return new Section(Math.copySign(strength * layer.area(), stretch), 0, 0, 0);
        }
        double strain = Math.copySign(yieldStrain(), curvature);
        double upper = Math.max(-half, Math.min(half, (-strain - stretch) / curvature));
        double lower = Math.max(-half, Math.min(half, (strain - stretch) / curvature));
        double core = lower - upper;
        double offset = (upper + lower) / 2;
        double coreForce = core * (stretch + curvature * offset);
        double scale = layer.modulus() * layer.width();
        return new Section(
                scale * (coreForce - 2 * strain * offset),
                scale
                        * (coreForce * offset
                                + curvature * core * core * core / 12
                                + strain * (half * half - (upper * upper + lower * lower) / 2)),
                core,
                offset);
    }
}
