package dev.pixelwire.sim.internal.recording;

import dev.pixelwire.ConfigurationException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** Streams a text file in words or lines of bounded length. It is UTF-8, or UTF-16 with a byte-order mark. */
final class Text implements Closeable {
    private static final int MAX_PIECE = 1 << 14;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    /** The word or line last read. */
    final StringBuilder piece = new StringBuilder();

    private final Path file;
    private final DoubleConsumer progress;
    private final SeekableByteChannel channel;
    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private long line = 1;
    private long pieceLine = 1;

    Text(Path file, DoubleConsumer progress) throws IOException {
        this.file = file;
        this.progress = progress;
        channel = Files.newByteChannel(file);
        InputStream bytes = new BufferedInputStream(Channels.newInputStream(channel));
        bytes.mark(1);
        boolean isWide = bytes.read() >= 0xfe;
        bytes.reset();
        in = new InputStreamReader(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    /** Returns the first few characters that are not blank. */
    String beginning() throws IOException {
        piece.setLength(0);
        for (int next = skipBlanks(); next >= 0 && piece.length() < 8; next = next()) {
            piece.append((char) next);
        }
        return piece.toString();
    }

    /** Reads the next word, and returns false at the end. */
    boolean word() throws IOException {
        return read(true);
    }

    /** Reads the next line that is not blank, and returns false at the end. */
    boolean line() throws IOException {
        return read(false);
    }

    private boolean read(boolean isWord) throws IOException {
        piece.setLength(0);
        int next = skipBlanks();
        pieceLine = line;
        for (; next >= 0 && (isWord ? next > ' ' : next != '\n' && next != '\r'); next = next()) {
            if (piece.length() == MAX_PIECE) {
                throw broken("runs on for over " + MAX_PIECE + " characters");
            }
            piece.append((char) next);
        }
        return piece.length() > 0;
    }

    private int skipBlanks() throws IOException {
        int next = next();
        while (next >= 0 && (next <= ' ' || next == BYTE_ORDER_MARK)) {
            next = next();
        }
        return next;
    }

    private int next() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
            if (limit == 0) {
                return -1;
            }
            progress.accept((double) channel.position() / channel.size());
        }
        char next = buffer[position++];
        line += next == '\n' ? 1 : 0;
        return next;
    }

    /** Returns the error for the piece last read. */
    ConfigurationException broken(String problem) {
        return Recording.broken(file, where() + " " + problem);
    }

    String where() {
        return "line " + pieceLine;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
