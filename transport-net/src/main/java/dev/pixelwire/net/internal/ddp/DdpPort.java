package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.internal.share.Share;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.send.NetPort;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import java.util.List;

/** {@code ddp:HOST[:PORT]?offset=BYTES}. */
final class DdpPort extends NetPort implements Share.Taker {
    private final long offset;

    DdpPort(Address address, Resolver resolver) {
        super(Protocol.DDP, address, resolver);
        offset = address.number("offset", 0, DdpCodec.MAX_OFFSET).orElse(0);
    }

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        if (offset + (long) length * channels - 1 > DdpCodec.MAX_OFFSET) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "From offset " + offset + " the pixels run past DDP's last byte, " + DdpCodec.MAX_OFFSET + ".",
                    "Give a lower offset.");
        }
        return offset % channels == 0
                ? OVER_UDP
                : OVER_UDP.withWarning("offset=" + offset + " is not a whole number of pixels, so colours may come out"
                        + " swapped. It counts bytes, " + channels + " for each pixel.");
    }

    @Override
    public ColourLink openColour(Plan plan) {
        return new DdpSender(udp(), channels(plan), offset);
    }

    @Override
    public Share share(Plan plan) {
        long end = offset + plan.frameBytes();
        return new Share(
                controller(),
                offset,
                end - 1,
                "bytes " + offset + " to " + (end - 1),
                "Let it begin after that one, with offset=" + end + ".");
    }

    @Override
    protected String packing(int length, int channels) {
        int bytes = length * channels;
        return "bytes " + offset + " to " + (offset + bytes - 1) + ", with up to "
                + pixels(DdpCodec.DATA_BYTES / channels, channels) + " in each packet; "
                + packets((bytes + DdpCodec.DATA_BYTES - 1) / DdpCodec.DATA_BYTES) + ", the last with a push";
    }

    @Override
    public List<String> wiring(Signal signal) {
        return List.of(
                "set the controller to take DDP on UDP port " + endpoint.port() + " (WLED always does, on 4048)",
                CHIP_ADVICE);
    }

    @Override
    public String toString() {
        return super.toString() + (offset == 0 ? "" : " from byte " + offset);
    }
}
