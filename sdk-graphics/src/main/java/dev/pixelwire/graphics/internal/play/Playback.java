package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Pacer;

/** One play: it says when its frames are due and draws them, and its loop does the waiting. */
public abstract class Playback implements Pacer.Frames {
    final Timeline timeline;
    final Scheduler.Loop loop;

    Playback(Timeline timeline) {
        this.timeline = timeline;
        loop = timeline.loop(this);
    }

    /** Plays on this thread, and returns how many frames were shown. */
    public final long run() {
        loop.run();
        return timeline.shown();
    }

    @Override
    public final void repeat() {
        timeline.repeat();
    }
}
