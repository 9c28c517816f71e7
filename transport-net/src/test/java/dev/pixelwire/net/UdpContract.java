package dev.pixelwire.net;

import dev.pixelwire.testkit.ColourTransportContract;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;

/** The contract with a far end on loopback, for which each protocol gives a small decoder. */
public abstract class UdpContract extends ColourTransportContract {
    protected final UdpPeer peer = new UdpPeer();

    /** Puts a packet's colours in the frame, and returns whether the frame is to be shown now. */
    protected abstract boolean decode(byte[] packet, byte[] frame);

    @Override
    protected Optional<byte[]> nextFrame(int bytes, Duration patience) {
        byte[] frame = new byte[bytes];
        for (var packet = peer.next(patience); packet.isPresent(); packet = peer.next(patience)) {
            if (decode(packet.get(), frame)) {
                return Optional.of(frame);
            }
        }
        return Optional.empty();
    }

    @Override
    protected void setFarEndOn(boolean on) {
        if (on) {
            peer.reopen(peer.port);
        } else {
            peer.close();
        }
    }

    @AfterEach
    void closePeer() {
        peer.close();
    }
}
