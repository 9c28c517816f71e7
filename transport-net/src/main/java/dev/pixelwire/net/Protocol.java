package dev.pixelwire.net;

/** A way to carry pixels over a network. */
public enum Protocol {
    /** The Distributed Display Protocol, over UDP. */
    DDP("DDP", 4048),
    /** Streaming ACN (E1.31), over UDP. */
    SACN("sACN", 5568),
    /** Art-Net, over UDP. */
    ARTNET("Art-Net", 6454),
    /** Open Pixel Control: sent over TCP, and received over TCP and UDP. */
    OPC("OPC", 7890);

    private final String title;
    private final int defaultPort;

    Protocol(String title, int defaultPort) {
        this.title = title;
        this.defaultPort = defaultPort;
    }

    /** Returns the port that the protocol usually has. */
    public int defaultPort() {
        return defaultPort;
    }

    /** Returns the name as people write it, such as {@code sACN}. */
    @Override
    public String toString() {
        return title;
    }
}
