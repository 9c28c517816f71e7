package dev.pixelwire.cli.rig;

import dev.pixelwire.Pixel;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.graphics.picture.Recording;
import java.util.List;
import java.util.Locale;

/** A recording for {@code --save}, which can be finished at any moment. */
public final class Tape {
    /** So many take long enough to wonder about. */
    private static final int MANY_FRAMES = 500;

    private final Recording recording;
    private final String name;
    private final boolean animated;
    private long frames;
    private double endSeconds;

    public Tape(Recording recording, String name) {
        this.recording = recording;
        this.name = name;
        animated = name.toLowerCase(Locale.ROOT).endsWith(".gif");
    }

    void add(List<List<Pixel>> rows, double from, double until, Terminal terminal) {
        recording.add(rows, from);
        frames++;
        endSeconds = until;
        // A preview shows progress by itself, and a line of text would push it aside.
        if (animated && frames % MANY_FRAMES == 0 && !terminal.canDraw()) {
            terminal.note("recording " + name + ": " + frames + " frames so far");
        }
    }

    void save(Terminal terminal) {
        if (animated && frames >= MANY_FRAMES) {
            terminal.note("saving " + name);
        }
        recording.finish(endSeconds);
    }
}
