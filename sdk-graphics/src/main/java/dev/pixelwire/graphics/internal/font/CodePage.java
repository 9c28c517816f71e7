package dev.pixelwire.graphics.internal.font;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Turns the glyph numbers of an X11 character set into Unicode. */
final class CodePage {
    /** The result for a number that stands for no character. */
    static final int NONE = -1;

    /** Sets of two-byte codes, which are those of these encodings without their top bits. */
    private static final Map<String, String> EUC =
            Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

    private CodePage() {}

    /** Takes a name such as ISO8859-2 in its two parts; empty if Java knows no such set. */
    static Optional<IntUnaryOperator> named(String givenRegistry, String encoding) {
        String registry = givenRegistry.toUpperCase(Locale.ROOT).replaceFirst("\\..*", "");
        if (registry.isEmpty() || registry.startsWith("ISO10646") || registry.startsWith("UNICODE")) {
            return Optional.of(code -> code);
        }
        if (EUC.containsKey(registry)) {
            return decoder(EUC.get(registry), 0x8080);
        }
        return decoder(registry + "-" + encoding, 0)
                .or(() -> decoder(registry, 0))
                .or(() -> decoder(encoding, 0));
    }

    private static Optional<IntUnaryOperator> decoder(String name, int topBits) {
        // A bare number would be taken for an IBM code page.
        if (!name.matches("[A-Za-z][\\w-]*") || !Charset.isSupported(name)) {
            return Optional.empty();
        }
        Charset charset = Charset.forName(name);
        return Optional.of(number -> {
            int code = number | topBits;
            byte[] bytes = code > 0xff ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
            int[] decoded = new String(bytes, charset).codePoints().toArray();
            return code <= 0xffff && decoded.length == 1 && decoded[0] != 0xfffd ? decoded[0] : NONE;
        });
    }
}
