package dev.pixelwire.net.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pixelwire.DeviceException;
import dev.pixelwire.net.Heard;
import dev.pixelwire.net.UdpPeer;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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
