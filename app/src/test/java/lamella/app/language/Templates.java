package lamella.app.language;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import lamella.engine.text.Message;
import lamella.studies.language.Translator;

/**
 * Finds every literal that can reach a catalogue, by following what a message is made of back through variables, calls
 * and collections. Words that are pieced together on the way could not be looked up, and are faults.
 */
final class Templates {
    private static final Set<String> ASKING = Set.of(
            "lamella.engine.text.Message.of",
            "lamella.engine.text.Message.plural",
            "lamella.engine.text.Message.counted",
            "lamella.engine.text.Message.join",
            "lamella.engine.text.Message.all",
            "lamella.app.window.Mnemonics.said",
            "lamella.studies.language.Translator.say",
            "lamella.studies.language.Translator.cite");
    private static final Set<String> PIECING = Set.of("formatted", "format", "concat", "join", "joining", "collect");
    private static final Set<String> MAPPING = Set.of("map", "flatMap", "mapToObj");

    /** Each with its way to a catalogue. */
    final Map<String, String> found = new LinkedHashMap<>();

    /** The English of the plural, by that of the singular. */
    final Map<String, String> plurals = new LinkedHashMap<>();

    final Set<String> faults = new TreeSet<>();

    private final Sources sources;

    /** Where each expression was first seen to go. */
    private final IdentityHashMap<Tree, TreePath> onward = new IdentityHashMap<>();

    Templates(Sources sources) {
        this.sources = sources;
        List<TreePath> asked = new ArrayList<>();
        for (TreePath call : sources.calls) {
            if (String.valueOf(sources.trees.getElement(call)).equals("InputException(java.lang.String)")
                    && !sources.place(call).startsWith("app")) {
                faults.add(sources.place(call) + " is a fault in English only; write InputException.of");
            }
            if (sources.trees.getElement(call) instanceof ExecutableElement method
                    && ASKING.contains(name(method))
                    && !method.getParameters().isEmpty()) {
                List<TreePath> arguments = new ArrayList<>(
                        call.getLeaf() instanceof MethodInvocationTree invocation
                                ? children(call, invocation.getArguments())
                                : Sources.receiver(call.getParentPath()));
                if (method.getSimpleName().contentEquals("plural")) {
                    plurals.put(
                            constant(arguments.get(1)).orElseThrow(),
                            constant(arguments.remove(2)).orElseThrow());
                }
                if (method.getSimpleName().contentEquals("counted")) {
                    follow(
                            arguments.subList(1, 2),
                            false,
                            path -> constant(path).ifPresent(one -> plurals.put(one, one)));
                }
                asked.addAll(arguments);
            }
        }
        follow(asked, false, path -> {
            Optional<String> text = constant(path);
            if (text.isPresent()) {
                boolean marked = sources.place(path).contains("Menus.java");
                found.putIfAbsent(Message.numbered(text.get()).strip().replace(marked ? "_" : "", ""), route(path));
            } else {
                follow(List.of(path), true, piece -> {
                    if (constant(piece).map(Translator::hasWords).orElse(true)) {
                        faults.add(route(path));
                    }
                });
            }
        });
        found.keySet().removeIf(text -> !Translator.hasWords(text));
    }

    /** The place of an expression, and the next few on its way. */
    private String route(TreePath path) {
        return Stream.iterate(path, Objects::nonNull, step -> onward.get(step.getLeaf()))
                .limit(40)
                .map(sources::place)
                .distinct()
                .collect(Collectors.joining(" > "));
    }

