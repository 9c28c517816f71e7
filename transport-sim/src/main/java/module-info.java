/** The {@code sim:} and {@code null:} transports. Tests start at {@link dev.pixelwire.sim.VirtualChain}. */
module dev.pixelwire.sim {
    requires static java.desktop;
    requires static org.jspecify;
    requires transitive dev.pixelwire;

    exports dev.pixelwire.sim;

    provides dev.pixelwire.transport.TransportPlugin with
            dev.pixelwire.sim.internal.SimTransport,
            dev.pixelwire.sim.internal.NullTransport;
}
