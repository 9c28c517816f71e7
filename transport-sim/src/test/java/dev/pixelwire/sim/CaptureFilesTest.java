package dev.pixelwire.sim;

import static dev.pixelwire.sim.CaptureTest.COLOURS;
import static dev.pixelwire.sim.CaptureTest.PULSED;
import static dev.pixelwire.sim.Wave.ascii;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Pixel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads one waveform from every kind of file, sound and damaged. */
class CaptureFilesTest {
    private static final Wave WAVE =
            new Wave().rest(300).send(CaptureTest.FRAME).rest(300);
    private static final String METADATA = "[device 1]\nsamplerate=4 MHz\nunitsize=1\nprobe1=DIN\n";

    @TempDir
    Path directory;

    private Capture capture(byte[] content) throws IOException {
        return Capture.of(Files.write(directory.resolve("recording"), content));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 24, 100})
    void everyFormGivesTheColoursAndTheRealResolution(int megahertz) throws IOException {
        Verdict verdict = capture(WAVE.session(megahertz, 1, 0)).decode(PULSED).verdict();
        for (byte[] content : List.of(
                WAVE.session(megahertz, 1, 200),
                WAVE.session(megahertz, 2, 0),
                WAVE.session(megahertz, 3, 1001),
                ascii(WAVE.vcd(
                        megahertz, "$comment\n  Acquisition with 2/8 channels at " + megahertz + " MHz\n$end\n")),
                ascii(WAVE.vcd(megahertz, "")),
                ascii(WAVE.csv(megahertz)),
                WAVE.csv(megahertz).getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + WAVE.csv(megahertz).replace(',', ';').replace('.', ',')).getBytes(StandardCharsets.UTF_8),
                ascii(WAVE.rows(megahertz, "Time[s], DIN, CLK\r\n", "%2$.15f, %3$d, %4$d\r\n")),
                ascii(WAVE.rows(
                        megahertz, "Time [s],\"D,IN\",CLK\n", "2024-05-06T07:08:09.%1$09d+00:00,%3$d,%4$d\n")))) {
            List<List<Pixel>> frames = new ArrayList<>();
            CaptureReport report = capture(content).decode(PULSED, frame -> frames.add(frame.pixels()));
            assertThat(frames).containsExactly(COLOURS);
            assertThat(report.resolutionNanos()).isCloseTo(1000.0 / megahertz, within(0.01));
            assertThat(report.verdict()).isEqualTo(verdict);
        }
    }

    private void assertRefused(byte[] content, String words) {
        assertThatThrownBy(() -> capture(content).decode(PULSED))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(words);
    }

    @Test
    void refusesWhatItCannotRead() {
        byte[] session = WAVE.session(4, 1, 0);
        assertRefused(new byte[0], "it is empty");
        assertRefused(ascii("GIF89a"), "not a recording");
        assertRefused(Wave.zip(Map.of("a.txt", new byte[1])), "not a sigrok session");
        assertRefused(Arrays.copyOf(session, session.length / 2), "cut short");
        assertRefused(Wave.zip(Map.of("metadata", new byte[100_000])), "over 64 KiB");
        assertRefused(
                Wave.zip(Map.of("metadata", ascii(METADATA), "logic-1-2", new byte[1])), "'logic-1-1' are missing");
        assertRefused(ascii("Time [s],A\n0,0\n2,1\n1,0\n"), "line 4 goes back in time");
        assertRefused(ascii("Time [s],A\n0,3.3\n"), "line 2 has '3.3' for A");
        assertRefused(ascii("Time [s],A\n0,0\n1,0\n"), "no channel can be the data line");
        assertRefused(ascii("Time [s]" + ",A".repeat(65)), "over 64 channels");
        assertRefused(ascii("$" + "a".repeat(20_000)), "over 16384 characters");
        assertRefused(ascii(WAVE.vcd(4, "") + "1\u007f"), "sets '?'");
    }

    /** Makes the zip's directory state this size for each entry of samples. */
    private static byte[] stating(int entries, int size) {
        Map<String, byte[]> content = new HashMap<>(Map.of("metadata", ascii(METADATA)));
        for (int i = 1; i <= entries; i++) {
            content.put("logic-1-" + i, new byte[1000]);
        }
        ByteBuffer zip = ByteBuffer.wrap(Wave.zip(content)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < zip.limit() - 46; at++) {
            if (zip.getInt(at) == 0x02014b50 && zip.getInt(at + 24) == 1000) {
                zip.putInt(at + 24, size);
            }
        }
        return zip.array();
    }

    @Test
    void limitsWhatAZipUnpacksTo() {
        assertRefused(stating(9, Integer.MAX_VALUE), "over 16 GiB");
        assertRefused(stating(1, 10), "more than it states");
    }

    @Test
    void aDamagedFileIsReadOrRefused() throws IOException {
        Wave clocked = new Wave()
                .rest(600)
                .clock(Wave.bits("00000000ff0000ffff018000"), 1000)
                .rest(600);
        fuzz(WAVE.session(4, 1, 1000), bytes -> bytes);
        fuzz(ascii(METADATA), bytes -> Wave.zip(Map.of("metadata", bytes, "logic-1", ascii("0101001110"))));
        for (Wave wave : List.of(WAVE, clocked)) {
            fuzz(ascii(wave.vcd(6, "")), bytes -> bytes);
            fuzz(ascii(wave.csv(6)), bytes -> bytes);
        }
    }

    private void fuzz(byte[] sound, Function<byte[], byte[]> pack) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 80; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            int at = random.nextInt(round % 2 == 0 ? bytes.length : Math.min(bytes.length, 120));
            bytes[at] = (byte) (round % 3 == 0 ? random.nextInt(256) : "01 9\n#$,.-e".charAt(random.nextInt(11)));
            try {
                capture(pack.apply(bytes)).survey(List.of(PULSED, CaptureTest.PAUSED, CaptureTest.MARKED));
            } catch (ConfigurationException refusal) {
                assertThat(refusal.problem()).startsWith("Cannot decode ").doesNotContainPattern("\\p{Cc}");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 79);
    }
}
