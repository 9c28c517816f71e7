package dev.pixelwire.graphics.picture.internal.save;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Bytes kept on disk until they are copied out. An ordinary channel would lose them when its thread is interrupted. */
final class Spool implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 18;

    private final AsynchronousFileChannel channel;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    private long size;

    Spool(AsynchronousFileChannel channel) {
        this.channel = channel;
    }

    void add(byte[] bytes) throws IOException {
        for (int done = 0; done < bytes.length; ) {
            int step = Math.min(block.remaining(), bytes.length - done);
            block.put(bytes, done, step);
            done += step;
            if (!block.hasRemaining()) {
                flush();
            }
        }
    }

    private void flush() throws IOException {
        for (block.flip(); block.hasRemaining(); ) {
            size += await(channel.write(block, size));
        }
        block.clear();
    }

    void copyTo(OutputStream out) throws IOException {
        flush();
        for (long position = 0; position < size; position += block.position()) {
            if (await(channel.read(block.clear(), position)) < 0) {
                throw new IOException("its frames are gone from the disk");
            }
            out.write(block.array(), 0, block.position());
        }
    }

    private static int await(Future<Integer> transfer) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return transfer.get();
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
