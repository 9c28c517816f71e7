package dev.pixelwire.net;

import java.net.InetAddress;

/**
 * A program that is sending pixels: a machine for DDP, Art-Net and OPC over UDP, a machine and a CID for sACN, and a
 * connection for OPC over TCP. It is the same object until it ends, and any thread may read it.
 */
public interface Source {
    /** Returns what it speaks. */
    Protocol protocol();

    /** Returns where it sends from. */
    InetAddress address();

    /** Returns what it calls itself, without control characters; empty but for sACN. Escape it for a page. */
    String name();

    /** Returns the priority of its last frame, 0 to 200; 100 where the protocol has none. */
    int priority();

    /** Returns how many frames it has delivered, with the one being delivered. */
    long frames();
}
