package dev.pixelwire.sim.internal.recording;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** sigrok's {@code .sr}: a zip of {@code metadata} and raw samples, in one entry or in many that are numbered. */
final class SigrokSession extends Recording {
    private static final long MAX_UNPACKED_BYTES = 16L << 30;
    private static final int MAX_METADATA_BYTES = 1 << 16;
    private static final int BUFFER_SAMPLES = 1 << 16;

    /** Many short calls are compiled once, and a long loop again while it runs. */
    private static final int SLICE_BYTES = 1 << 9;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final List<String> channels;
    private final int[] bitOfChannel;
    private final String samplesName;
    private final int unitSize;
    private final double stepNanos;

    SigrokSession(Path file) throws IOException {
        super(file);
        try (ZipFile zip = open()) {
            Map<String, String> device = device(zip);
            List<String> names = new ArrayList<>();
            int[] bits = new int[MAX_CHANNELS];
            for (int bit = 0; bit < MAX_CHANNELS; bit++) {
                String name = device.get("probe" + (bit + 1));
                if (name != null) {
                    bits[names.size()] = bit;
                    names.add(name);
                }
            }
            channels = checked(names);
            String size = device.getOrDefault("unitsize", "");
            if (!size.matches("[1-8]")) {
                throw broken(file, "its unitsize is " + quoted(size) + ", not 1 to 8 bytes");
            }
            unitSize = Integer.parseInt(size);
            bitOfChannel = Arrays.copyOf(bits, names.size());
            String rate = device.getOrDefault("samplerate", "");
            stepNanos = Rates.stepNanos(rate).orElseThrow(() -> broken(file, "its sample rate is " + quoted(rate)));
            samplesName = device.getOrDefault("capturefile", "logic-1");
            chunks(zip);
        }
    }

    private ZipFile open() throws IOException {
        // No byte is malformed in this character set, and the names that matter are ASCII.
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private Map<String, String> device(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry("metadata");
        if (entry == null) {
            throw foreign(file, "it is a zip, but not a sigrok session");
        }
        byte[] bytes;
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes(MAX_METADATA_BYTES + 1);
        }
        if (bytes.length > MAX_METADATA_BYTES) {
            throw broken(file, "its metadata unpacks to over 64 KiB");
        }
        CRC32 sum = new CRC32();
        sum.update(bytes);
        check(entry, sum);
        Map<String, String> keys = new HashMap<>();
        boolean inDevice = false;
        for (String line : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                inDevice = line.strip().equals("[device 1]");
            } else if (inDevice && equals > 0) {
                keys.put(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            }
        }
        return keys;
    }

    private static void check(ZipEntry entry, CRC32 sum) throws ZipException {
        if (sum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " has a wrong checksum");
        }
    }

    private List<ZipEntry> chunks(ZipFile zip) {
        List<ZipEntry> chunks = new ArrayList<>();
        ZipEntry only = zip.getEntry(samplesName);
        if (only != null) {
            chunks.add(only);
        } else {
            long count = zip.stream()
                    .filter(entry -> entry.getName().startsWith(samplesName + "-"))
                    .count();
            for (long number = 1; number <= Math.max(1, count); number++) {
                ZipEntry chunk = zip.getEntry(samplesName + "-" + number);
                if (chunk == null) {
                    throw broken(file, "its samples " + quoted(samplesName + "-" + number) + " are missing");
                }
                chunks.add(chunk);
            }
        }
        if (size(chunks) > MAX_UNPACKED_BYTES) {
            throw refusal("it unpacks to over " + (MAX_UNPACKED_BYTES >> 30) + " GiB", "Save a shorter part of it.");
        }
        return chunks;
    }

    private static double size(List<ZipEntry> chunks) {
        return chunks.stream()
                .mapToDouble(chunk -> Math.max(0, chunk.getSize()))
                .sum();
    }

    @Override
    public List<String> channels() {
        return channels;
    }

    @Override
    public double tickNanos() {
        return stepNanos;
    }

    @Override
    public OptionalDouble stepNanos() {
        return OptionalDouble.of(stepNanos);
    }

    @Override
    long stream(Changes changes, DoubleConsumer progress) throws IOException {
        try (ZipFile zip = open()) {
            List<ZipEntry> chunks = chunks(zip);
            double total = size(chunks);
            Samples samples = new Samples(changes);
            int room = BUFFER_SAMPLES * unitSize;
            // Samples are read eight bytes at a time, also the last.
            byte[] buffer = new byte[room + Long.BYTES];
            int held = 0;
            for (ZipEntry chunk : chunks) {
                CRC32 sum = new CRC32();
                long left = chunk.getSize();
                try (InputStream in = zip.getInputStream(chunk)) {
                    for (int count; (count = in.readNBytes(buffer, held, room - held)) > 0; ) {
                        left -= count;
                        if (left < 0) {
                            throw new ZipException(chunk.getName() + " unpacks to more than it states");
                        }
                        sum.update(buffer, held, count);
                        int whole = (held + count) / unitSize * unitSize;
                        samples.take(buffer, whole);
                        held = held + count - whole;
                        System.arraycopy(buffer, whole, buffer, 0, held);
                        progress.accept((double) samples.count * unitSize / total);
                    }
                }
                check(chunk, sum);
            }
            if (held > 0) {
                throw broken(file, "it ends inside a sample");
            }
            return samples.count;
        }
    }

    /** Turns samples into changes. */
    private final class Samples {
        private final Changes changes;
        private final boolean isInOrder = bitOfChannel[bitOfChannel.length - 1] == bitOfChannel.length - 1;
        private final long named = -1L >>> (Long.SIZE - bitOfChannel.length);
        private final long sampleMask = -1L >>> (Long.SIZE - 8 * unitSize);
        private long last;
        long count;

        Samples(Changes changes) {
            this.changes = changes;
        }

        void take(byte[] buffer, int end) {
            if (end > 0) {
                change(buffer, 0);
            }
            for (int at = unitSize; at < end; at += SLICE_BYTES) {
                scan(buffer, at, Math.min(end, at + SLICE_BYTES));
            }
            count += end / unitSize;
        }

        /** Compared with itself one sample back, the buffer differs where the changes are. */
        private void scan(byte[] buffer, int start, int end) {
            for (int at = start; at < end; at += Long.BYTES) {
                long differs = (long) LONGS.get(buffer, at) ^ (long) LONGS.get(buffer, at - unitSize);
                while (differs != 0) {
                    int bit = Long.numberOfTrailingZeros(differs) & -Byte.SIZE;
                    differs &= ~(0xffL << bit);
                    int place = at + (bit >>> 3);
                    if (place < end) {
                        change(buffer, unitSize == 1 ? place : place / unitSize);
                    }
                }
            }
        }

        private void change(byte[] buffer, int index) {
            long sample = unitSize == 1 ? buffer[index] : (long) LONGS.get(buffer, index * unitSize);
            long levels = isInOrder ? sample & sampleMask & named : gathered(sample & sampleMask);
            if (levels != last || count + index == 0) {
                changes.at(count + index, levels);
                last = levels;
            }
        }

        private long gathered(long sample) {
            long levels = 0;
            for (int channel = 0; channel < bitOfChannel.length; channel++) {
                levels |= (sample >>> bitOfChannel[channel] & 1) << channel;
            }
            return levels;
        }
    }
}
