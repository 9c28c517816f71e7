package dev.pixelwire.graphics.picture.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The chunks of a WebP file, or of one of its frames. */
final class RiffChunks {
    private static final int FILE_HEADER_BYTES = 12;

    private final Map<String, List<ByteBuffer>> chunks = new HashMap<>();

    RiffChunks(ByteBuffer bytes) {
        int position = 0;
        while (position + 8 <= bytes.limit()) {
            int length = number(bytes, position + 4, 4);
            chunks.computeIfAbsent(Bytes.text(bytes, position, 4), type -> new ArrayList<>())
                    .add(bytes.slice(position + 8, length));
            position += 8 + length + length % 2;
        }
    }

    static RiffChunks ofFile(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        long length = 8 + Integer.toUnsignedLong(number(file, 4, 4));
        // Some writers count a last byte of padding that they leave out.
        if (length > bytes.length + bytes.length % 2) {
            throw new IOException("it has " + bytes.length + " of its " + length + " bytes");
        }
        return new RiffChunks(file.slice(FILE_HEADER_BYTES, (int) Math.min(length, bytes.length) - FILE_HEADER_BYTES));
    }

    /** Reads a number whose lowest byte comes first. */
    static int number(ByteBuffer bytes, int start, int length) {
        int number = 0;
        for (int i = 0; i < length; i++) {
            number |= (bytes.get(start + i) & 0xff) << (8 * i);
        }
        return number;
    }

    List<ByteBuffer> all(String type) {
        return chunks.getOrDefault(type, List.of());
    }

    Optional<ByteBuffer> find(String type) {
        return all(type).stream().findFirst();
    }
}
