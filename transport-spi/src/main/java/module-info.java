/** The {@code spi:} transport. An app with its own Pi4J context starts at {@link dev.pixelwire.spi.PiSpi}. */
module dev.pixelwire.spi {
    requires static org.jspecify;
    requires transitive dev.pixelwire;
    requires transitive com.pi4j;
    requires com.sun.jna;

    exports dev.pixelwire.spi;

    provides dev.pixelwire.transport.TransportPlugin with
            dev.pixelwire.spi.internal.SpiTransport;
}
