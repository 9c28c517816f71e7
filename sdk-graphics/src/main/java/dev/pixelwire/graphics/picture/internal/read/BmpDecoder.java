package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Reads a BMP with the JDK's decoder. */
final class BmpDecoder {
    private BmpDecoder() {}

    static Clip read(byte[] file, Target target) throws IOException {
        try (Decoding decoding = Decoding.byJdk("bmp", List.of(ByteBuffer.wrap(file)))) {
            Limits.checkHeldSize(decoding.reader.getWidth(0), decoding.reader.getHeight(0), "a BMP");
            BufferedImage image = decoding.reader.read(0);
            Scaler scaler = new Scaler(image.getWidth(), image.getHeight(), Scaler.UPRIGHT, target);
            ImageRows.put(image, scaler);
            return Clip.still(scaler.take());
        }
    }
}
