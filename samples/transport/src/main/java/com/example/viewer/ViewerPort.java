package com.example.viewer;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;

/** It opens nothing until {@link #openColour}, so that users can plan without a viewer. */
record ViewerPort(int port) implements ColourPort {
    private static final int LARGEST_FRAME = 8192;
    private static final Duration BLANKS_AFTER = Duration.ofSeconds(3);

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        if (length * channels > LARGEST_FRAME) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.FRAME_TOO_LONG,
                    "The viewer takes " + LARGEST_FRAME + " bytes a frame.",
                    "Use at most " + LARGEST_FRAME / channels + " pixels.");
        }
        return ColourCapabilities.of(8).withRefreshWithin(BLANKS_AFTER);
    }

    @Override
    public ColourLink openColour(Plan plan) {
        DatagramSocket socket;
        try {
            socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        } catch (IOException cause) {
            throw failure(cause);
        }
        return new ColourLink() {
            @Override
            public void write(byte[] colours) {
                try {
                    socket.send(new DatagramPacket(colours, colours.length, InetAddress.getLoopbackAddress(), port));
                } catch (IOException cause) {
                    throw failure(cause);
                }
            }

            @Override
            public void close() {
                socket.close();
            }
        };
    }

    private DeviceException failure(IOException cause) {
        return new DeviceException(
                DeviceException.Reason.IO, "Sending to " + this + " failed.", "Check the firewall.", cause);
    }

    /** Its name in messages. */
    @Override
    public String toString() {
        return "the viewer on port " + port;
    }
}
