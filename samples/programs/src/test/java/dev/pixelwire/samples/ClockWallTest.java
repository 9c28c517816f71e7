package dev.pixelwire.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Canvas;
import dev.pixelwire.graphics.Font;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the program against an Open Pixel Control socket, and reads the wall as its panels are wired. */
class ClockWallTest {
    private static final int PATIENCE_MILLIS = 60_000;

    @Test
    void scrollsTheTimeOverAPlasma() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(PATIENCE_MILLIS);
            String[] address = {"opc:127.0.0.1:" + server.getLocalPort()};
            Thread program = new Thread(() -> ClockWall.main(address));
            Set<Set<Integer>> before = letters();
            program.start();
            try (Socket socket = server.accept()) {
                socket.setSoTimeout(PATIENCE_MILLIS);
                DataInputStream in = new DataInputStream(socket.getInputStream());
                Matrix first = wall(in);
                before.addAll(letters());
                assertThat(before).contains(white(first));
                assertThat(IntStream.range(0, 32).mapToObj(x -> first.get(x, 0)))
                        .allMatch(pixel -> pixel.saturation() > 0.5);

                Matrix later = first;
                for (int frame = 0; frame < 100 && white(later).equals(white(first)); frame++) {
                    later = wall(in);
                }
                assertThat(white(later)).isNotEmpty().isNotEqualTo(white(first));
                program.interrupt();
                in.transferTo(OutputStream.nullOutputStream());
            } finally {
                program.interrupt();
                program.join(PATIENCE_MILLIS);
            }
            assertThat(program.isAlive()).isFalse();
        }
    }

    private static Set<Set<Integer>> letters() {
        String now = DateTimeFormatter.ofPattern("EEE HH:mm").format(LocalDateTime.now(ZoneId.systemDefault()));
        Matrix expected = Matrix.blank(32, 16);
        Canvas.on(expected).text(0, 4, now, Font.STANDARD, Pixel.WHITE);
        return new HashSet<>(Set.of(white(expected)));
    }

    private static Matrix wall(DataInputStream in) throws IOException {
        assertThat(in.readInt()).as("channel, command and length").isEqualTo(512 * 3);
        Matrix wall = Matrix.blank(32, 16);
        for (int led = 0; led < 512; led++) {
            int y = led / 16 % 16;
            int x = led / 256 * 16 + (y % 2 == 0 ? led % 16 : 15 - led % 16);
            wall.set(x, y, Pixel.rgb(in.readUnsignedByte(), in.readUnsignedByte(), in.readUnsignedByte()));
        }
        return wall;
    }

    /** The power limit dims the letters, but they alone are grey and bright. */
    private static Set<Integer> white(Matrix wall) {
        Set<Integer> places = new HashSet<>();
        for (int place = 0; place < 512; place++) {
            Pixel pixel = wall.pixels().get(place);
            if (pixel.saturation() == 0 && pixel.red() > 20) {
                places.add(place);
            }
        }
        return places;
    }
}
