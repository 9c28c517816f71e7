package dev.pixelwire;

import dev.pixelwire.internal.colour.PixelStore;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;

/** Another row's pixels in any order. However deep the views under it, a table leads straight to the stores. */
final class MappedPixels extends Pixels {
    /** The share of a whole picture that goes to one store: value {@code from[i]} to its pixel {@code to[i]}. */
    private static final class Share {
        final PixelStore store;
        final int[] from;
        final int[] to;

        /** Takes, for each pixel of the store, the place that it is set from, or a gap. */
        Share(PixelStore store, int[] placeOfPixel) {
            this.store = store;
            to = IntStream.range(0, placeOfPixel.length)
                    .filter(pixel -> placeOfPixel[pixel] != GAP)
                    .toArray();
            from = IntStream.of(to).map(pixel -> placeOfPixel[pixel]).toArray();
        }
    }

    private final Pixels whole;
    private final PixelStore[] stores;
    private final int[] indexes;
    private final Share[] shares;
    private final BitSet repeats = new BitSet();

    MappedPixels(Pixels whole, int[] map) {
        super(map.length);
        this.whole = whole;
        stores = new PixelStore[map.length];
        indexes = new int[map.length];
        PixelStore gaps =
                new PixelStore((int) IntStream.of(map).filter(at -> at == GAP).count(), 0);
        IdentityHashMap<PixelStore, int[]> places = new IdentityHashMap<>();
        int gapsSeen = 0;
        for (int place = 0; place < map.length; place++) {
            stores[place] = map[place] == GAP ? gaps : whole.storeAt(map[place]);
            indexes[place] = map[place] == GAP ? gapsSeen++ : whole.indexAt(map[place]);
            int[] placeOfPixel = places.computeIfAbsent(stores[place], MappedPixels::allGaps);
            if (placeOfPixel[indexes[place]] != GAP) {
                repeats.set(placeOfPixel[indexes[place]]);
            }
            placeOfPixel[indexes[place]] = place;
        }
        shares = places.entrySet().stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .toArray(Share[]::new);
    }

    private static int[] allGaps(PixelStore store) {
        int[] places = new int[store.top().length];
        Arrays.fill(places, GAP);
        return places;
    }

    @Override
    void storeRgb(int start, int[] rgb, int offset, int count) {
        if (count < length()) {
            super.storeRgb(start, rgb, offset, count);
            return;
        }
        for (Share share : shares) {
            share.store.scatterRgb(share.to, share.from, rgb, offset);
        }
    }

    @Override
    void storePacked(int start, long[] packed, int offset, int count) {
        if (count < length()) {
            super.storePacked(start, packed, offset, count);
            return;
        }
        for (Share share : shares) {
            share.store.scatterPacked(share.to, share.from, packed, offset);
        }
    }

    @Override
    boolean isRepeat(int index) {
        return repeats.get(index);
    }

    @Override
    void checkOpen() {
        whole.checkOpen();
    }

    @Override
    PixelStore storeAt(int index) {
        return stores[index];
    }

    @Override
    int indexAt(int index) {
        return indexes[index];
    }

    @Override
    int runFrom(int index) {
        return 1;
    }

    @Override
    public String toString() {
        return "a map of " + length() + " over " + whole;
    }
}
