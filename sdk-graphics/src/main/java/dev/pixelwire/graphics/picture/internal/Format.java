package dev.pixelwire.graphics.picture.internal;

import java.io.IOException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kinds of input, known by their first bytes. In a pipe those may as well be raw pixels, so more of the header has
 * to fit there: a JPEG's first three bytes are also a pale pink.
 */
public enum Format {
    PNG("\\x89PNG\r\n\\x1a\n"),
    GIF("GIF8[79]a"),
    JPEG(
            "\\xff\\xd8",
            "\\xff\\xd8\\xff(\\xe0..JF|\\xe1..(Exif|http)|\\xe2..(ICC_|MPF)|\\xed..Phot|\\xee..Adob|\\xfe..Lavc"
                    + "|\\xdb\\x00[\\x43\\x84]\\x00)"),
    WEBP("RIFF....WEBP"),
    BMP("BM.{12}[\\x0c\\x10\\x28\\x34\\x38\\x40\\x6c\\x7c]\\x00{3}"),
    PPM("P[56]((\\s|#[^\r\n]*+[\r\n])++\\d{1,9}+){3}\\s"),
    /** AVIF and HEIC, which ffmpeg would take for a video of one frame, and TIFF. */
    OTHER_PICTURE("\\x00\\x00..ftyp(avif|hei[cx]|mif1)|II\\*\\x00|MM\\x00\\*", "\\x00\\x00..ftyp(avif|hei[cx]|mif1)"),
    /** Only the commonest, so that they are not played as noise. Of a file, ffmpeg is the judge. */
    VIDEO("\\x00\\x00..ftyp|\\x1a\\x45\\xdf\\xa3.{1,8}\\x42\\x86|RIFF....AVI |YUV4MPEG2 "),
    UNKNOWN("(?!)");

    static final int LONGEST_HEADER = 1024;

    private final Pattern inFile;
    private final Pattern inPipe;

    Format(String start) {
        this(start, start);
    }

    Format(String inFile, String inPipe) {
        this.inFile = Pattern.compile(inFile, Pattern.DOTALL);
        this.inPipe = Pattern.compile(inPipe, Pattern.DOTALL);
    }

    public static Format ofFile(Input input) throws IOException {
        return recognise(input, LONGEST_HEADER, format -> format.inFile);
    }

    /** Waits for no more than so many bytes; beyond them it looks only at what has arrived. */
    public static Format ofPipe(Input input, int awaitedBytes) throws IOException {
        return recognise(input, awaitedBytes, format -> format.inPipe);
    }

    /** Takes byte after byte while some format may still fit, and then gives them all back. */
    private static Format recognise(Input input, int awaitedBytes, Function<Format, Pattern> patterns)
            throws IOException {
        StringBuilder start = new StringBuilder();
        try {
            boolean undecided = true;
            while (undecided && start.length() < LONGEST_HEADER) {
                int next = start.length() < awaitedBytes || input.hasArrived() ? input.read() : -1;
                if (next < 0) {
                    break;
                }
                start.append((char) next);
                undecided = false;
                for (Format format : values()) {
                    Matcher matcher = patterns.apply(format).matcher(start);
                    if (matcher.lookingAt()) {
                        return format;
                    }
                    undecided |= matcher.hitEnd();
                }
            }
            return UNKNOWN;
        } finally {
            input.giveBack(start.toString());
        }
    }
}
