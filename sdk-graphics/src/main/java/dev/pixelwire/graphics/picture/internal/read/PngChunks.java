package dev.pixelwire.graphics.picture.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** A PNG taken apart. A file that ends early is noticed later, and only if pixels are missing. */
final class PngChunks {
    private static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";
    private static final int FRAMING_BYTES = 12;
    private static final int SEQUENCE_BYTES = 4;

    /** An animation's frame: its fcTL chunk and its compressed pixels. */
    record Frame(ByteBuffer control, List<ByteBuffer> data) {}

    /** The pixels that a viewer without animation shows. They are the first frame only if a fcTL comes before them. */
    final List<ByteBuffer> still = new ArrayList<>();

    final List<Frame> frames = new ArrayList<>();
    final ByteBuffer header;
    final boolean isFollowedByAnother;
    private final Map<String, ByteBuffer> others = new HashMap<>();

    PngChunks(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int position = SIGNATURE.length();
        while (bytes.length - position >= 8 && !others.containsKey("IEND")) {
            int length = (int) Math.min(Integer.toUnsignedLong(file.getInt(position)), bytes.length - position - 8);
            take(Bytes.text(file, position + 4, 4), file.slice(position + 8, length));
            position = Math.min(bytes.length, position + FRAMING_BYTES + length);
        }
        isFollowedByAnother = Bytes.startsWith(Bytes.from(file, position), SIGNATURE);
        header = find("IHDR").orElseThrow(() -> new IOException("it has no header"));
        if (others.containsKey("CgBI")) {
            throw new IOException("it is in Apple's own variant of PNG");
        }
    }

    private void take(String type, ByteBuffer data) {
        switch (type) {
            case "fcTL" -> frames.add(new Frame(data, new ArrayList<>()));
            case "fdAT" -> addToFrame(Bytes.from(data, SEQUENCE_BYTES));
            case "IDAT" -> {
                still.add(data);
                addToFrame(data);
            }
            default -> others.putIfAbsent(type, data);
        }
    }

    private void addToFrame(ByteBuffer data) {
        if (!frames.isEmpty()) {
            frames.get(frames.size() - 1).data().add(data);
        }
    }

    Optional<ByteBuffer> find(String type) {
        return Optional.ofNullable(others.get(type));
    }

    /** Returns a PNG of just these pixels, with this file's depth and interlacing. */
    List<ByteBuffer> bare(int width, int height, int colourType, List<ByteBuffer> data) {
        ByteBuffer fields = ByteBuffer.wrap(Bytes.copy(header.slice(0, 13)))
                .putInt(0, width)
                .putInt(4, height)
                .put(9, (byte) colourType);
        List<ByteBuffer> pieces = new ArrayList<>(List.of(ByteBuffer.wrap(Bytes.of(SIGNATURE))));
        addChunk(pieces, "IHDR", List.of(fields));
        addChunk(pieces, "IDAT", data);
        addChunk(pieces, "IEND", List.of());
        return pieces;
    }

    private static void addChunk(List<ByteBuffer> pieces, String type, List<ByteBuffer> data) {
        CRC32 crc = new CRC32();
        crc.update(Bytes.of(type));
        data.forEach(piece -> crc.update(piece.duplicate()));
        int length = data.stream().mapToInt(ByteBuffer::limit).sum();
        pieces.add(ByteBuffer.allocate(8).putInt(0, length).put(4, Bytes.of(type)));
        pieces.addAll(data);
        pieces.add(ByteBuffer.allocate(4).putInt(0, (int) crc.getValue()));
    }
}
