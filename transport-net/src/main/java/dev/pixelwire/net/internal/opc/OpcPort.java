package dev.pixelwire.net.internal.opc;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.send.NetPort;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.Finding;
import java.util.List;

/** {@code opc:HOST[:PORT]?channel=N}. */
final class OpcPort extends NetPort {
    private final int channel;

    OpcPort(Address address, Resolver resolver) {
        super(Protocol.OPC, address, resolver);
        channel = (int) address.number("channel", 0, 255).orElse(0);
    }

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        int most = OpcCodec.MAX_DATA / channels;
        if (length > most) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.FRAME_TOO_LONG,
                    "An OPC message holds " + pixels(most, channels) + ", not " + length + ".",
                    "Join several outputs, each with its own channel, or use DDP.");
        }
        return channels == 3
                ? REPEATED
                : REPEATED.withWarning("OPC defines only RGB, and this sends four bytes for each pixel. Check that"
                        + " the server expects RGBW, or use DDP, which says so.");
    }

    @Override
    public ColourLink openColour(Plan plan) {
        return new OpcSender(new Dialler(endpoint, plan.frameBytes()), channel, plan.frameBytes());
    }

    @Override
    protected Finding reach() {
        try (Dialler dialler = new Dialler(endpoint, 0)) {
            dialler.connection();
            return Finding.ok("Server", endpoint + " takes the connection");
        }
    }

    @Override
    protected String packing(int length, int channels) {
        return pixels(length, channels) + " in one message of " + (OpcCodec.HEADER + length * channels)
                + " bytes a frame";
    }

    @Override
    public List<String> wiring(Signal signal) {
        return List.of(
                "run an Open Pixel Control server on TCP port " + endpoint.port()
                        + (channel == 0
                                ? "; channel 0 goes to all its outputs"
                                : ", with the LEDs on channel " + channel),
                CHIP_ADVICE);
    }

    @Override
    public String toString() {
        return super.toString() + " on channel " + channel;
    }
}
