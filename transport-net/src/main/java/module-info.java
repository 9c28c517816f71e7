/** DDP, sACN, Art-Net and Open Pixel Control, to send and to receive. */
module dev.pixelwire.net {
    requires static org.jspecify;
    requires transitive dev.pixelwire;

    exports dev.pixelwire.net;
}
