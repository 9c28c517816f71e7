package dev.pixelwire.net.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pixelwire.DeviceException;
import dev.pixelwire.net.Heard;
import dev.pixelwire.net.UdpPeer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UdpSenderTest {
    private final UdpPeer peer = new UdpPeer();

    @AfterEach
    void closePeer() {
        peer.close();
    }

    private UdpSender to(String host, Resolver resolver) {
        return new UdpSender(new Endpoint(host, peer.port, resolver));
    }

    private static DeviceException send(UdpSender sender) {
        return catchThrowableOfType(
                DeviceException.class, () -> sender.send(ByteBuffer.wrap(new byte[] {7}), sender.beginFrame()));
    }

    /** Fails so many times, in the given way or else by taking nothing. Each nap counts as a millisecond. */
    private static final class Failing implements Outlet {
        final String error;
        int failures;
        int naps;

        Failing(String error, int failures) {
            this.error = error;
            this.failures = failures;
        }

        @Override
        public int send(DatagramChannel channel, ByteBuffer packet, InetSocketAddress to) throws IOException {
            if (failures-- <= 0) {
                return channel.send(packet, to);
            }
            if (error.isEmpty()) {
                return 0;
            }
            throw new SocketException(error);
        }

        @Override
        public long nap() {
            naps++;
            return 1_000_000;
        }
    }

    private UdpSender through(Outlet outlet) {
        return new UdpSender(new Endpoint("127.0.0.1", peer.port, Resolver::system), Optional.empty(), 0, outlet);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "No buffer space available", "No buffer space available (sendto failed)"})
    void waitsHalfASecondForRoomInEachFrame(String error) {
        Failing outlet = new Failing(error, 400);
        try (UdpSender sender = through(outlet)) {
            assertThat(send(sender)).isNull();
            assertThat(peer.next()).containsExactly(7);

            outlet.failures = 600;
            assertThat(send(sender).reason()).isEqualTo(DeviceException.Reason.TIMEOUT);
            assertThat(outlet.naps).isEqualTo(400 + 501);
            assertThat(peer.hasNothing()).isTrue();

            assertThat(send(sender)).isNull();
            assertThat(peer.next()).containsExactly(7);
        }
    }

    @ParameterizedTest
    @CsvSource({"Host is down,", "Network is unreachable,NOT_FOUND"})
    void waitsForNoOtherError(String error, DeviceException.Reason reason) {
        Failing outlet = new Failing(error, 1);
        try (UdpSender sender = through(outlet)) {
            DeviceException failure = send(sender);
            assertThat(failure == null ? null : failure.reason()).isEqualTo(reason);
            assertThat(outlet.naps).isZero();
        }
    }

    @Test
    void neverLooksUpAnAddress() {
        AtomicBoolean asked = new AtomicBoolean();
        try (UdpSender sender = to("127.0.0.1", name -> {
            asked.set(true);
            return UdpPeer.LOOPBACK;
        })) {
            assertThat(send(sender)).isNull();
            assertThat(peer.next()).containsExactly(7);
            assertThat(asked).isFalse();
        }
    }

    @Test
    void aLookUpThatHangsHoldsUpNeitherOpeningNorFrames() {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        try (UdpSender sender = to("wled.invalid", name -> {
            answer.join();
            return UdpPeer.LOOPBACK;
        })) {
            DeviceException failure = send(sender);
            assertThat(failure.reason()).isEqualTo(DeviceException.Reason.NOT_FOUND);
            assertThat(failure.problem()).isEqualTo("The host name wled.invalid is still being looked up.");
            answer.complete(true);
            Heard.await("the address", () -> send(sender) == null);
            assertThat(peer.next()).containsExactly(7);
        }
    }

    @Test
    void goesOnWhenTheNameAppearsAndStopsLookingOnClose() {
        AtomicBoolean known = new AtomicBoolean();
        AtomicReference<Thread> looker = new AtomicReference<>();
        try (UdpSender sender = to("wled.invalid", name -> {
            looker.set(Thread.currentThread());
            if (!known.get()) {
                throw new UnknownHostException(name);
            }
            return UdpPeer.LOOPBACK;
        })) {
            Heard.await("the answer", () -> send(sender).problem().equals("The host name wled.invalid was not found."));
            known.set(true);
            Heard.await("the address", () -> send(sender) == null);
            assertThat(peer.next()).containsExactly(7);
        }
        Heard.await("the thread to end", () -> !looker.get().isAlive());
    }
}
