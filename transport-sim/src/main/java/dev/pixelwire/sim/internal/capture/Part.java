package dev.pixelwire.sim.internal.capture;

import java.util.function.Consumer;

/** One part's way through the second and third readings of a recording. */
interface Part {
    /** The third reading. */
    interface Judge {
        Line line();

        /** Returns whether a fault has been found that nothing later can excuse. */
        boolean isRuledOut();

        Findings findings();
    }

    /** Returns the line for the second reading, which finds the length of the frames. */
    Line counter();

    /** Starts the third reading, once the second is over. */
    Judge judge(Consumer<Findings.Frame> listener);
}
