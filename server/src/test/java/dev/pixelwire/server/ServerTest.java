package dev.pixelwire.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Plan;
import dev.pixelwire.Points;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** From packets on loopback to what the simulator decodes. */
@Timeout(60)
class ServerTest {
    private static final int TERMINATED = 0x40;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private Strip strip;
    private Server server;

    private Client serve(Strip opened) {
        return serve(opened, Matrix.of(opened), Server.Builder::idleHold);
    }

    private Client serve(Strip opened, Matrix matrix, UnaryOperator<Server.Builder> settings) {
        strip = opened;
        server = settings.apply(Server.builder(strip, matrix))
                .protocol(Protocol.DDP, 0)
                .protocol(Protocol.SACN, 0)
                .protocol(Protocol.OPC, 0)
                .web(0)
                .onLog(log::add)
                .start();
        return new Client(server);
    }

    @AfterEach
    void close() {
        server.close();
        strip.close();
    }

    @Test
    void anIdleEffectMayCloseTheServerEvenWhileAnotherThreadDoes() {
        CompletableFuture<Server> started = new CompletableFuture<>();
        CompletableFuture<Thread> drawing = new CompletableFuture<>();
        Thread test = Thread.currentThread();
        AtomicBoolean closed = new AtomicBoolean();
        Strip opened = Strip.open("pi556", 1, "sim:");
        serve(
                opened,
                Matrix.of(opened),
                builder -> builder.idle((matrix, seconds) -> {
                    drawing.complete(Thread.currentThread());
                    Server own = started.join();
                    while (test.getState() != Thread.State.WAITING) {
                        Thread.onSpinWait();
                    }
                    own.close();
                    closed.set(true);
                }));
        Thread stage = drawing.join();
        started.complete(server);
        server.close();

        assertThat(closed).isTrue();
        assertThat(stage.isAlive()).isFalse();
        assertThat(strip.framesSent()).isZero();
    }

