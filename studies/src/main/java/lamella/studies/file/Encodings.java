package lamella.studies.file;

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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;

/** Finds out how a text file is encoded. Every reader of users' text goes through here. */
final class Encodings {
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 1 << 16;
    private static final String SIGNS = "°±µ·×§€–—‘’‚“”„…•«»©®\u00A0";
    private static final List<String> CENTRAL_ALPHABETS =
            List.of("čćđšž", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ");
    private static final List<String> WESTERN_ALPHABETS =
            List.of("äöüßé", "àâæçéèêëîïôœùûüÿ", "àèéìòù", "áéíñóúü¿¡ºª", "áâãàçéêíóôõúºª", "æøåäöé", "áðéíóúýþæö");

    /** The byte that is č in one code page and è in the other is the consonant where a vowel stands beside it. */
    private static final Pattern CONSONANT =
            Pattern.compile("(?iu)č[aeiou]|[aeo]č|[^gq]uč|(?<!\\p{L})č\\p{L}|ič(?![^aeiou]e)|rč[knl]");

    /** Latin alphabets hardly ever put so many accented letters in a row. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\p{ASCII}" + SIGNS + "]{4}");

    private Encodings() {}

    /** Opens a file as text without its byte-order mark. */
    static Reader open(Path file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), SAMPLE);
        reader.mark(1);
        while (reader.read() == '\uFEFF') {
            reader.mark(1);
        }
        reader.reset();
        return reader;
    }

    static Charset detect(Path file) throws IOException {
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
            return isMostlyUtf8(sample) ? StandardCharsets.UTF_8 : codePage(sample);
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
            throw new InputException("this is not a text file");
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

    /** Numbers and keys read the same in both code pages; for names, the one wins in which they look like a language. */
    private static Charset codePage(byte[] sample) {
        String central = new String(sample, CENTRAL);
        String western = new String(sample, WESTERN).replaceAll("m[²³](?!\\p{L})", "");
        long inWestern = strangers(western, WESTERN_ALPHABETS);
        long inCentral = strangers(central, CENTRAL_ALPHABETS);
        if (Math.min(inWestern, inCentral) > 0 && OTHER_SCRIPT.matcher(western).find()) {
            throw new InputException(
                    "the text is not in UTF-8, UTF-16, Windows-1250 or Windows-1252; save it as UTF-8");
        }
        long lead = inWestern - inCentral;
        return lead > 0
                        || (lead == 0 && CONSONANT.matcher(central).find())
                        || (lead == 0 && central.matches("(?s).*(\\p{L}ć\\b|[aeiou]đ[aeiou]).*"))
                ? CENTRAL
                : WESTERN;
    }

    private static long strangers(String text, List<String> alphabets) {
        String lower = text.toLowerCase(Locale.ROOT);
        return alphabets.stream()
                .mapToLong(alphabet -> lower.chars()
                        .filter(letter -> letter > 127 && (alphabet + SIGNS).indexOf(letter) < 0)
                        .count())
                .min()
                .orElse(0);
    }
}
