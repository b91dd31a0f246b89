package lamella.engine.formula;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** An expression turned into a JVM class, so that it runs as fast as the same arithmetic written in Java. */
abstract class Kernel {
    private static final String SELF = "lamella/engine/formula/Kernel";
    private static final String FUNCTIONS = "lamella/engine/formula/Functions";
    private static final String POWERS = "lamella/engine/formula/Powers";
    private static final String MATH = "java/lang/Math";
    private static final Map<String, String> QUICK_POWERS =
            Map.of("2", "squared", "3", "cubed", "4", "fourth", "1.5", "threeHalves");

    /** So many operands are passed one by one, and those that a formula lacks are 0. */
    private static final int LISTED = 9;

    /** A kernel has one of these two, by its count of operands. */
    double compute(double a, double b, double c, double d, double e, double f, double g, double h, double i) {
        throw new AssertionError();
    }

    double compute(double[] operands) {
        double[] x = Arrays.copyOf(operands, LISTED);
        return compute(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8]);
    }

    static Kernel compile(Expression expression, List<String> symbols) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, SELF + "$Compiled", null, SELF, null);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, SELF, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        MethodVisitor compute = type.visitMethod(
                0, "compute", symbols.size() > LISTED ? "([D)D" : "(" + "D".repeat(LISTED) + ")D", null, null);
        emit(compute, expression, symbols);
        compute.visitInsn(Opcodes.DRETURN);
        compute.visitMaxs(0, 0);
        try {
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass();
            return compiled.asSubclass(Kernel.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot compile " + expression.text(), e);
        }
    }

    private static void emit(MethodVisitor code, Expression expression, List<String> symbols) {
        if (expression instanceof Expression.Literal literal) {
            code.visitLdcInsn(literal.value());
        } else if (expression instanceof Expression.Variable variable && symbols.size() <= LISTED) {
            code.visitVarInsn(Opcodes.DLOAD, 1 + 2 * symbols.indexOf(variable.symbol()));
        } else if (expression instanceof Expression.Variable variable) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
            code.visitIntInsn(Opcodes.BIPUSH, symbols.indexOf(variable.symbol()));
            code.visitInsn(Opcodes.DALOAD);
        } else if (expression instanceof Expression.Negation negation) {
            emit(code, negation.operand(), symbols);
            code.visitInsn(Opcodes.DNEG);
        } else if (expression instanceof Expression.Operation operation) {
            emitOperation(code, operation, symbols);
        } else if (expression instanceof Expression.Call call) {
            String owner = Functions.OWN.contains(call.function()) ? FUNCTIONS : MATH;
            emit(code, call.arguments().get(0), symbols);
            if (call.arguments().size() == 1) {
                code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, call.function(), "(D)D", false);
            }
            for (Expression next : call.arguments().subList(1, call.arguments().size())) {
                emit(code, next, symbols);
                code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, call.function(), "(DD)D", false);
            }
        }
    }

    private static void emitOperation(MethodVisitor code, Expression.Operation operation, List<String> symbols) {
        emit(code, operation.left(), symbols);
        String quickPower = operation.operator() == '^' && operation.right() instanceof Expression.Literal exponent
                ? QUICK_POWERS.get(exponent.text())
                : null;
        if (quickPower != null) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, FUNCTIONS, quickPower, "(D)D", false);
            return;
        }
        emit(code, operation.right(), symbols);
        switch (operation.operator()) {
            case '+' -> code.visitInsn(Opcodes.DADD);
            case '-' -> code.visitInsn(Opcodes.DSUB);
            case '*' -> code.visitInsn(Opcodes.DMUL);
            case '/' -> code.visitInsn(Opcodes.DDIV);
            default -> code.visitMethodInsn(Opcodes.INVOKESTATIC, POWERS, "pow", "(DD)D", false);
        }
    }
}
