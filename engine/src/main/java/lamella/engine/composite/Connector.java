package lamella.engine.composite;

import lamella.engine.eurocode.Strengths;
import lamella.engine.material.ConcreteClass;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import org.jspecify.annotations.Nullable;

/** One connector between the slab and the web. */
interface Connector {
    /** The slip modulus for deflection. */
    double service();

    /** The slip modulus for strength. */
    double ultimate();

    /** The design resistance, given the timber's strengths and the concrete's f_cd. */
    double resistance(Sheet sheet, Strengths strengths, double concreteStrength);

    /** In kg. */
    double steelMass();

    /** Null, with the sheet marked invalid, where there is no such connector. */
    static @Nullable Connector of(Sheet sheet, StrengthClass timber, ConcreteClass concrete, Spacing spacing) {
        return switch (sheet.get(Inputs.CONNECTOR)) {
            case NOTCH -> Notch.of(sheet, timber, concrete, spacing);
            case DOWEL -> Fastener.dowel(sheet, timber, concrete, spacing);
            case GIVEN -> Fastener.given(sheet);
            case TEST -> Fastener.tested(sheet);
        };
    }
}
