package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.drive.Access;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A row of pixels to draw on: a {@link Strip}, or a view of one. Drawing changes memory only, until the strip is
 * shown. Views share the strip's pixels and follow its threading rule.
 */
public abstract class Pixels {
    /** In a map, a place with no LED. It can be drawn on and read back, so that a picture can move across it. */
    public static final int GAP = -1;

    /** The most pixels in a row or grid that is made from a size alone. */
    static final int MOST_BLANK = 1 << 24;

    static {
        Access.open(new PixelsInside());
    }

    private final int length;

    Pixels(int length) {
        this.length = length;
    }

    /** Returns 1 to 16,777,216 black pixels that belong to no strip, to draw on out of sight. */
    public static Pixels blank(int length) {
        return new BlankPixels(Ranges.check("length", length, 1, MOST_BLANK));
    }

    /** Returns the number of pixels. */
    public final int length() {
        return length;
    }

    /** Returns a pixel exactly as it was set, whatever the colour and power settings. */
    public final Pixel get(int index) {
        checkRange(index, 1);
        PixelStore store = storeAt(index);
        int at = indexAt(index);
        return new Pixel(store.get(at), store.warm(at));
    }

    /** Returns a pixel in the form of {@link Pixel#packed}, making no object. */
    public final long getPacked(int index) {
        checkRange(index, 1);
        return storeAt(index).get(indexAt(index));
    }

    /** Sets one pixel. */
    public final void set(int index, Pixel pixel) {
        checkRange(index, 1);
        put(index, pixel.bits, pixel.warm);
    }

    /** Sets one pixel from the form of {@link Pixel#packed}. */
    public final void setPacked(int index, long packed) {
        checkRange(index, 1);
        put(index, packed, 0);
    }

