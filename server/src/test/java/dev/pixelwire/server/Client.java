package dev.pixelwire.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.internal.Waits;
import dev.pixelwire.net.Protocol;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Talks to a server on loopback, in bytes written out from the protocols' pages. */
record Client(Server server) {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    /** The body has a character for each byte. */
    record Response(int status, String head, String body) {}

    Socket connect() throws IOException {
        Socket socket = new Socket(LOOPBACK, server.page().orElseThrow().getPort());
        socket.setSoTimeout(30_000);
        return socket;
    }

    Response request(String line, String body, String... headers) {
        try (Socket socket = connect()) {
            String head = line + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.getBytes(UTF_8).length;
            socket.getOutputStream()
                    .write((head + "\r\n" + String.join("\r\n", headers) + "\r\n\r\n" + body).getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            return new Response(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Response get(String path) {
        return request("GET " + path, "", "Host: localhost");
    }

    /** Single quotes in the JSON stand for double ones. */
    Response post(String path, String json) {
        return request("POST " + path, json.replace('\'', '"'), "Host: localhost", "Content-Type: application/json");
    }

    void udp(Protocol protocol, byte[] packet) {
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            socket.send(new DatagramPacket(packet, packet.length, LOOPBACK, server.port(protocol)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a whole frame, of a type that is not stated. */
    void ddp(int... values) {
        ByteBuffer packet = ByteBuffer.allocate(10 + values.length).putInt(0x41000001);
        udp(Protocol.DDP, with(packet.putInt(0).putShort((short) values.length), values));
    }

    void sacn(String name, int priority, int options, int universe, int... values) {
        int size = 126 + values.length;
        ByteBuffer packet = ByteBuffer.allocate(size).putInt(0x00100000).put("ASC-E1.17".getBytes(UTF_8));
        packet.putShort(16, (short) (0x7000 + size - 16)).putInt(18, 4).putInt(22, name.hashCode());
        packet.putShort(38, (short) (0x7000 + size - 38)).putInt(40, 2).put(44, name.getBytes(UTF_8));
        packet.put(108, (byte) priority).put(112, (byte) options).putShort(113, (short) universe);
        packet.putShort(115, (short) (0x7000 + size - 115))
                .putInt(117, 0x02a10000)
                .putShort(121, (short) 1);
        packet.putShort(123, (short) (values.length + 1));
        udp(Protocol.SACN, with(packet.position(126), values));
    }

    /** A source that stays until it is closed, however slowly the test runs. */
    Socket opc(int... values) throws IOException {
        Socket socket = new Socket(LOOPBACK, server.port(Protocol.OPC));
        socket.getOutputStream()
                .write(with(ByteBuffer.allocate(4 + values.length).putInt(values.length), values));
        return socket;
    }

    private static byte[] with(ByteBuffer packet, int... values) {
        for (int value : values) {
            packet.put((byte) value);
        }
        byte[] bytes = new byte[packet.position()];
        packet.get(0, bytes);
        return bytes;
    }

    void awaitPixels(String pixels) {
        await(() -> get("/api/pixels").body(), "'pixels':[" + pixels + "]");
    }

    void awaitStatus(String text) {
        await(server::statusJson, text);
    }

    /** Single quotes in the text stand for double ones. */
    static void await(Supplier<?> state, String text) {
        String wanted = text.replace('\'', '"');
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        String last = state.get().toString();
        while (!last.contains(wanted) && System.nanoTime() < deadline) {
            Waits.sleepNanos(5_000_000);
            last = state.get().toString();
        }
        assertThat(last).contains(wanted);
    }
}
