package dev.pixelwire.internal.drive;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.send.Output;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What our other modules may do with pixels and strips, but apps are not promised. */
public final class Access {
    /** In {@link #placesOn}, a pixel that belongs to a strip, but not to the one given. */
    public static final int ELSEWHERE = -2;

    /** The API's side. {@link Pixels} hands it over, and so before there is anything to use it on. */
    public interface Inside {
        PixelStore storeAt(Pixels pixels, int index);

        int indexAt(Pixels pixels, int index);

        int runFrom(Pixels pixels, int index);

        Output output(Strip output);
    }

    private static @Nullable Inside inside;

    private Access() {}

    public static void open(Inside opened) {
        inside = opened;
    }

    private static Inside inside() {
        return requireNonNull(inside);
    }

    /** Returns each pixel's index on the strip; {@link Pixels#GAP} if it lights nothing, or {@link #ELSEWHERE}. */
    public static int[] placesOn(Strip strip, Pixels pixels) {
        IdentityHashMap<PixelStore, Integer> offsets = new IdentityHashMap<>();
        int start = 0;
        for (Strip output : strip.outputs()) {
            offsets.put(inside().storeAt(output, 0), start - inside().indexAt(output, 0));
            start += output.length();
        }
        int[] places = new int[pixels.length()];
        for (int i = 0; i < places.length; i++) {
            PixelStore store = inside().storeAt(pixels, i);
            Integer offset = offsets.get(store);
            int nowhere = store.isOfAStrip() ? ELSEWHERE : Pixels.GAP;
            places[i] = offset == null ? nowhere : offset + inside().indexAt(pixels, i);
        }
        return places;
    }

    /** Reads all the pixels as packed colours. Returns false, and leaves {@code warm} alone, if none has warm white. */
    public static boolean read(Pixels pixels, long[] packed, int[] warm) {
        Inside api = inside();
        boolean mayHaveWarm = false;
        for (int done = 0, run; done < pixels.length(); done += run) {
            run = api.runFrom(pixels, done);
            mayHaveWarm |= api.storeAt(pixels, done).get(api.indexAt(pixels, done), packed, done, run);
        }
        for (int i = 0; mayHaveWarm && i < pixels.length(); i++) {
            warm[i] = api.storeAt(pixels, i).warm(api.indexAt(pixels, i));
        }
        return mayHaveWarm;
    }

    /** Sets all the pixels from packed colours and, unless it is null, their warm white. */
    public static void write(Pixels pixels, long[] packed, int @Nullable [] warm) {
        pixels.setPacked(0, packed, 0, pixels.length());
        for (int i = 0; warm != null && i < pixels.length(); i++) {
            if (warm[i] != 0) {
                inside().storeAt(pixels, i).setWarm(inside().indexAt(pixels, i), warm[i]);
            }
        }
    }

    /** Returns one pixel's warm white, making no object. The index is not checked. */
    public static int warm(Pixels pixels, int index) {
        return inside().storeAt(pixels, index).warm(inside().indexAt(pixels, index));
    }

    /** Sets one pixel from a packed colour and its warm white, making no object. */
    public static void set(Pixels pixels, int index, long packed, int warm) {
        pixels.setPacked(index, packed);
        if (warm != 0) {
            inside().storeAt(pixels, index).setWarm(inside().indexAt(pixels, index), warm);
        }
    }

    /** Returns whether an output is under any power limit. */
    public static boolean isLimited(Strip output) {
        return inside().output(output).isLimited();
    }

    /** Returns what the power limits left of an output's light, 0 to 1, in the last estimate of its current. */
    public static double limitScale(Strip output) {
        return inside().output(output).limitScale() / (double) ColourPipeline.FULL_SCALE;
    }

    /** Returns whether dither would help an output, and its builder was told nothing about it. */
    public static boolean leavesDitherOpen(Strip output) {
        return inside().output(output).colour().leavesDitherOpen();
    }

    /** Returns how many bits a channel of an output has on the wire. */
    public static int bits(Strip output) {
        return inside().output(output).colour().bits();
    }

    public static boolean isNeverBlack(Strip output) {
        return inside().output(output).colour().isNeverBlack();
    }

    public static boolean staysLit(Strip output) {
        return inside().output(output).staysLit();
    }

    /** Returns whether an output is closed, and not merely because Java is exiting. */
    public static boolean isClosedByApp(Strip output) {
        return inside().output(output).isClosedByApp();
    }

    /** Throws if this thread is inside an output's transport, where waiting for a frame would never end. */
    public static void checkOutsideTransport(Strip output) {
        inside().output(output).alone().checkOutsideTransport();
    }

    public static void setDither(Strip output, boolean dither) {
        inside().output(output).setDither(dither);
    }
}
