package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.ReceivedFrame;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** One source's pixels, kept as the bytes that it sent so that storing a packet is a single copy. */
public final class Picture implements ReceivedFrame {
    private final Spread spread;

    /** Here pixels are the received ones, except in the methods of {@link ReceivedFrame}. */
    private final int pixels;

    private final BitSet held;
    private byte[] bytes;
    private int channels;
    private int channelBytes;

    Picture(Spread spread, Settings settings) {
        this.spread = spread;
        pixels = spread.received();
        held = new BitSet(pixels);
        channels = settings.channels();
        channelBytes = settings.channelBytes();
        bytes = new byte[size()];
    }

    public int size() {
        return pixels * channels * channelBytes;
    }

    public void put(int offset, ByteBuffer packet, int start, int length) {
        packet.get(start, bytes, offset, length);
        hold(offset, length);
    }

    boolean has(int offset, ByteBuffer packet, int start, int length) {
        for (int i = 0; i < length; i++) {
            if (bytes[offset + i] != packet.get(start + i)) {
                return false;
            }
        }
        return true;
    }

    /** Takes hold of each pixel that has any of these bytes. */
    public void hold(int offset, int length) {
        int stride = channels * channelBytes;
        held.set(offset / stride, (offset + length + stride - 1) / stride);
    }

    public void holdNothing() {
        held.clear();
    }

    @Override
    public boolean holds(int pixel) {
        int source = spread.sourceOf(Objects.checkIndex(pixel, spread.pixels()));
        return source != Spread.NONE && held.get(source);
    }

    @Override
    public boolean holdsAll() {
        return spread.reachesAll() && held.nextClearBit(0) >= pixels;
    }

    /** Changes to 1 (grey), 3 or 4 channels of 1 or 2 bytes, keeping the colours as far as they fit. */
    public void setFormat(int newChannels, int newChannelBytes) {
        if (newChannels == channels && newChannelBytes == channelBytes) {
            return;
        }
        int stride = newChannels * newChannelBytes;
        if (bytes.length < pixels * stride) {
            bytes = Arrays.copyOf(bytes, pixels * stride);
        }
        // In place: from the end if pixels grow, so that none is overwritten before it is read.
        boolean grows = stride > channels * channelBytes;
        for (int step = 0; step < pixels; step++) {
            int pixel = grows ? pixels - 1 - step : step;
            long colour = Long.rotateLeft(packed(pixel), 16);
            for (int i = 0; i < stride; i++) {
                bytes[pixel * stride + i] = (byte) (colour >>> (56 - 8 * (newChannelBytes == 1 ? 2 * i : i)));
            }
        }
        channels = newChannels;
        channelBytes = newChannelBytes;
    }

    @Override
    public void copyTo(long[] packed) {
        if (packed.length < spread.pixels()) {
            throw new IllegalArgumentException(
                    "The array holds " + packed.length + " of " + spread.pixels() + " pixels.");
        }
        if (channels == 3 && channelBytes == 1 && spread.isOneToOne()) {
            byte[] rgb = bytes;
            for (int pixel = 0, at = 0; pixel < pixels; pixel++, at += 3) {
                packed[pixel] = ((rgb[at] & 0xffL) << 32 | (rgb[at + 1] & 0xffL) << 16 | (rgb[at + 2] & 0xffL)) * 257;
            }
        } else {
            for (int pixel = 0; pixel < spread.pixels(); pixel++) {
                int source = spread.sourceOf(pixel);
                packed[pixel] = source == Spread.NONE ? 0 : packed(source);
            }
        }
    }

    private long packed(int pixel) {
        int first = pixel * channels;
        if (channels == 1) {
            return value(first) * 0x0001_0001_0001L;
        }
        long white = channels == 4 ? value(first + 3) : 0;
        return white << 48 | value(first) << 32 | value(first + 1) << 16 | value(first + 2);
    }

    private long value(int index) {
        return channelBytes == 1
                ? (bytes[index] & 0xffL) * 257
                : (bytes[2 * index] & 0xffL) << 8 | (bytes[2 * index + 1] & 0xffL);
    }
}
