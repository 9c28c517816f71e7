package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.DeviceException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStreamImpl;

/** An ImageIO reader at work on bytes in memory. It changes none of ImageIO's settings, and depends on none. */
final class Decoding implements AutoCloseable {
    final ImageReader reader;

    private Decoding(ImageReader reader, List<ByteBuffer> pieces) {
        this.reader = reader;
        reader.setInput(new Joined(pieces), false, true);
    }

    /** Uses the JDK's reader, whatever plugins the app has put before it. */
    static Decoding byJdk(String format, List<ByteBuffer> pieces) {
        return by("com.sun.imageio.", format, pieces, "Use a whole JRE.");
    }

    /** The reader is found as a service, so the library is needed only for WebP, and jlink works without it. */
    static Decoding ofWebp(List<ByteBuffer> pieces) {
        return by(
                "com.twelvemonkeys.",
                "WebP",
                pieces,
                "Put com.twelvemonkeys.imageio:imageio-webp on the class or module path, or convert it to a PNG.");
    }

    private static Decoding by(String maker, String format, List<ByteBuffer> pieces, String cure) {
        for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (reader.getClass().getName().startsWith(maker)) {
                return new Decoding(reader, pieces);
            }
            reader.dispose();
        }
        throw new DeviceException(
                DeviceException.Reason.DRIVER_UNAVAILABLE, "The decoder for " + format + " is missing.", cure);
    }

    @Override
    public void close() {
        reader.dispose();
    }

    /** Slices read as one file, uncopied. */
    private static final class Joined extends ImageInputStreamImpl {
        private final NavigableMap<Long, ByteBuffer> pieces = new TreeMap<>();
        private final byte[] one = new byte[1];
        private long length;

        Joined(List<ByteBuffer> slices) {
            for (ByteBuffer slice : slices) {
                pieces.put(length, slice);
                length += slice.limit();
            }
        }

        @Override
        public int read() throws IOException {
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int count) throws IOException {
            checkClosed();
            bitOffset = 0;
            int done = 0;
            while (done < count && streamPos < length) {
                Map.Entry<Long, ByteBuffer> piece = pieces.floorEntry(streamPos);
                int start = (int) (streamPos - piece.getKey());
                int step = Math.min(count - done, piece.getValue().limit() - start);
                piece.getValue().get(start, bytes, offset + done, step);
                done += step;
                streamPos += step;
            }
            return done == 0 && count > 0 ? -1 : done;
        }

        @Override
        public long length() {
            return length;
        }
    }
}
