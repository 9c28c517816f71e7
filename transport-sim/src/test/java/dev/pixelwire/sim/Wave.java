package dev.pixelwire.sim;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A waveform drawn by hand on DIN (bit 0) and CLK (bit 1), and the files that an analyser would make of it. */
final class Wave {
    private final NavigableMap<Double, Integer> levels = new TreeMap<>();
    private double now;
    private int flip;

    static String bits(String hex) {
        return new BigInteger("1" + hex, 16).toString(2).substring(1);
    }

    Wave inverted() {
        flip = 1;
        return this;
    }

    Wave hold(int level, double nanos) {
        levels.put(now, level ^ flip);
        now += nanos;
        return this;
    }

    Wave rest(double micros) {
        return hold(0, 1000 * micros);
    }

    /** In the middle of the WS2812B's windows. */
    Wave send(String hex) {
        return pulses(bits(hex), 1);
    }

    Wave pulses(String bits, double slower) {
        bits.chars()
                .forEach(bit -> hold(1, slower * (bit == '1' ? 843 : 317)).hold(0, slower * (bit == '1' ? 404 : 881)));
        return this;
    }

    Wave clock(String bits, double period) {
        bits.chars().forEach(bit -> hold(bit - '0', period / 2).hold(bit - '0' | 2, period / 2));
        return this;
    }

    private int sample(long index, int megahertz) {
        return levels.floorEntry(index * 1000.0 / megahertz).getValue();
    }

    private long samples(int megahertz) {
        return (long) (now * megahertz / 1000);
    }

    /** With a chunk size of 0 it has the older layout. */
    byte[] session(int megahertz, int unitSize, int chunkBytes) {
        byte[] raw = new byte[(int) samples(megahertz) * unitSize];
        for (int i = 0; i < raw.length / unitSize; i++) {
            raw[(i + 1) * unitSize - 1] = (byte) sample(i, megahertz);
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(
                "metadata",
                ascii("[device 1]\ncapturefile=logic-1\nsamplerate = " + megahertz + " MHz\nunitsize=" + unitSize
                        + "\nprobe" + (8 * unitSize - 7) + "=DIN\nprobe" + (8 * unitSize - 6) + "=CLK\n"));
        if (chunkBytes == 0) {
            entries.put("logic-1", raw);
        }
        for (int at = 0; chunkBytes > 0 && at < raw.length; at += chunkBytes) {
            entries.put(
                    "logic-1-" + (1 + at / chunkBytes),
                    Arrays.copyOfRange(raw, at, Math.min(raw.length, at + chunkBytes)));
        }
        return zip(entries);
    }

    /** Writes a row for each change and for the end, from the time in ns and in s, and the two levels. */
    String rows(int megahertz, String header, String row) {
        StringBuilder text = new StringBuilder(header);
        long end = samples(megahertz);
        for (long i = 0; i <= end; i++) {
            int level = sample(i, megahertz);
            if (i == 0 || i == end || level != sample(i - 1, megahertz)) {
                double nanos = i * 1000.0 / megahertz;
                text.append(String.format(Locale.ROOT, row, Math.round(nanos), nanos / 1e9, level & 1, level >> 1));
            }
        }
        return text.toString();
    }

    String vcd(int megahertz, String comment) {
        return rows(
                megahertz,
                comment
                        + "$timescale 1 ns $end\n$var wire 1 ! DIN $end\n$var wire 1 # CLK $end\n$enddefinitions $end\n",
                "#%1$d %3$d! %4$d#\n");
    }

    String csv(int megahertz) {
        return rows(megahertz, "Time [s],DIN,CLK\n", "%2$.9f,%3$d,%4$d\n");
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