    /**
     * Sets pixels from {@code start} on to {@code count} {@linkplain Pixel#packed packed} values of the array, from
     * {@code offset} on. If they do not all fit, none is set.
     */
    public final void setPacked(int start, long[] packed, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, packed.length);
        checkRange(start, count);
        storePacked(start, packed, offset, count);
    }

    /** Sets one pixel to {@code 0xRRGGBB}, with white off. The top byte is not read. */
    public final void setRgb(int index, int rgb) {
        checkRange(index, 1);
        storeAt(index).setRgb(indexAt(index), rgb);
    }

    /** Sets pixels from {@code start} on to {@code 0xRRGGBB} values. If they do not all fit, none is set. */
    public final void setRgb(int start, int[] rgb) {
        setRgb(start, rgb, 0, rgb.length);
    }

    /** Like {@link #setRgb(int, int[])}, for {@code count} values of the array from {@code offset} on. */
    public final void setRgb(int start, int[] rgb, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, rgb.length);
        checkRange(start, count);
        storeRgb(start, rgb, offset, count);
    }

    /** Sets every pixel. */
    public final void fill(Pixel pixel) {
        checkOpen();
        for (int done = 0, run; done < length; done += run) {
            run = runFrom(done);
            storeAt(done).fill(indexAt(done), run, pixel.bits);
        }
        for (int i = 0; pixel.warm != 0 && i < length; i++) {
            storeAt(i).setWarm(indexAt(i), pixel.warm);
        }
    }

    /** Sets every pixel to black. */
    public final void clear() {
        fill(Pixel.BLACK);
    }

    /**
     * {@linkplain Pixel#fade Fades} every pixel towards black by 0 to 1. Once for each frame of a {@link FrameLoop}, it
     * leaves trails. An effect has no frame before to fade, because a player clears the matrix.
     */
    public final void fade(double amount) {
        fadeTo(Pixel.BLACK, amount);
    }

    /** {@linkplain Pixel#fadeTo Fades} every pixel towards a colour by 0 to 1. */
    public final void fadeTo(Pixel target, double amount) {
        double share = Ranges.check("amount", amount, 0, 1);
        checkOpen();
        for (int i = 0; i < length; i++) {
            if (!isRepeat(i)) {
                PixelStore store = storeAt(i);
                int at = indexAt(i);
                put(
                        i,
                        Fade.packed(store.get(at), target.bits, share),
                        Fade.channel(store.warm(at), target.warm, share));
            }
        }
    }

    /** Copies {@code count} pixels from one index on to another; the two runs may overlap. */
    public final void copy(int from, int to, int count) {
        Ranges.check("count", count, 0, Integer.MAX_VALUE);
        checkRange(from, count);
        checkRange(to, count);
        for (int done = 0; done < count; done++) {
            int i = to > from ? count - 1 - done : done;
            PixelStore store = storeAt(from + i);
            int at = indexAt(from + i);
            put(to + i, store.get(at), store.warm(at));
        }
    }

    /** Returns a view of {@code count} pixels, which may be none, from {@code start} on. */
    public final Pixels segment(int start, int count) {
        Ranges.check("count", count, 0, Integer.MAX_VALUE);
        checkRange(start, count);
        return new PixelView(this, start, count, false);
    }

    /**
     * Returns a view of {@code count} pixels of a ring, which goes on past the last pixel to the first. The start may
     * be any number: it is counted round the ring.
     */
    public final Pixels wrapped(int start, int count) {
        Ranges.check("count", count, 0, length);
        checkOpen();
        return new PixelView(this, Math.floorMod(start, Math.max(1, length)), count, false);
    }

    /** Returns a view whose first pixel is the last one here. */
    public final Pixels reversed() {
        checkOpen();
        return new PixelView(this, 0, length, true);
    }

    /** Returns a view of the pixels at these indexes, at least one, in this order. Any may be {@link #GAP}. */
    public final Pixels mapped(int... indexes) {
        Ranges.check("the length of a map", indexes.length, 1, MOST_BLANK);
        checkOpen();
        IntStream.of(indexes).filter(index -> index != GAP).forEach(index -> checkRange(index, 1));
        return new MappedPixels(this, indexes);
    }

    private void checkRange(int start, int count) {
        checkOpen();
        if (start < 0 || start > length - count) {
            throw outOfRange(start, count);
        }
    }

    private IndexOutOfBoundsException outOfRange(int start, int count) {
        String asked = count == 1 ? "Pixel " + start + " is" : count + " pixels from index " + start + " are";
        String range = length == 0 ? "this view is empty" : "indexes run from 0 to " + (length - 1);
        return new IndexOutOfBoundsException(asked + " out of range: " + range + ".");
    }

    private void put(int index, long bits, int warm) {
        PixelStore store = storeAt(index);
        int at = indexAt(index);
        store.set(at, bits);
        if (warm != 0) {
            store.setWarm(at, warm);
        }
    }

    void storeRgb(int start, int[] rgb, int offset, int count) {
        for (int done = 0, run; done < count; done += run) {
            int index = start + done;
            run = Math.min(count - done, runFrom(index));
            if (run == 1) {
                storeAt(index).setRgb(indexAt(index), rgb[offset + done]);
            } else {
                storeAt(index).setRgb(indexAt(index), rgb, offset + done, run);
            }
        }
    }

    void storePacked(int start, long[] packed, int offset, int count) {
        for (int done = 0, run; done < count; done += run) {
            int index = start + done;
            run = Math.min(count - done, runFrom(index));
            storeAt(index).setPacked(indexAt(index), packed, offset + done, run);
        }
    }

    /** Returns whether a later place of this view is the same pixel. */
    boolean isRepeat(int index) {
        return false;
    }

    abstract void checkOpen();

    /** Where a pixel is kept: in this store, at {@link #indexAt}. */
    abstract PixelStore storeAt(int index);

    abstract int indexAt(int index);

    /** How many pixels, from this one on, are known to follow each other in its store; at least one. */
    abstract int runFrom(int index);
}
