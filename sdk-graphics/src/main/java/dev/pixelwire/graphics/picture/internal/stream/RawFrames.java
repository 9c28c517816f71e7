package dev.pixelwire.graphics.picture.internal.stream;

import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.scale.Frame;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;

/** RGB24 frames at the size of the matrix: three bytes a pixel, row by row from the top left. */
public final class RawFrames extends InputFrames {
    private final byte[] bytes;

    public RawFrames(Input input, Target target) {
        super(input, target);
        bytes = new byte[3 * target.pixels()];
    }

    @Override
    boolean read(long[] frame, long number) throws IOException {
        int count = input.read(bytes);
        if (count == 0 && number > 1) {
            return false;
        }
        if (count < bytes.length) {
            String size = target.width() + "x" + target.height();
            throw new PictureException(
                    count == 0
                            ? "ended before the first frame"
                            : "is cut off: it ended " + count + " bytes into frame " + number + ", which needs "
                                    + bytes.length,
                    "Send whole " + size + " RGB24 frames; with ffmpeg: -s " + size + " -f rawvideo -pix_fmt rgb24.");
        }
        for (int i = 0; i < frame.length; i++) {
            frame[i] = 257 * Frame.pack(bytes[3 * i] & 0xff, bytes[3 * i + 1] & 0xff, bytes[3 * i + 2] & 0xff);
        }
        return true;
    }
}
