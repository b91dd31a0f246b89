package lamella.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lamella.studies.export.Bundle;
import org.junit.jupiter.api.Test;

class WindowsConsoleTest {
    @Test
    void lettersThatJavaLostComeBack() {
        assertThat(WindowsConsole.restored(
                        List.of("run", "--out", "fig cš ?"),
                        List.of("java", "-jar", "a.jar", "run", "--out", "fig čš η")))
                .containsExactly("run", "--out", "fig čš η");
    }

    @Test
    void anExpandedWildcardStaysAsJavaHasIt() {
        List<String> expanded = List.of("batch", "a.csv", "b.csv");
        assertThat(WindowsConsole.restored(expanded, List.of("java", "-jar", "a.jar", "batch", "*.csv")))
                .isEqualTo(expanded);
    }

    @Test
    void eachSystemGetsTheNativesOfItsProcessor() {
        assertThat(List.of(
                        Host.of("Mac OS X").platform("aarch64"),
                        Host.of("Mac OS X").platform("x86_64"),
                        Host.of("Windows 11").platform("amd64"),
                        Host.of("Linux").platform("aarch64")))
                .containsExactly("mac-aarch64", "mac", "win", "linux-aarch64");
    }

    @Test
    void noFileIsNamedAfterADevice() {
        assertThat(Stream.of("con", "AUX.old", "com1", "console").map(Bundle::fileName))
                .containsExactly("con-study", "AUX-study.old", "com1-study", "console");
    }
}
