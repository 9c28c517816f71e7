package dev.pixelwire.net.internal.receive;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which slots of which universes reach which pixels, for one protocol. Indexes count its universes, lowest first. */
public final class Patch {
    /** How pixels lie in universes, wherever they begin. */
    public record Packing(int startSlot, int slots, boolean split, int group, int pixelBytes) {}

    /** Pixels that begin on a universe, in the order in which they are sent. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box a wall of pixels.
    public record Run(int universe, int[] pixels) {}

    /**
     * What is used of one universe.
     *
     * @param offset where its slots go among the received bytes
     * @param goesOn whether the next universe carries on from it
     */
    public record Universe(int number, int skipped, int slots, int offset, boolean goesOn) {}

    /** A place in a universe, from 1. */
    public record Slot(int universe, int number) {}

    private final List<Universe> universes = new ArrayList<>();
    private final int[] numbers;
    private final Spread spread;
    private final int pixelBytes;
    private final String text;

    /**
     * The start slot is the first run's.
     *
     * @throws ConfigurationException if two runs share a universe, or one goes past the highest
     */
    public Patch(Protocol protocol, int highest, int pixels, Packing packing, List<Run> runs) {
        pixelBytes = packing.pixelBytes;
        int[] sources = new int[pixels];
        Arrays.fill(sources, Spread.NONE);
        List<Universes> taken = new ArrayList<>();
        int received = 0;
        for (Run run : runs) {
            int count = (run.pixels.length - 1) / packing.group + 1;
            int startSlot = taken.isEmpty() ? packing.startSlot : 1;
            Universes span = Universes.of(run.universe, startSlot, packing.slots, packing.split, count, pixelBytes)
                    .upTo(highest, protocol);
            taken.forEach(other -> checkApart(protocol, other, span));
            taken.add(span);
            add(span, received * pixelBytes);
            for (int i = 0; i < run.pixels.length; i++) {
                sources[run.pixels[i]] = received + i / packing.group;
            }
            received += count;
        }
        universes.sort(comparingInt(Universe::number));
        numbers = universes.stream().mapToInt(Universe::number).toArray();
        spread = new Spread(pixels, received, sources);
        text = taken.stream().map(Universes::toString).collect(joining(" and "));
    }

    private static void checkApart(Protocol protocol, Universes earlier, Universes later) {
        if (earlier.first() <= later.last() && later.first() <= earlier.last()) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "The pixels on " + protocol + " " + later + " overlap those on " + earlier + ".",
                    "Begin them on universe " + (earlier.last() + 1) + " or a later one.");
        }
    }

    private void add(Universes span, int offset) {
        for (int i = 0; i < span.count(); i++) {
            universes.add(new Universe(
                    span.first() + i,
                    span.skippedAt(i),
                    span.slotsAt(i),
                    offset + span.offsetAt(i),
                    i < span.count() - 1));
        }
    }

    public int count() {
        return numbers.length;
    }

    public Universe at(int index) {
        return universes.get(index);
    }

    /** Returns a negative number for a universe that is not used. */
    public int indexOf(int universe) {
        int guess = universe - numbers[0];
        return guess >= 0 && guess < numbers.length && numbers[guess] == universe
                ? guess
                : Arrays.binarySearch(numbers, universe);
    }

    Spread spread() {
        return spread;
    }

    int pixelBytes() {
        return pixelBytes;
    }

    /** Returns the first slot and the last that reach any of these pixels, or nothing if none does. */
    public List<Slot> bounds(int[] pixels) {
        int[] sources = IntStream.of(pixels)
                .map(spread::sourceOf)
                .filter(source -> source != Spread.NONE)
                .sorted()
                .toArray();
        if (sources.length == 0) {
            return List.of();
        }
        return List.of(slotOf(sources[0] * pixelBytes), slotOf((sources[sources.length - 1] + 1) * pixelBytes - 1));
    }

    private Slot slotOf(int offset) {
        Universe holder = universes.stream()
                .filter(universe -> offset >= universe.offset && offset < universe.offset + universe.slots)
                .findFirst()
                .orElseThrow();
        return new Slot(holder.number, holder.skipped + offset - holder.offset + 1);
    }

    @Override
    public String toString() {
        return text;
    }
}
