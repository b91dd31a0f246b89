package lamella.studies.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import lamella.engine.quantity.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage("cannot write " + file + ": no space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
        Path target = folder.resolve("target");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        WholeFile.write(link, out -> out.write('a'));
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
        WholeFile.write(link, out -> out.write('b'));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("b");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-------");
    }

    @Test
    void aBadPlaceIsRefusedBeforehand() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> WholeFile.requireWritable(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> WholeFile.requireWritable(folder.resolve("no/a.csv")))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> WholeFile.requireWritableFolder(file.resolve("a/b")))
                .hasMessageContaining("a file stands");
    }
}
