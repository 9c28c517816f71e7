/** DDP, sACN, Art-Net and Open Pixel Control: four transports, and a {@link dev.pixelwire.net.Receiver}. */
module dev.pixelwire.net {
    requires static org.jspecify;
    requires transitive dev.pixelwire;
    requires jdk.net;

    exports dev.pixelwire.net;

    provides dev.pixelwire.transport.TransportPlugin with
            dev.pixelwire.net.internal.ddp.DdpTransport,
            dev.pixelwire.net.internal.sacn.SacnTransport,
            dev.pixelwire.net.internal.artnet.ArtNetTransport,
            dev.pixelwire.net.internal.opc.OpcTransport;
}
