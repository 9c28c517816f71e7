package dev.pixelwire.internal.send;

/** An open link of either kind, with what the SDK does around each of its writes. */
interface Line {
    void send(OutgoingFrame frame);

    void close();
}
