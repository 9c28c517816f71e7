package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Packets.SACN_OPTIONS;
import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.artSync;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.sacn;
import static dev.pixelwire.net.Packets.sacnSync;
import static dev.pixelwire.net.Packets.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.net.internal.Sockets;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several frames are queued before any is read. Loopback ports stand in for multicast groups and broadcasts. */
class InletsTest {
    private final UdpPeer sender = new UdpPeer();
    private final List<DatagramChannel> sockets = new ArrayList<>();
    private final List<Runnable> readable = new ArrayList<>();
    private Bench bench;
    private Inlets inlets;

    private void open(Protocol protocol, int count, int batch) throws IOException {
        bench = Bench.ofUniverses(protocol, 3);
        inlets = new Inlets(protocol, bench.intake());
        inlets.handWith(bench.handler());
        for (int i = 0; i < count; i++) {
            sockets.add(Sockets.openUdp(UdpPeer.LOOPBACK).bind(new InetSocketAddress(UdpPeer.LOOPBACK, 0)));
            readable.add(inlets.add(new Inlet(sockets.get(i), 700, batch, new Gate(List.of()))));
        }
    }

    @AfterEach
    void close() {
        sender.close();
        sockets.forEach(Sockets::close);
    }

    private void send(int socket, byte[] packet) {
        sender.send(sockets.get(socket).socket().getLocalPort(), packet);
    }

    private void readAll() {
        for (int round = 0; round < 200; round++) {
            readable.forEach(Runnable::run);
            inlets.round();
        }
    }

    @Test
    void mergesASocketForEachUniverseFromTheMiddleOfAFrameToTheEnd() throws IOException {
        open(Protocol.SACN, 3, 1);
        for (int frame = 1; frame <= 5; frame++) {
            for (int universe = 1; universe <= 3; universe++) {
                byte[] packet = sacn(universe, frame, filled(3, frame));
                send(universe - 1, frame == 5 ? with(packet, SACN_OPTIONS, 0x40) : packet);
                if (frame == 1 && universe == 1) {
                    readAll();
                }
            }
        }
        readAll();
        assertThat(bench.reds()).containsExactly("1 1 1", "2 2 2", "3 3 3", "4 4 4");
        assertThat(bench.ended).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void takesEachSyncAfterItsOwnData(int syncUniverse) throws IOException {
        open(Protocol.SACN, 4, 1);
        for (int frame = 1; frame <= 4; frame++) {
            for (int universe = 1; universe <= 3; universe++) {
                send(universe - 1, sacn("desk", syncUniverse, universe, frame, filled(3, frame)));
            }
            send(syncUniverse - 1, sacnSync(syncUniverse, frame));
            if (frame == 1) {
                readAll();
            }
        }
        readAll();
        assertThat(bench.reds()).containsExactly("1 1 1", "2 2 2", "3 3 3", "4 4 4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void takesEachBroadcastSyncAfterItsOwnUnicastData(boolean ddp) throws IOException {
        open(ddp ? Protocol.DDP : Protocol.ARTNET, 2, 1024);
        for (int frame = 1; frame <= 4; frame++) {
            for (int pixel = 0; pixel < 3; pixel++) {
                send(
                        0,
                        ddp
                                ? ddp(0x40, 0, 0, 1, 3L * pixel, filled(3, frame))
                                : artDmx(pixel + 1, 0, filled(3, frame)));
            }
            send(1, ddp ? ddp(0x41, 0, 0x80, 1, 0, new byte[0]) : artSync());
            if (frame == 1) {
                readAll();
            }
        }
        readAll();
        assertThat(bench.reds()).containsExactly("1 1 1", "2 2 2", "3 3 3", "4 4 4");
    }
}
