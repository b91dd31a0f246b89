package lamella.engine.calc;

/** An instruction that is more than one operation: a loop, a rule of the code, or work on a structure. */
interface Routine {
    /** Every register that it reads. */
    int[] operands();

    /** How many registers it fills, one after the other. */
    default int results() {
        return 1;
    }

    /** Roughly how many operations it takes. */
    double cost();

    /** Whether it also reads settings that stand in no register, such as the grade. */
    boolean readsSettings();

    void run(Machine machine, int into);
}
