package lamella.studies.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.api.Internal;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;

/** Keeps the promise that a program written against a release works with every later one. See docs/library.md. */
public class ApiTest {
    private static final Path LISTS = Path.of("src/test/resources/api");

    private static List<Class<?>> classes() throws Exception {
        return Stream.concat(Surface.besides(Catalogue.class).stream(), Surface.besides(Study.class).stream())
                .toList();
    }

    private static Set<String> promised() throws IOException {
        Set<String> facts = new TreeSet<>();
        try (Stream<Path> lists = Files.list(LISTS)) {
            for (Path list : lists.toList()) {
                facts.addAll(Files.readAllLines(list));
            }
        }
        return facts;
    }

    private static Set<String> less(Set<String> these, Set<String> those) {
        Set<String> rest = new TreeSet<>(these);
        rest.removeAll(those);
        return rest;
    }

    @Test
    void allThatWasPromisedIsStillThere() throws Exception {
        assertThat(promised()).hasSizeGreaterThan(1800);
        assertThat(String.join("\n", less(promised(), Surface.all(classes()))))
                .as("promised, and now gone or changed")
                .isEmpty();
    }

    @Test
    void whatIsNewlyPublicIsInternalOrPromised() throws Exception {
        Set<String> fresh = less(Surface.offered(classes()), promised());
        Files.write(Path.of("target/api-new.txt"), fresh);
        assertThat(String.join("\n", fresh))
                .as("newly public: mark it @Internal, or copy its line from target/api-new.txt to api/next.txt")
                .isEmpty();
    }

    public static final class Before {
        public record Grown(int a) {}

        public record Kept(int a) {}

        public interface Open {
            void run();
        }

        public interface Typed {
            default List<String> names() {
                return List.of();
            }
        }

        public static class Shut {}

        public enum Listed {
            ONE,
            TWO
        }
    }

    public static final class After {
        public record Grown(int a, int b) {}

        public record Kept(int a, @Internal int b) {
            @Internal
            public Kept {}

            public Kept(int a) {
                this(a, 0);
            }
        }

        public interface Open {
            void run();

            void stop();
        }

        public interface Typed {
            default List<Object> names() {
                return List.of();
            }
        }

        public static final class Shut {}

        enum Listed {
            ONE
        }
    }

    @Test
    void theGuardSeesEachKindOfBreakAndLetsAKeptConstructorPass() {
        Set<String> before = bare(Surface.offered(List.of(Before.class.getDeclaredClasses())));
        List<Class<?>> after = List.of(After.class.getDeclaredClasses());
        assertThat(less(before, bare(Surface.all(after))))
                .contains(
                        "Grown: new(int)",
                        "Open: can be extended, implementing [run/0]",
                        "Typed: names() List<String>",
                        "Shut: can be extended, implementing []",
                        "Listed: enum",
                        "Listed: static TWO Listed")
                .noneMatch(fact -> fact.startsWith("Kept"));
        assertThat(less(bare(Surface.offered(after)), before))
                .contains("Grown: b() int")
                .noneMatch(fact -> fact.startsWith("Kept"));
    }

    private static Set<String> bare(Set<String> facts) {
        return facts.stream()
                .map(fact -> fact.replaceAll("studies\\.api\\.ApiTest\\$\\w+\\$", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
