package dev.pixelwire.server.internal;

import dev.pixelwire.Matrix;
import dev.pixelwire.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** Where each output's pixels are in the rows that received data fills. */
public final class OutputPixels {
    private final Matrix layout;

    /** Each output's first index on the strip, and then the strip's length. */
    private final int[] starts;

    public OutputPixels(Matrix layout, List<Plan> outputs) {
        this.layout = layout;
        starts = new int[outputs.size() + 1];
        for (int i = 0; i < outputs.size(); i++) {
            starts[i + 1] = starts[i] + outputs.get(i).length() - outputs.get(i).skipped();
        }
    }

    public int outputs() {
        return starts.length - 1;
    }

    /** Returns the positions, row by row, of the outputs from one up to another. A gap is no output's. */
    public int[] of(int from, int to) {
        return IntStream.range(0, layout.width() * layout.height())
                .filter(at -> {
                    int index = layout.indexOf(at % layout.width(), at / layout.width());
                    return index >= starts[from] && index < starts[to];
                })
                .toArray();
    }
}
