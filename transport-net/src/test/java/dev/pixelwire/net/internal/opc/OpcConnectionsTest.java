package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.Heard.await;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.opc;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Heard;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.net.internal.Sockets;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpcConnectionsTest {
    private final Heard heard = new Heard(2);
    private final Receiver receiver =
            Receiver.builder(2, 3).protocol(Protocol.OPC, 0).open(heard);
    private final List<Socket> clients = new ArrayList<>();

    @AfterEach
    void close() {
        clients.forEach(Sockets::close);
        receiver.close();
    }

    private Socket connect() throws IOException {
        Socket client = new Socket(UdpPeer.LOOPBACK, receiver.port(Protocol.OPC));
        client.setTcpNoDelay(true);
        client.setSoTimeout(30_000);
        clients.add(client);
        return client;
    }

    private void send(Socket client, byte[] bytes, int frames) throws IOException {
        client.getOutputStream().write(bytes);
        await(frames + " frames", () -> heard.frames.size() == frames);
    }

    @Test
    void findsMessagesWhereverTheStreamIsCutAndEndsOnHangingUp() throws IOException {
        Socket client = connect();
        byte[] second = opc(1, 0, filled(6, 2));
        for (int cut = 1; cut < second.length; cut++) {
            send(client, join(opc(0, 0, filled(6, 1)), Arrays.copyOf(second, cut)), 2 * cut - 1);
            send(client, Arrays.copyOfRange(second, cut, second.length), 2 * cut);
            assertThat(heard.reds()).endsWith("1 1", "2 2");
        }
        send(client, join(opc(0, 255, filled(65_535, 0)), opc(0, 0, filled(65_535, 3))), 19);
        assertThat(heard.reds()).endsWith("3 3");
        assertThat(heard.ended).isEmpty();
        client.close();
        await("the end", () -> heard.ended.contains(heard.senders.get(0)));
    }

    @Test
    void eachConnectionIsASource() throws IOException {
        send(connect(), opc(0, 0, filled(6, 1)), 1);
        send(connect(), opc(0, 0, filled(3, 2)), 2);
        assertThat(heard.reds()).containsExactly("1 1", "2 0");
        assertThat(heard.senders).doesNotHaveDuplicates();
    }

    @Test
    void hangsUpOnABrowser() throws IOException {
        Socket browser = connect();
        browser.getOutputStream().write("POST / HTTP/1.1\r\n".getBytes(US_ASCII));
        assertThat(browser.getInputStream().read()).isEqualTo(-1);
        assertThat(heard.reasons()).singleElement().asString().startsWith("A browser");
    }

    @Test
    void idleConnectionsPushOutOnlyEachOther() throws IOException {
        Socket live = connect();
        send(live, opc(0, 0, filled(6, 1)), 1);
        for (int idle = 0; idle < 20; idle++) {
            connect();
        }
        send(connect(), opc(0, 0, filled(6, 2)), 2);
        send(live, opc(0, 0, filled(6, 3)), 3);
        assertThat(clients.get(1).getInputStream().read()).isEqualTo(-1);
        assertThat(heard.ended).isEmpty();
        assertThat(heard.ignored).singleElement().satisfies(ignored -> {
            assertThat(ignored.reason()).isEqualTo("An OPC connection from 127.0.0.1 is past the limit of 16.");
            assertThat(ignored.count()).isEqualTo(6);
        });
    }
}
