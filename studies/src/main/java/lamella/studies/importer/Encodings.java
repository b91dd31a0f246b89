package lamella.studies.importer;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;

/** Finds out how a text file is encoded. Every reader of users' text goes through here. */
public final class Encodings {
    private static final int SAMPLE = 1 << 16;

    private Encodings() {}

    /** Opens a file as text without its byte-order mark. */
    public static Reader open(Path file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), SAMPLE);
        reader.mark(1);
        while (reader.read() == '\uFEFF') {
            reader.mark(1);
        }
        reader.reset();
        return reader;
    }

    public static Charset detect(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(1024);
        }
        Optional<Charset> wide = wide(start);
        if (wide.isPresent()) {
            return wide.get();
        }
        try (Reader strict = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            byte[] sample = accentedLines(file);
            return isMostlyUtf8(sample) ? StandardCharsets.UTF_8 : CodePages.of(sample);
        }
    }

    /** UTF-16 and UTF-32, by their marks or by the zero bytes of their ASCII letters. */
    private static Optional<Charset> wide(byte[] start) {
        String head = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return Optional.of(Charset.forName(head.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"));
        }
        long[] zeros = new long[2];
        IntStream.range(0, start.length).filter(i -> start[i] == 0).forEach(i -> zeros[i % 2]++);
        if (head.startsWith("fffe") || (zeros[1] > start.length / 4 && zeros[0] < zeros[1] / 8)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (head.startsWith("feff") || (zeros[0] > start.length / 4 && zeros[1] < zeros[0] / 8)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        } else if (zeros[0] + zeros[1] > 0) {
            throw InputException.of("this is not a text file");
        }
        return Optional.empty();
    }

    /** The stretches of the file that hold bytes beyond ASCII. */
    private static byte[] accentedLines(Path file) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] part = in.readNBytes(4096);
                    part.length > 0 && sample.size() < SAMPLE;
                    part = in.readNBytes(4096)) {
                byte[] bytes = part;
                if (IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] < 0)) {
                    sample.writeBytes(bytes);
                }
            }
        }
        return sample.toByteArray();
    }

    /** A stray byte costs one letter; reading the whole file in a code page would cost every accented one. */
    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long broken = text.chars().filter(letter -> letter == '\uFFFD').count();
        return text.chars().filter(letter -> letter > 127).count() > 3 * broken;
    }
}
