package dev.pixelwire.net;

/**
 * Data that arrived and was not used. The same reason is always the same object, a receiver makes fewer than 200 of
 * them, and any thread may read one. No text from the network is in it.
 */
public interface Ignored {
    /** Returns what arrived and why it was not used, as a sentence. */
    String reason();

    /** Returns what to do about it, in whole sentences. */
    String cure();

    /** Returns how many packets, messages or connections have been ignored for this reason. */
    long count();
}
