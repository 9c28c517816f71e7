package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a WebP, still or animated. */
final class WebpDecoder {
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int CLEARS = 1;
    private static final int REPLACES = 2;

    private final Optional<ColourProfile> profile;

    private WebpDecoder(RiffChunks webp) {
        profile = webp.find("ICCP").flatMap(icc -> ColourProfile.of(Bytes.copy(icc), 3));
    }

    static Clip read(byte[] file, Target target) throws IOException {
        RiffChunks webp = RiffChunks.ofFile(file);
        return new WebpDecoder(webp).read(webp, target);
    }

    private Clip read(RiffChunks webp, Target target) throws IOException {
        int orientation = webp.find("EXIF").map(Exif::orientation).orElse(Scaler.UPRIGHT);
        Optional<ByteBuffer> animation = webp.find("ANIM");
        if (animation.isEmpty()) {
            WebpImage image = new WebpImage(webp);
            Limits.checkHeldSize(image.width, image.height, "a WebP");
            Scaler scaler = new Scaler(image.width, image.height, orientation, target);
            paint(image, scaler);
            return Clip.still(scaler.take());
        }
        ByteBuffer header = webp.find("VP8X").orElseThrow(() -> new IOException("it has no header"));
        int width = 1 + RiffChunks.number(header, 4, 3);
        int height = 1 + RiffChunks.number(header, 7, 3);
        List<Patch> patches = new ArrayList<>();
        for (ByteBuffer frame : webp.all("ANMF")) {
            Patch patch = patch(frame);
            patch.area().checkWithin(width, height);
            patches.add(patch);
        }
        int plays = RiffChunks.number(animation.get(), 4, 2);
        return Animation.compose(width, height, orientation, patches, plays == 0 ? Clip.FOR_EVER : plays, target);
    }

    private Patch patch(ByteBuffer frame) throws IOException {
        WebpImage image = new WebpImage(new RiffChunks(Bytes.from(frame, FRAME_HEADER_BYTES)));
        int flags = frame.get(15);
        return new Patch(
                new Patch.Area(
                        2 * RiffChunks.number(frame, 0, 3),
                        2 * RiffChunks.number(frame, 3, 3),
                        image.width,
                        image.height),
                (flags & REPLACES) == 0,
                (flags & CLEARS) == 0 ? Patch.Disposal.KEEP : Patch.Disposal.CLEAR,
                RiffChunks.number(frame, 12, 3) / 1000.0,
                rows -> paint(image, rows));
    }

    private void paint(WebpImage image, Rows rows) throws IOException {
        image.paint(profile.map(icc -> icc.before(rows, image.width)).orElse(rows));
    }
}