    /** Hands on each constant and each message made English. A piecing is handed on too, or else followed further. */
    private void follow(List<TreePath> from, boolean throughPiecing, Consumer<TreePath> end) {
        Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Deque<TreePath> open = new ArrayDeque<>(from); !open.isEmpty(); ) {
            TreePath path = open.poll();
            if (seen.add(path.getLeaf()) && mayHoldText(path) && !isExcused(path)) {
                if (constant(path).isPresent() || isFlattening(path) || (!throughPiecing && isPiecing(path))) {
                    end.accept(path);
                } else {
                    for (TreePath origin : origins(path)) {
                        if (!throughPiecing) {
                            onward.putIfAbsent(origin.getLeaf(), path);
                        }
                        open.add(origin);
                    }
                }
            }
        }
    }

    private boolean mayHoldText(TreePath path) {
        return path.getLeaf() instanceof LambdaExpressionTree
                || path.getLeaf() instanceof MemberReferenceTree
                || String.valueOf(sources.trees.getTypeMirror(path))
                        .matches("(?s).*(java\\.lang\\.(String|Object)|List<\\?>|capture).*");
    }

    /** Within a declaration that is marked as making only what is looked up whole, or never. */
    private static boolean isExcused(TreePath path) {
        for (Tree around : path) {
            ModifiersTree marks = around instanceof MethodTree method
                    ? method.getModifiers()
                    : around instanceof VariableTree variable ? variable.getModifiers() : null;
            if (marks != null && marks.toString().contains("PiecedText")) {
                return true;
            }
        }
        return false;
    }

    private boolean isFlattening(TreePath path) {
        return sources.trees.getElement(path) instanceof ExecutableElement method
                && name(method).matches("lamella.*\\.(Message\\.(english|toString)|Text\\.toString|Translator\\.say)");
    }

    private boolean isPiecing(TreePath path) {
        return path.getLeaf() instanceof BinaryTree
                || (sources.trees.getElement(path) instanceof ExecutableElement method
                        && PIECING.contains(method.getSimpleName().toString())
                        && name(method).startsWith("java.")
                        && String.valueOf(sources.trees.getTypeMirror(path)).equals("java.lang.String"));
    }

    private List<TreePath> origins(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ParenthesizedTree inner) {
            return children(path, List.of(inner.getExpression()));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return children(path, List.of(choice.getTrueExpression(), choice.getFalseExpression()));
        } else if (tree instanceof BinaryTree sum) {
            return children(path, List.of(sum.getLeftOperand(), sum.getRightOperand()));
        } else if (tree instanceof ArrayAccessTree cell) {
            return children(path, List.of(cell.getExpression()));
        } else if (tree instanceof NewArrayTree array) {
            return array.getInitializers() == null ? List.of() : children(path, array.getInitializers());
        } else if (tree instanceof NewClassTree made) {
            return children(path, made.getArguments());
        } else if (tree instanceof LambdaExpressionTree) {
            return sources.results(path);
        } else if (tree instanceof SwitchExpressionTree) {
            List<TreePath> results = new ArrayList<>();
            new TreePathScanner<Void, Void>() {
                @Override
                public Void visitYield(YieldTree result, Void unused) {
                    results.add(new TreePath(getCurrentPath(), result.getValue()));
                    return null;
                }

                @Override
                public Void visitCase(CaseTree branch, Void unused) {
                    if (branch.getBody() instanceof ExpressionTree result) {
                        results.add(new TreePath(getCurrentPath(), result));
                        return null;
                    }
                    return super.visitCase(branch, null);
                }
            }.scan(path, null);
            return results;
        }
        Element element = sources.trees.getElement(path);
        if (element instanceof ExecutableElement method && name(method).endsWith(".Message.numbered")) {
            return tree instanceof MethodInvocationTree call ? children(path, call.getArguments()) : List.of();
        } else if (element instanceof ExecutableElement method && !name(method).startsWith("lamella.")) {
            return tree instanceof MethodInvocationTree call ? throughLibrary(path, call, method) : List.of();
        }
        boolean generic = element instanceof ExecutableElement method
                && method.getReturnType().getKind() == TypeKind.TYPEVAR;
        return element == null || generic ? List.of() : sources.givenTo(element);
    }

    /** Collections, streams and optionals hand on what they are given. What is cut from a string is no template. */
    private List<TreePath> throughLibrary(TreePath path, MethodInvocationTree call, ExecutableElement method) {
        String simple = method.getSimpleName().toString();
        List<TreePath> arguments = children(path, call.getArguments());
        if (MAPPING.contains(simple)) {
            return arguments;
        } else if (name(method).startsWith("java.util.Map.of")) {
            return IntStream.range(0, arguments.size())
                    .filter(i -> i % 2 == 1)
                    .mapToObj(arguments::get)
                    .toList();
        } else if (simple.equals("get") || simple.equals("strip")) {
            return Sources.receiver(path);
        }
        return name(method).matches("java\\.util\\.(?!regex).*") || isPiecing(path)
                ? Stream.concat(Sources.receiver(path).stream(), arguments.stream())
                        .toList()
                : List.of();
    }

    private Optional<String> constant(TreePath path) {
        if (path.getLeaf() instanceof BinaryTree sum) {
            return constant(new TreePath(path, sum.getLeftOperand()))
                    .flatMap(left ->
                            constant(new TreePath(path, sum.getRightOperand())).map(left::concat));
        }
        Object value = path.getLeaf() instanceof LiteralTree literal
                ? literal.getValue()
                : sources.trees.getElement(path) instanceof VariableElement variable
                        ? variable.getConstantValue()
                        : null;
        return value instanceof String text ? Optional.of(text) : Optional.empty();
    }

    private static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
        return trees.stream().map(tree -> new TreePath(parent, tree)).toList();
    }

    private static String name(ExecutableElement method) {
        return method.getEnclosingElement() + "." + method.getSimpleName();
    }
}
