package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.Pixel;
import dev.pixelwire.sim.CaptureReport.Cause;
import dev.pixelwire.sim.internal.FrameSizes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Numbers the frames and their faults. Short bursts wait here until it is clear whether they were one frame. */
final class FrameLog {
    private static final int KEPT_FAULTS = 1000;

    /** How many bits a frame may be off for that to look like a glitch. */
    private static final int FEW_BITS = 3;

    private record Note(double atNanos, int bit, Cause cause, Supplier<String> detail) {}

    /** The bits between two latches. Unless they are whole, they have no pixels. */
    private record Burst(double startNanos, double endNanos, int bits, List<Pixel> pixels, List<Note> notes) {}

    final Rhythm rhythm = new Rhythm();
    private final FrameSizes sizes;
    private final int length;
    private final int usualBits;
    private final Consumer<Findings.Frame> listener;
    private final Deque<Burst> held = new ArrayDeque<>();
    private final List<Findings.Fault> faults = new ArrayList<>();
    private List<Note> notes = new ArrayList<>();
    private int heldBits;
    private int waitingNotes;
    private long faultCount;
    private long frames;
    private long wholeFrames;
    private long otherLengths;
    private long unexplained;
    private double firstNanos;
    private double lastNanos;

    FrameLog(FrameSizes sizes, int length, Consumer<Findings.Frame> listener) {
        this.sizes = sizes;
        this.length = length;
        this.listener = listener;
        usualBits = length == 0 ? 0 : sizes.bits(length);
    }

    int usualBits() {
        return usualBits;
    }

    /** Notes a fault at a bit of the burst in hand. */
    void fault(double atNanos, int bit, Cause cause, Supplier<String> detail) {
        faultCount++;
        if (faults.size() + waitingNotes < KEPT_FAULTS) {
            waitingNotes++;
            notes.add(new Note(atNanos, bit, cause, detail));
        }
    }

    /** Ends a burst that the recording's start or end has cut, and that is therefore no frame. */
    void cut(boolean byStart) {
        flush();
        file(takeNotes(), byStart ? -1 : frames, 0, length == 0 ? Integer.MAX_VALUE : length);
    }

    /** Ends a frame whose faults have made it unreadable. */
    void spoiled(double startNanos) {
        flush();
        file(takeNotes(), count(startNanos), 0, length == 0 ? Integer.MAX_VALUE : length);
    }

    /** Ends a burst that may be part of a frame which a pause has broken. */
    void burst(double startNanos, double endNanos, int bits, List<Pixel> pixels) {
        held.addLast(new Burst(startNanos, endNanos, bits, pixels, takeNotes()));
        heldBits += bits;
        while (heldBits > usualBits) {
            standAlone();
        }
        if (heldBits == usualBits && held.size() > 1) {
            join();
        } else if (heldBits == usualBits) {
            flush();
        }
    }

    /** Settles the bursts that still wait, as frames of their own. */
    void flush() {
        while (!held.isEmpty()) {
            standAlone();
        }
    }

    private void standAlone() {
        Burst burst = held.removeFirst();
        heldBits -= burst.bits();
        long index = count(burst.startNanos());
        int reached = Math.max(
                length, sizes.mostPixelsIn(burst.bits()) + (burst.pixels().isEmpty() ? 1 : 0));
        file(burst.notes(), index, 0, reached);
        if (burst.pixels().isEmpty()) {
            unexplained++;
            boolean isNear = usualBits > 0 && Math.abs(burst.bits() - usualBits) <= FEW_BITS;
            add(new Findings.Fault(
                    burst.endNanos(),
                    index,
                    sizes.pixelAt(burst.bits(), isNear ? length : reached),
                    isNear ? Cause.GLITCH : Cause.FORMAT,
                    isNear
                            ? "the frame has " + burst.bits() + " bits, not " + usualBits
                                    + ": a glitch somewhere in it added or hid an edge"
                            : "the frame ends inside a pixel, after " + burst.bits()
                                    + " bits: it was broken off, or is for another part"));
        } else {
            wholeFrames++;
            rhythm.add(burst.startNanos(), burst.endNanos(), burst.pixels().size());
            otherLengths += burst.bits() == usualBits ? 0 : 1;
            listener.accept(new Findings.Frame(index, burst.startNanos(), burst.pixels()));
        }
    }

    private void join() {
        long index = count(held.getFirst().startNanos());
        int sent = 0;
        while (!held.isEmpty()) {
            Burst burst = held.removeFirst();
            file(burst.notes(), index, sent, length);
            sent += burst.bits();
            if (!held.isEmpty()) {
                add(new Findings.Fault(
                        burst.endNanos(),
                        index,
                        sizes.pixelAt(sent, length),
                        Cause.PAUSE,
                        "a pause of " + Times.of(held.getFirst().startNanos() - burst.endNanos())
                                + " latched mid-frame, so the rest went to the wrong pixels"));
            }
        }
        heldBits = 0;
    }

    private long count(double startNanos) {
        firstNanos = frames == 0 ? startNanos : firstNanos;
        lastNanos = startNanos;
        return frames++;
    }

    private List<Note> takeNotes() {
        List<Note> taken = notes;
        notes = new ArrayList<>();
        return taken;
    }

    private void file(List<Note> filed, long frame, int bitsBefore, int pixels) {
        waitingNotes -= filed.size();
        for (Note note : filed) {
            int pixel = sizes.pixelAt(bitsBefore + note.bit(), pixels);
            faults.add(new Findings.Fault(
                    note.atNanos(), frame, pixel, note.cause(), note.detail().get()));
        }
    }

    private void add(Findings.Fault fault) {
        faultCount++;
        if (faults.size() + waitingNotes < KEPT_FAULTS) {
            faults.add(fault);
        }
    }

    List<Findings.Fault> faults() {
        return faults.stream()
                .sorted(Comparator.comparingDouble(Findings.Fault::atNanos))
                .toList();
    }

    long faultCount() {
        return faultCount;
    }

    /** Returns whether the bits add up badly, as they do when samples miss pulses. */
    boolean hasLostCount() {
        return unexplained > 0 || frames == 0;
    }

    Findings.Frames frames() {
        return new Findings.Frames(
                wholeFrames,
                otherLengths,
                length,
                lastNanos > firstNanos
                        ? OptionalDouble.of((frames - 1) * 1e9 / (lastNanos - firstNanos))
                        : OptionalDouble.empty());
    }
}
