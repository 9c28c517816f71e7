package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The pixels of a still WebP or of one frame, which TwelveMonkeys is given as a file of their own. */
final class WebpImage {
    private static final int SIDE_MASK = 0x3fff;
    private static final int HAS_ALPHA = 0x10;

    final int width;
    final int height;
    private final boolean lossless;
    private final ByteBuffer pixels;
    private final Optional<ByteBuffer> alpha;

    WebpImage(RiffChunks chunks) throws IOException {
        lossless = chunks.find("VP8L").isPresent();
        pixels = chunks.find(lossless ? "VP8L" : "VP8 ").orElseThrow(() -> new IOException("it has no pixels"));
        alpha = chunks.find("ALPH").filter(unused -> !lossless);
        int size = RiffChunks.number(pixels, lossless ? 1 : 6, 4);
        width = (size & SIDE_MASK) + (lossless ? 1 : 0);
        height = lossless ? ((size >> 14) & SIDE_MASK) + 1 : (size >> 16) & SIDE_MASK;
    }

    void paint(Rows rows) throws IOException {
        List<ByteBuffer> file = new ArrayList<>();
        ByteBuffer header = ByteBuffer.allocate(11)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, lossless || alpha.isPresent() ? HAS_ALPHA : 0)
                .putInt(4, width - 1)
                .putInt(7, height - 1);
        addChunk(file, "VP8X", header.slice(0, 10));
        alpha.ifPresent(data -> addChunk(file, "ALPH", data));
        addChunk(file, lossless ? "VP8L" : "VP8 ", pixels);
        int length = file.stream().mapToInt(ByteBuffer::limit).sum();
        file.addAll(0, List.of(chunkHeader("RIFF", 4 + length), ByteBuffer.wrap(Bytes.of("WEBP"))));
        // The decoder reads a little ahead. It also takes a file under a 2,048th of its pixels' size for a fraud, as
        // a plain frame easily is; the size has passed our own limits by now.
        file.add(ByteBuffer.allocate(16 + Math.max(0, width * height / 256 - length)));
        try (Decoding decoding = Decoding.ofWebp(file)) {
            ImageRows.put(decoding.reader.read(0), rows);
        }
    }

    private static void addChunk(List<ByteBuffer> file, String type, ByteBuffer data) {
        file.addAll(List.of(chunkHeader(type, data.limit()), data, ByteBuffer.allocate(data.limit() % 2)));
    }

    private static ByteBuffer chunkHeader(String type, int length) {
        return ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, Bytes.of(type))
                .putInt(4, length);
    }
}
