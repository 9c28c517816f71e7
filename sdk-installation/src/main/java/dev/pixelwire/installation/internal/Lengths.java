package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Strip;
import dev.pixelwire.installation.internal.map.Grid;
import dev.pixelwire.installation.internal.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out each output's length, and that together they fit the layout. */
final class Lengths {
    /** The most pixels in an installation. */
    static final int MOST_PIXELS = Grid.MOST_PIXELS;

    static final String LIMITS = "An output has 1 to " + Strip.MAX_LENGTH
            + " pixels, and an installation file joins outputs up to " + MOST_PIXELS + ".";

    private final Description described;
    private final Optional<Layout> layout;
    private final int[] lengths;

    private Lengths(Description described, Optional<Layout> layout) {
        this.described = described;
        this.layout = layout;
        lengths = new int[described.outputs().size()];
    }

    static int[] of(Description described, Optional<Layout> layout) {
        return new Lengths(described, layout).resolve();
    }

    private int[] resolve() {
        List<Table> outputs = described.outputs();
        int open = 0;
        int sum = 0;
        for (int i = 0; i < lengths.length; i++) {
            Optional<Setting> own = outputs.get(i).get(Key.LENGTH);
            if (own.isPresent()) {
                lengths[i] = withinOneOutput(Values.length(own.get()), own.get());
                sum += lengths[i];
            } else {
                open++;
            }
        }
        if (open > 0) {
            fillIn(open, sum);
        } else {
            checkSum(sum);
        }
        return lengths;
    }

    private void fillIn(int open, int sum) {
        Place first = firstWithoutLength().place();
        Setting whole = whole().orElseThrow(() -> noLength(first));
        if (described.hasSeveralOutputs() && whole.key() == Key.LENGTH) {
            throw first.mistake(
                    "This output has no length, and " + whole.phrase() + " could mean each output or all of them.",
                    "Give each output its own length in the file.");
        }
        int rest = pixelsOf(whole) - sum;
        if (rest < open) {
            throw first.mistake(
                    Reason.BAD_LENGTH,
                    "Nothing is left for this output: " + whole.phrase() + " has " + pixelsOf(whole)
                            + " pixels, and the others have " + sum + ".",
                    "Correct the lengths or the layout.");
        }
        if (open > 1 && !sharesEvenly(rest, open)) {
            throw first.mistake(
                    "This output has no length, and the " + rest + " pixels left do not fall to " + open
                            + " outputs in equal shares of whole panels or lines.",
                    "Give the outputs their lengths; one may be left out, and takes the rest.");
        }
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] == 0) {
                lengths[i] = withinOneOutput(rest / open, whole);
            }
        }
    }

    private boolean sharesEvenly(int rest, int open) {
        return layout.orElse(null) instanceof Layout.Panels panels && rest % ((long) open * panels.section()) == 0;
    }

    private void checkSum(int sum) {
        if (sum > MOST_PIXELS) {
            throw described.top().place().mistake(Reason.BAD_LENGTH, "The outputs have " + sum + " pixels.", LIMITS);
        }
        Setting whole = whole().orElse(null);
        // A map may leave the end of the chain unused.
        if (whole != null && (whole.key() == Key.MAP ? sum < pixelsOf(whole) : sum != pixelsOf(whole))) {
            String terms = IntStream.of(lengths).mapToObj(Integer::toString).collect(Collectors.joining(" + "));
            throw whole.place()
                    .mistake(
                            Reason.BAD_LENGTH,
                            whole.phrase() + " has " + pixelsOf(whole) + " pixels, but the "
                                    + (lengths.length > 1 ? "outputs have " + terms + " = " : "output has ") + sum
                                    + ".",
                            "Correct the lengths or the layout. Skipped pixels count in neither."
                                    + (whole.key() == Key.LENGTH
                                                    && !whole.place().isFlag()
                                                    && described.top().has(Key.CHIP)
                                            ? " If the top level is a strip of its own, put [[output]] above it."
                                            : ""));
        }
    }

    /** Returns the setting that says how many pixels there are in all. */
    private Optional<Setting> whole() {
        for (Key key : List.of(Key.MATRIX, Key.LENGTH, Key.MAP)) {
            if (described.top().has(key)) {
                return described.top().get(key);
            }
        }
        return Optional.empty();
    }

    private int pixelsOf(Setting whole) {
        int mapped =
                layout.orElse(null) instanceof Layout.Mapped map ? map.grid().length() : 0;
        if (whole.key() != Key.LENGTH) {
            return whole.key() == Key.MAP ? mapped : (int) Values.size(whole).area();
        }
        int length = Values.length(whole);
        if (length < mapped) {
            throw whole.place()
                    .mistake(
                            Reason.BAD_LENGTH,
                            whole.phrase() + " is too short for the map, which has " + mapped + " pixels.",
                            "Leave the length out, or correct it.");
        }
        return length;
    }

    private int withinOneOutput(int length, Setting source) {
        if (length > Strip.MAX_LENGTH) {
            throw source.place()
                    .mistake(Reason.BAD_LENGTH, source.phrase() + " puts " + length + " pixels on one output.", LIMITS);
        }
        return length;
    }

    private Table firstWithoutLength() {
        int index = 0;
        while (lengths[index] != 0) {
            index++;
        }
        return described.outputs().get(index);
    }

    private static RuntimeException noLength(Place output) {
        return output.isFlag()
                ? output.mistake(
                        "The number of pixels is missing.", "Give either --length N, --matrix WxH or --map FILE.")
                : output.mistake("The output has no length.", "Add length = N, or a matrix or a map at the top.");
    }
}
