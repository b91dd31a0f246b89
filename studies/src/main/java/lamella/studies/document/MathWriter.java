package lamella.studies.document;

import java.util.List;

/** A notation for formulas. {@link EquationLines} decides what stands where; this only says how each thing is written. */
interface MathWriter<T> {
    /** Digits with a point, perhaps a sign and an exponent after e; and a unit's symbol, or nothing. */
    T number(String digits, String unit);

    /** Letters in italics, a bar over them or not, and an upright subscript or nothing. */
    T symbol(String letters, boolean barred, String subscript);

    /** One of = + − · / ; ≤ ( ). */
    T sign(char sign);

    /** Upright words, such as a function's name. */
    T words(String words);

    T row(List<T> parts);

    T fraction(T above, T below);

    T power(T base, T exponent);

    T root(T inside);

    /** Between brackets that grow with it: one of ( | ⌈ ⌊ and its partner. */
    T fenced(char open, T inside, char close);

    T integral(T from, T to, T body);
}
