package dev.pixelwire.net.internal.receive;

import java.util.stream.IntStream;

/** Which received pixel each of the picture's pixels shows. */
public final class Spread {
    static final int NONE = -1;

    private final int pixels;
    private final int received;

    /** Empty if each pixel shows its own. */
    private final int[] sources;

    private final boolean reachesAll;

    Spread(int pixels, int received, int[] sources) {
        this.pixels = pixels;
        this.received = received;
        this.sources = IntStream.range(0, sources.length).allMatch(i -> sources[i] == i) ? new int[0] : sources;
        reachesAll = IntStream.of(sources).noneMatch(source -> source == NONE);
    }

    /** Each received pixel lights this many in a row, and the last one those that are left. */
    public static Spread grouped(int pixels, int group) {
        int[] sources =
                IntStream.range(0, group == 1 ? 0 : pixels).map(i -> i / group).toArray();
        return new Spread(pixels, (pixels - 1) / group + 1, sources);
    }

    public int pixels() {
        return pixels;
    }

    int received() {
        return received;
    }

    boolean isOneToOne() {
        return sources.length == 0;
    }

    boolean reachesAll() {
        return reachesAll;
    }

    /** Returns a received pixel, or {@link #NONE}. */
    int sourceOf(int pixel) {
        return isOneToOne() ? pixel : sources[pixel];
    }
}
