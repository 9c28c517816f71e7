package dev.pixelwire.spi.internal;

/** A way to put bytes on an open device. */
interface Transfers extends AutoCloseable {
    /** Makes one transfer. Returns the count or 0 if it worked; if not, errno holds the reason. */
    int transfer(byte[] bytes, int start, int count);

    @Override
    void close();
}
