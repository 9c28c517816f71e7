package dev.pixelwire.net;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A listener that keeps all that it is told. */
public class Heard implements Receiver.Listener {
    public final List<long[]> frames = new CopyOnWriteArrayList<>();

    /** For each frame, # where the source holds a pixel and a dot where not. */
    public final List<String> held = new CopyOnWriteArrayList<>();

    public final List<Source> senders = new CopyOnWriteArrayList<>();
    public final List<Source> ended = new CopyOnWriteArrayList<>();
    public final Set<Ignored> ignored = new CopyOnWriteArraySet<>();
    private final int pixels;

    public Heard(int pixels) {
        this.pixels = pixels;
    }

    public static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + 30_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("the time left for %s", what).isNegative();
            LockSupport.parkNanos(1_000_000);
        }
    }

    /** Returns 8-bit colours written as 0xWWRRGGBB in the packed form. */
    public static long[] packed(int... colours) {
        return Arrays.stream(colours)
                .mapToLong(c -> 257
                        * ((c >>> 24) * (1L << 48) + (c >> 16 & 255) * (1L << 32) + ((c >> 8 & 255) << 16) + (c & 255)))
                .toArray();
    }

    @Override
    public void frame(Source source, ReceivedFrame frame) {
        long[] packed = new long[pixels];
        frame.copyTo(packed);
        String marks = IntStream.range(0, pixels)
                .mapToObj(pixel -> frame.holds(pixel) ? "#" : ".")
                .collect(joining());
        assertThat(frame.holdsAll()).isEqualTo(!marks.contains("."));
        held.add(marks);
        senders.add(source);
        frames.add(packed);
    }

    @Override
    public void ended(Source source) {
        ended.add(source);
    }

    @Override
    public void ignored(Ignored what) {
        ignored.add(what);
    }

    public long[] last() {
        return frames.get(frames.size() - 1);
    }

    /** Returns each frame as the 8-bit reds of its pixels, such as "1 1 2". */
    public List<String> reds() {
        return frames.stream()
                .map(frame -> String.join(
                        " ",
                        Arrays.stream(frame)
                                .mapToObj(pixel -> Long.toString(pixel >> 40 & 255))
                                .toList()))
                .toList();
    }

    public List<String> reasons() {
        return ignored.stream().map(Ignored::reason).toList();
    }
}
