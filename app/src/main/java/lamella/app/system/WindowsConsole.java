package lamella.app.system;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Java on Windows reads its arguments, and the console shows its output, in code pages that lack č, m³ or η. This goes around both. */
public final class WindowsConsole {
    public static final int OUT = -11;
    public static final int ERR = -12;

    /** A console takes only so much at once. */
    private static final int MOST_LETTERS = 8192;

    private WindowsConsole() {}

    /** The arguments as they were typed. They are the last of the process's own, unless Java has expanded a wildcard. */
    public static List<String> arguments(List<String> fromJava) {
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW", Function.ALT_CONVENTION)
                .invokePointer(new Object[] {kernel("GetCommandLineW").invokePointer(new Object[0]), count});
        return restored(fromJava, List.of(words.getWideStringArray(0, count.getValue())));
    }

    /** An argument is taken as it was typed where it differs from Java's only in letters beyond ASCII. */
    static List<String> restored(List<String> fromJava, List<String> typed) {
        int first = typed.size() - fromJava.size();
        return IntStream.range(0, fromJava.size())
                .mapToObj(i -> first >= 0
                                && fromJava.get(i)
                                        .matches(Stream.of(typed.get(first + i).split("\\P{ASCII}", -1))
                                                .map(Pattern::quote)
                                                .collect(Collectors.joining(".{1,2}")))
                        ? typed.get(first + i)
                        : fromJava.get(i))
                .toList();
    }

    /** A stream of UTF-8 to the console, where {@link #OUT} or {@link #ERR} is one. A file or a pipe gets its bytes as they are. */
    public static Optional<OutputStream> stream(int which) {
        Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {which});
        if (kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) == 0) {
            return Optional.empty();
        }
        return Optional.of(new OutputStream() {
            private final CharsetDecoder decoder =
                    StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

            /** The start of a letter whose end has yet to come. */
            private ByteBuffer begun = ByteBuffer.allocate(0);

            @Override
            public void write(int one) {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                begun = ByteBuffer.allocate(begun.remaining() + length)
                        .put(begun)
                        .put(bytes, from, length)
                        .flip();
                CharBuffer letters = CharBuffer.allocate(MOST_LETTERS);
                boolean more = true;
                while (more) {
                    more = decoder.decode(begun, letters.clear(), false).isOverflow();
                    kernel("WriteConsoleW").invokeInt(new Object[] {
                        handle, letters.array(), letters.position(), new IntByReference(), null
                    });
                }
            }
        });
    }

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
    }
}