    @Test
    void dataFillsTheLayoutRowByRowAcrossOutputsSkipsAndGaps() {
        Strip joined = Strip.join(Strip.builder("pi556", 2).skip(1).open("sim:"), Strip.open("pi556", 1, "sim:"));
        Client client =
                serve(joined, Matrix.mapped(joined, 2, 2, new int[] {2, Pixels.GAP, 1, 0}), Server.Builder::idleHold);
        client.ddp(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
        client.awaitPixels("[1,2,3,0],null,[7,8,9,0],[10,11,12,0]");
        assertThat(VirtualChain.of(joined.outputs().get(0)).pixels())
                .containsExactly(Pixel.BLACK, Pixel.rgb(10, 11, 12), Pixel.rgb(7, 8, 9));
        assertThat(client.get("/api/pixels?bits=16").body()).contains("[[257,514,771,0],null", "\"decoded\":true");
    }

    @Test
    void aShapeIsShownAtItsPlacesWhileDataFollowsTheChain() {
        strip = Strip.open("pi556", 3, "sim:");
        server = Server.builder(strip, Points.of(new double[][] {{1, 1}, {0, 1}, {0, 0}}))
                .protocol(Protocol.DDP, 0)
                .web(0)
                .onLog(log::add)
                .start();
        Client client = new Client(server);
        client.ddp(1, 2, 3, 4, 5, 6, 7, 8, 9);
        client.awaitPixels("[7,8,9,0],null,[4,5,6,0],[1,2,3,0]");
    }

    @Test
    void anRgbwStripTakesFourChannels() {
        Client client = serve(Strip.open("pi33", 2, "sim:"));
        client.ddp(1, 2, 3, 4, 5, 6, 7, 8);
        client.awaitPixels("[1,2,3,4],[5,6,7,8]");
    }

    @Test
    void oneRuleDecidesBetweenProtocolsAndThenIdleApplies() throws IOException {
        Strip one = Strip.open("pi556", 1, "sim:");
        Client client = serve(one, Matrix.of(one), builder -> builder.idle(Effect.of(Pixel.BLUE)));
        client.awaitPixels("[0,0,255,0]");
        try (Socket holder = client.opc(1, 1, 1)) {
            client.awaitPixels("[1,1,1,0]");
            client.ddp(2, 2, 2);
            Client.await(() -> log, "DDP from 127.0.0.1 is sending, but waits: OPC from 127.0.0.1 holds the LEDs.");
            client.awaitPixels("[1,1,1,0]");
            client.sacn("desk", 150, 0, 1, 3, 3, 3);
            client.awaitPixels("[3,3,3,0]");
            client.sacn("desk", 150, TERMINATED, 1, 9, 9, 9);
            client.awaitPixels("[1,1,1,0]");
            holder.shutdownOutput();
        }
        client.awaitPixels("[0,0,255,0]");
        client.awaitStatus("'sources':[]");
    }

    @Test
    void ignoredDataIsCountedWithItsCureAndLoggedOnce() {
        Strip one = Strip.open("pi556", 1, "sim:");
        Client client = serve(one, Matrix.of(one), builder -> builder.sacnUniverse(10));
        for (int i = 0; i < 20; i++) {
            client.sacn("desk", 100, 0, 1, 3, 3, 3);
        }
        client.awaitStatus("'count':20");
        server.close();
        assertThat(log)
                .filteredOn(line -> line.startsWith("Ignored"))
                .singleElement()
                .asString()
                .contains("10");
    }

    @Test
    void aSourcesNameStaysTextInTheJsonAndTheLog() {
        Client client = serve(Strip.open("pi556", 1, "sim:"));
        client.sacn("<b>\"é\\\nListening", 100, 0, 1, 3, 3, 3);
        client.awaitStatus("'name':'<b>\\'é\\\\");
        Client.await(() -> log, "is sending");
        assertThat(log).noneMatch(line -> line.contains("\n"));
    }

    @Test
    void aStuckWireBlocksNeitherReadingNorThePageAndThenGetsOnlyTheNewest() {
        Semaphore wire = new Semaphore(0);
        List<Byte> written = new CopyOnWriteArrayList<>();
        Client client = serve(Strip.builder("pi556", 1).open(port(frame -> {
            written.add(frame[0]);
            wire.acquireUninterruptibly();
        })));
        try {
            Client.await(() -> written, "[0]");
            for (int frame = 1; frame <= 50; frame++) {
                client.ddp(frame, 0, 0);
            }
            client.awaitStatus("'framesReceived':50,'framesReplaced':49");
            assertThat(client.get("/api/picture").status()).isEqualTo(200);
            assertThat(client.post("/api/brightness", "{'brightness':1}").status())
                    .isEqualTo(200);
        } finally {
            wire.release(1000);
        }
        Client.await(() -> written, "[0, 50");
    }

    @Test
    void aFailedOutputIsReportedAndRetriedWhileTheOtherGoesOn() {
        AtomicBoolean plugged = new AtomicBoolean();
        List<Byte> written = new CopyOnWriteArrayList<>();
        Strip failing = Strip.builder("pi556", 1)
                .retry(true)
                .onWarning(log::add)
                .open(port(frame -> {
                    if (!plugged.get()) {
                        throw new DeviceException(DeviceException.Reason.IO, "The cable is out.", "Plug it in.");
                    }
                    written.add(frame[0]);
                }));
        Strip good = Strip.open("pi556", 1, "sim:");
        serve(Strip.join(failing, good)).ddp(7, 0, 0, 8, 0, 0);
        Client.await(() -> VirtualChain.of(good).pixel(0).red(), "8");
        Client.await(server::statusJson, "'state':'retrying','problem':'The cable is out.','cure':'Plug it in.'");
        plugged.set(true);
        Client.await(() -> written, "7");
        Client.await(() -> server.statusJson().contains("retrying"), "false");
    }

    @Test
    void neitherPacketNorPageCanPassThePowerLimit() {
        Strip limited =
                Strip.builder("pi556", 100).maxMilliamps(300).brightness(0.5).open("sim:");
        VirtualChain chain = VirtualChain.of(limited);
        List<Double> drawn = new CopyOnWriteArrayList<>();
        chain.onFrame(() -> drawn.add(chain.milliamps()));
        Client client = serve(limited);
        int[] white = new int[300];
        Arrays.fill(white, 255);
        client.ddp(white);
        Client.await(() -> chain.milliamps() > 250, "true");
        client.post("/api/brightness", "{'brightness':1}");
        for (String show : List.of("{'colour':'white'}", "{'test':true}", "{'effect':'rainbow'}")) {
            long before = chain.frames();
            assertThat(client.post("/api/show", show).status()).isEqualTo(200);
            Client.await(() -> chain.frames() > before, "true");
        }
        // A frame that is exactly at the limit may add up to a rounding error more.
        assertThat(drawn).allMatch(milliamps -> milliamps <= 300 + 1e-9);
    }

    @Test
    void aStillPictureGoesOnBeingDithered() {
        Client client =
                serve(Strip.builder("pi556", 1).dither(true).brightness(0.5).open("sim:"));
        client.ddp(3, 0, 0);
        for (String red : List.of("1", "2", "1", "2")) {
            client.awaitPixels("[" + red + ",0,0,0]");
        }
    }

    @Test
    void closingHandsTheStripBackAndAFailedStartLeavesNoPortOpen() throws IOException {
        Client client = serve(Strip.open("pi556", 1, "sim:"));
        client.post("/api/show", "{'colour':'red'}");
        client.awaitPixels("[255,0,0,0]");
        int ddp = server.port(Protocol.DDP);
        assertThatIllegalArgumentException().isThrownBy(() -> server.port(Protocol.ARTNET));
        server.close();
        assertThat(strip.gamma()).isEqualTo(Gamma.NONE);

        try (ServerSocket taken = new ServerSocket(0, 1, Client.LOOPBACK)) {
            Server.Builder again = Server.builder(strip, Matrix.of(strip)).protocol(Protocol.DDP, ddp);
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(again.web(taken.getLocalPort())::start)
                    .withMessageContaining("port " + taken.getLocalPort());
        }
        new DatagramSocket(ddp, Client.LOOPBACK).close();
    }

    private static ColourPort port(Consumer<byte[]> wire) {
        return new ColourPort() {
            @Override
            public ColourCapabilities colourCapabilities(int length, int channels) {
                return ColourCapabilities.of(8);
            }

            @Override
            public ColourLink openColour(Plan plan) {
                return new ColourLink() {
                    @Override
                    public void write(byte[] colours) {
                        wire.accept(colours);
                    }

                    @Override
                    public void close() {}
                };
            }
        };
    }
}
