package dev.pixelwire.sim.internal.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Notices frames that come in like groups, as they do when a pause splits every frame between the same two pixels. Each
 * piece is a lawful frame for a shorter strip, so this is never a certain fault.
 */
final class Rhythm {
    private static final int KEPT_FRAMES = 64;
    private static final int LEAST_GROUPS = 3;

    private record Frame(double startNanos, double endNanos, int pixels) {}

    private final List<Frame> frames = new ArrayList<>();

    void add(double startNanos, double endNanos, int pixels) {
        if (frames.size() < KEPT_FRAMES) {
            frames.add(new Frame(startNanos, endNanos, pixels));
        }
    }

    Optional<String> warning() {
        return IntStream.rangeClosed(2, frames.size() / LEAST_GROUPS)
                .filter(size -> IntStream.range(size, frames.size()).allMatch(i -> pixels(i) == pixels(i - size)))
                .mapToObj(this::ofGroups)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> ofGroups(int size) {
        List<Integer> places = IntStream.range(0, size).boxed().toList();
        // A group ends with a rest that is clearly the longest, or else with its only short piece.
        return places.stream()
                .filter(last -> places.stream()
                        .allMatch(other -> other.equals(last)
                                || restsAfter(last, size).shortest > 2 * restsAfter(other, size).longest))
                .findFirst()
                .or(() -> places.stream()
                        .min(Comparator.comparingInt(this::pixels))
                        .filter(last ->
                                places.stream().allMatch(other -> other.equals(last) || pixels(other) > pixels(last))))
                .map(last -> {
                    int first = (last + 1) % size;
                    return "the frames come in groups of " + size + ". If the strip has "
                            + places.stream().mapToInt(this::pixels).sum() + " pixels, a pause of "
                            + Times.of(restsAfter(first, size).mean()) + " splits every frame before pixel "
                            + pixels(first) + "; send each frame in one piece";
                });
    }

    private int pixels(int index) {
        return frames.get(index).pixels();
    }

    private Span restsAfter(int place, int size) {
        Span rests = new Span();
        for (int i = place; i + 1 < frames.size(); i += size) {
            rests.add(frames.get(i + 1).startNanos() - frames.get(i).endNanos());
        }
        return rests;
    }
}
