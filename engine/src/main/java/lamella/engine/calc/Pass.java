package lamella.engine.calc;

import java.util.function.Supplier;
import lamella.engine.quantity.Numbers;

/**
 * One loop over the designs of a block. Most are so plain that the JIT turns them into vector instructions, and they are few, so
 * that it soon has. A single number is an array of one.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
interface Pass {
    void run(int size);

    /** a + b · factor, which with a factor of ±1 is exactly a sum or a difference. */
    record Add(double[] a, double[] b, double factor, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = a[i] + b[i] * factor;
            }
        }
    }

    record Multiply(double[] a, double[] b, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = a[i] * b[i];
            }
        }
    }

    record Divide(double[] a, double[] b, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = a[i] / b[i];
            }
        }
    }

    record Min(double[] a, double[] b, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Math.min(a[i], b[i]);
            }
        }
    }

    record Max(double[] a, double[] b, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Math.max(a[i], b[i]);
            }
        }
    }

    record Root(double[] a, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Math.sqrt(a[i]);
            }
        }
    }

    /** a · factor ± term, which with a factor of ±1 or a term of −0 is exactly a sum, a difference or a product. */
    record Scale(double[] a, double[] factor, double sign, double[] term, double[] into) implements Pass {
        @Override
        public void run(int size) {
            double times = factor[0];
            double plus = sign * term[0];
            for (int i = 0; i < size; i++) {
                into[i] = a[i] * times + plus;
            }
        }
    }

    /**
     * The larger of {@code before} and a figure times its weight, or NaN where the figure is not finite. A negative figure
     * overflows under a {@code strictness} of the largest double, and so gives NaN too; under 0 it does not.
     */
    record Judge(double[] a, double weight, double strictness, double[] before, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                double lifted = a[i] + Numbers.NOISE;
                double flaw = (lifted - Math.abs(lifted)) * strictness * strictness;
                into[i] = Math.max(before[i], a[i] * weight) + flaw * 0;
            }
        }
    }

    record Absolute(double[] a, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Math.abs(a[i]);
            }
        }
    }

    // The rest take the designs one by one.

    record Settle(double[] a, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Numbers.settled(a[i]);
            }
        }
    }

    record Compare(double[] a, double[] b, boolean orEqual, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Op.compare(a[i], b[i], orEqual);
            }
        }
    }

    record Select(double[] condition, double[] then, double[] otherwise, double[] into) implements Pass {
        @Override
        public void run(int size) {
            for (int i = 0; i < size; i++) {
                into[i] = Op.select(condition[i], then[i], otherwise[i]);
            }
        }
    }

    /** Any other operation. A column often repeats its figures, and a power is then worked out once. */
    record Each(Op op, double[] a, double[] b, double[] into) implements Pass {
        @Override
        public void run(int size) {

            double lastA = 0;
            double lastB = 0;
            for (int i = 0; i < size; i++) {
                boolean same = a[i] != 0 && a[i] == lastA && b[i] == lastB && op != Op.LARGER;
                lastA = a[i];
                lastB = b[i];
                into[i] = same ? into[i - 1] : op.apply(lastA, lastB, 0);
            }
        }
    }

    /** A routine, design by design in a machine's registers. One whose operands repeat those before it is not run again. */
    record Call(Routine routine, int first, Passes.Figures[] operands, double[][] into, Supplier<Machine> machines)
            implements Pass {
        @Override
        public void run(int size) {
            Machine machine = machines.get();
            double[] registers = machine.registers;
            int[] places = routine.operands();
            for (int i = 0; i < Math.min(size, into[0].length); i++) {
                boolean same = i > 0;
                for (int k = 0; k < places.length; k++) {
                    if (i == 0 || operands[k].isColumn()) {
                        double figure = operands[k].cells()[i];
                        same &= Double.doubleToRawLongBits(registers[places[k]]) == Double.doubleToRawLongBits(figure);
                        registers[places[k]] = figure;
                    }
                }
                if (!same) {
                    machine.renew();
                    routine.run(machine, first);
                }
                for (int k = 0; k < into.length; k++) {
                    into[k][i] = registers[first + k];
                }
            }
        }
    }
}
