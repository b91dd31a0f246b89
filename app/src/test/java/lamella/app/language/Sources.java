package lamella.app.language;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Java sources as the compiler reads them, with all that is ever put into each variable or returned by each method. */
final class Sources extends TreePathScanner<Void, Void> {
    private static final Set<String> COLLECTING = Set.of("add", "addAll", "put", "putIfAbsent", "set");

    final Trees trees;

    /** Every call and method reference. */
    final List<TreePath> calls = new ArrayList<>();

    private final JavacTask task;
    private final Map<Object, List<TreePath>> given = new HashMap<>();

    Sources(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        task = (JavacTask) compiler.getTask(
                null,
                manager,
                null,
                List.of("-proc:none", "-nowarn"),
                null,
                manager.getJavaFileObjectsFromPaths(files));
        trees = Trees.instance(task);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        units.forEach(unit -> scan(unit, null));
    }

    /** The expressions that a variable or a method can stand for. */
    List<TreePath> givenTo(Element element) {
        return given.getOrDefault(key(element), List.of());
    }

    String place(TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
        return unit.getSourceFile().getName().replaceFirst(".*lamella.", "") + ":"
                + unit.getLineMap().getLineNumber(start);
    }

    /** The receiver of a call, or nothing. */
    static List<TreePath> receiver(TreePath call) {
        return call.getLeaf() instanceof MethodInvocationTree invocation
                        && invocation.getMethodSelect() instanceof MemberSelectTree select
                ? List.of(new TreePath(new TreePath(call, select), select.getExpression()))
                : List.of();
    }

    /** A record's component is one thing, as field, accessor and parameter of its full constructor. */
    private static Object key(Element element) {
        Element owner = element.getEnclosingElement();
        if (owner instanceof ExecutableElement made
                && element.getKind() == ElementKind.PARAMETER
                && made.getKind() == ElementKind.CONSTRUCTOR
                && ((TypeElement) made.getEnclosingElement())
                        .getRecordComponents().stream()
                                .anyMatch(component -> component.getSimpleName().equals(element.getSimpleName()))) {
            owner = made.getEnclosingElement();
        }
        return owner != null
                        && owner.getKind() == ElementKind.RECORD
                        && !(element instanceof ExecutableElement method
                                && !method.getParameters().isEmpty())
                ? owner + "#" + element.getSimpleName()
                : element;
    }

    private void give(Element element, List<TreePath> expressions) {
        if (element != null) {
            given.computeIfAbsent(key(element), unused -> new ArrayList<>()).addAll(expressions);
        }
    }

    private List<TreePath> child(Tree tree) {
        return tree == null ? List.of() : List.of(new TreePath(getCurrentPath(), tree));
    }

    private Element here() {
        return trees.getElement(getCurrentPath());
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        give(here(), child(tree.getInitializer()));
        TreePath parent = getCurrentPath().getParentPath();
        if (parent.getLeaf() instanceof EnhancedForLoopTree loop) {
            give(here(), List.of(new TreePath(parent, loop.getExpression())));
        } else if (parent.getLeaf() instanceof LambdaExpressionTree) {
            give(here(), receiver(parent.getParentPath()));
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public Void visitAssignment(AssignmentTree tree, Void unused) {
        give(trees.getElement(child(tree.getVariable()).get(0)), child(tree.getExpression()));
        return super.visitAssignment(tree, null);
    }

    @Override
    public Void visitReturn(ReturnTree tree, Void unused) {
        TreePath path = getCurrentPath();
        while (!(path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof LambdaExpressionTree)) {
            path = path.getParentPath();
        }
        if (path.getLeaf() instanceof MethodTree && trees.getElement(path) instanceof ExecutableElement method) {
            give(method, child(tree.getExpression()));
            TypeElement owner = (TypeElement) method.getEnclosingElement();
            for (var parent : task.getTypes().directSupertypes(owner.asType())) {
                ElementFilter.methodsIn(((DeclaredType) parent).asElement().getEnclosedElements()).stream()
                        .filter(above -> task.getElements().overrides(method, above, owner)
                                // Most options are the window's. Those of the models are read from the catalogue.
                                && !parent.toString().endsWith(".Option"))
                        .forEach(above -> give(above, child(tree.getExpression())));
            }
        } else {
            given.computeIfAbsent(path.getLeaf(), lambda -> new ArrayList<>()).addAll(child(tree.getExpression()));
        }
        return super.visitReturn(tree, null);
    }

    /** What a lambda gives back. */
    List<TreePath> results(TreePath lambda) {
        Tree body = ((LambdaExpressionTree) lambda.getLeaf()).getBody();
        return body instanceof ExpressionTree
                ? List.of(new TreePath(lambda, body))
                : given.getOrDefault(lambda.getLeaf(), List.of());
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
        pass(tree.getArguments().stream().flatMap(one -> child(one).stream()).toList());
        if (COLLECTING.contains(here().getSimpleName().toString())
                && !tree.getArguments().isEmpty()) {
            Tree last = tree.getArguments().get(tree.getArguments().size() - 1);
            receiver(getCurrentPath()).stream()
                    .map(trees::getElement)
                    .filter(element ->
                            element != null && element.asType().toString().startsWith("java.util"))
                    .forEach(element -> give(element, child(last)));
        }
        return super.visitMethodInvocation(tree, null);
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Void unused) {
        pass(tree.getArguments().stream().flatMap(one -> child(one).stream()).toList());
        return super.visitNewClass(tree, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
        pass(receiver(getCurrentPath().getParentPath()));
        return super.visitMemberReference(tree, null);
    }

    private void pass(List<TreePath> arguments) {
        calls.add(getCurrentPath());
        if (here() instanceof ExecutableElement method) {
            int last = method.getParameters().size() - 1;
            for (int i = 0; last >= 0 && i < arguments.size(); i++) {
                give(method.getParameters().get(Math.min(i, last)), List.of(arguments.get(i)));
            }
        }
    }
}
