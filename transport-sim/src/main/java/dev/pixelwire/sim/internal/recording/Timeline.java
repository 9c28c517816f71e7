package dev.pixelwire.sim.internal.recording;

/** Gathers what a text file says of each moment, and hands on the moments at which the levels differ. */
final class Timeline {
    private final Recording.Changes changes;
    private final Text text;
    private boolean timed;
    private boolean started;
    private long tick;
    private long told;

    /** The levels from the latest moment on. */
    long levels;

    Timeline(Recording.Changes changes, Text text) {
        this.changes = changes;
        this.text = text;
    }

    void moveTo(long next) {
        if (timed && next < tick) {
            throw text.broken("goes back in time");
        }
        if (timed && next > tick) {
            tell();
        }
        timed = true;
        tick = next;
    }

    /** Returns the last moment. */
    long end() {
        tell();
        return tick;
    }

    private void tell() {
        if (!started || levels != told) {
            changes.at(tick, levels);
            started = true;
            told = levels;
        }
    }
}
