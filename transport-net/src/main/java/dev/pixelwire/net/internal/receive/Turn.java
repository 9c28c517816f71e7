package dev.pixelwire.net.internal.receive;

/**
 * When a packet should be taken. The order of packets is lost between sockets, so one that marks the edge of a frame
 * waits until the other sockets have nothing that belongs before it. Of those waiting, the earliest here goes first.
 */
public enum Turn {
    /** It has been taken. */
    NOW,
    /** It would start a frame in the middle of the picture. */
    OPENS_FRAME,
    /** It shows the frame. */
    SYNC,
    /** It belongs to the frame after the one being gathered. */
    NEXT_FRAME
}
