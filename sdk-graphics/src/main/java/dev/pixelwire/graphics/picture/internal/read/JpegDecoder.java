package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Format;
import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/** Reads a JPEG with the JDK's decoder, averaging each row as it comes. */
final class JpegDecoder {
    /** The decoder only warns of missing data, and paints the rest grey. */
    private static final Pattern DATA_IS_MISSING =
            Pattern.compile("(?i)truncated|premature|bad huffman|instead of rst");

    private final ImageReader reader;
    private final ImageTypeSpecifier type;
    private final Scaler scaler;
    private final Rows rows;
    private final boolean keepsInks;
    private final char[] rgba;
    private int passes;

    private JpegDecoder(ImageReader reader, JpegSegments segments, Target target) throws IOException {
        this.reader = reader;
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        Limits.checkSize(width, height);
        if (segments.scans() > 1) {
            Limits.checkHeldSize(width, height, "a progressive JPEG");
        }
        Iterator<ImageTypeSpecifier> types = reader.getImageTypes(0);
        if (!types.hasNext()) {
            throw new IOException("its kind of colour is not supported");
        }
        type = types.next();
        scaler = new Scaler(width, height, segments.orientation(), target);
        Optional<ColourProfile> profile = ColourProfile.of(segments.profile(), type.getNumBands());
        rows = profile.isPresent() ? profile.get().before(scaler, width) : scaler;
        keepsInks = profile.isPresent();
        rgba = new char[4 * width];
    }

    static Clip read(byte[] file, boolean isPiped, Target target) throws IOException {
        JpegSegments segments = new JpegSegments(file);
        if (isPiped && segments.isSeries()) {
            throw PictureReader.series(Format.JPEG);
        }
        try (Decoding decoding = Decoding.byJdk("jpeg", List.of(ByteBuffer.wrap(file)))) {
            JpegDecoder decoder = new JpegDecoder(decoding.reader, segments, target);
            decoder.decode(segments.scans());
            if (decoder.passes < segments.scans()) {
                decoder.decode(decoder.passes);
            }
            return Clip.still(decoder.scaler.take());
        }
    }

    /** A progressive picture comes whole after each scan, and only the last is worth averaging. */
    private void decode(int lastPass) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        passes = 0;
        RowRaster.decode(reader, type, (y, samples) -> {
            if (y == 0) {
                passes++;
                scaler.clear();
            }
            if (passes >= lastPass) {
                widen(samples);
                rows.put(y, rgba);
            }
        });
        for (String warning : warnings) {
            if (DATA_IS_MISSING.matcher(warning).find()) {
                throw new IOException(warning);
            }
        }
    }

    private void widen(int[] samples) {
        int bands = type.getNumBands();
        int step = bands == 1 ? 0 : 1;
        for (int from = 0, to = 0; to < rgba.length; from += bands, to += 4) {
            rgba[to] = (char) (257 * samples[from]);
            rgba[to + 1] = (char) (257 * samples[from + step]);
            rgba[to + 2] = (char) (257 * samples[from + 2 * step]);
            rgba[to + 3] = bands == 4 && keepsInks ? (char) (257 * samples[from + 3]) : Rows.FULL;
            // Without a profile, each ink just takes away its share.
            for (int ink = 0; ink < 3 && bands == 4 && !keepsInks; ink++) {
                rgba[to + ink] = (char) ((Rows.FULL - rgba[to + ink]) * (255 - samples[from + 3]) / 255);
            }
        }
    }
}
