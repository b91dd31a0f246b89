package lamella.studies.api;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;

/** What a program can rely on in some classes, as one line for each fact. A fact that no longer holds is a break. */
final class Surface {
    private Surface() {}

    /** Every class in the folder or jar that holds this one. */
    static List<Class<?>> besides(Class<?> anchor) throws IOException, URISyntaxException, ClassNotFoundException {
        Path source = Path.of(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> classes = new ArrayList<>();
        try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
            Path root = jar == null ? source : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.toList()) {
                    String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    if (name.matches("lamella[\\w.$]+\\.class")) {
                        classes.add(Class.forName(name.replaceFirst("\\.class$", ""), false, anchor.getClassLoader()));
                    }
                }
            }
        }
        return classes;
    }

    /** All that holds, counting what is inherited and what is marked internal. */
    static Set<String> all(List<Class<?>> classes) {
        return facts(classes, true);
    }

    /** What the classes declare without marking it internal. */
    static Set<String> offered(List<Class<?>> classes) {
        return facts(classes, false);
    }

    private static Set<String> facts(List<Class<?>> classes, boolean all) {
        Set<String> facts = new TreeSet<>();
        for (Class<?> type : classes) {
            if (isVisible(type) && (all || !isInternal(type))) {
                Stream.concat(shape(type, all), members(type, all))
                        .map(fact -> (type.getName() + ": " + fact)
                                .replaceAll("\\b(lamella|java\\.lang|java\\.util)\\.", ""))
                        .forEach(facts::add);
            }
        }
        return facts;
    }

    private static Stream<String> shape(Class<?> type, boolean all) {
        List<String> facts = new ArrayList<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        facts.add(kind + variables(type.getTypeParameters()));
        supertypes(type)
                .filter(parent -> isVisible(raw(parent)) && (all || !isInternal(raw(parent))))
                .filter(parent -> (raw(parent) != Object.class && !type.isRecord() && !type.isEnum())
                        || raw(parent).getName().startsWith("lamella"))
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        if (open
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Surface::isVisible))) {
            // One line, so that a further abstract method changes it.
            facts.add("can be extended, implementing "
                    + methods(type)
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + "/" + method.getParameterCount())
                            .distinct()
                            .sorted()
                            .toList());
        }
        return facts.stream();
    }

    private static Stream<String> members(Class<?> type, boolean all) {
        return Stream.of(
                        Stream.of(type.getDeclaredConstructors()),
                        methods(type),
                        Stream.of(type.getFields()),
                        Stream.of(type.getDeclaredFields()))
                .<Member>flatMap(some -> some)
                .filter(member -> isVisible(member) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("lamella"))
                .filter(member ->
                        !member.toString().matches(".*\\.(toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\))"))
                .filter(member -> all
                        || (!isInternal(member)
                                && (member.getDeclaringClass() == type || !isVisible(member.getDeclaringClass()))))
                .map(Surface::signature);
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()));
    }

    private static String signature(Member member) {
        String modifiers = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
        if (member instanceof Field field) {
            return modifiers + field.getName() + " " + field.getGenericType().getTypeName();
        }
        Executable code = (Executable) member;
        return modifiers
                + (code instanceof Method ? code.getName() : "new")
                + variables(code.getTypeParameters())
                + "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "..." : "") + ")"
                + (code instanceof Method method
                        ? " " + method.getGenericReturnType().getTypeName()
                        : "")
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getExceptionTypes()));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(one -> one.getName() + " extends " + names(one.getBounds()))
                        .collect(Collectors.joining("; ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(raw(parent))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** A record's full constructor is internal where one of its components is. */
    private static boolean isInternal(Member member) {
        return ((AnnotatedElement) member).isAnnotationPresent(Internal.class)
                || (member instanceof Executable code
                        && Stream.of(code.getParameters()).anyMatch(one -> one.isAnnotationPresent(Internal.class)));
    }

    private static boolean isInternal(Class<?> type) {
        return type.isAnnotationPresent(Internal.class)
                || type.getPackage().isAnnotationPresent(Internal.class)
                || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
    }
}
