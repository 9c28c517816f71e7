package dev.pixelwire.cli.rig;

import dev.pixelwire.Pixel;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.sim.Preview;
import dev.pixelwire.sim.TerminalView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Draws as much of a simulated installation as fits in the terminal. A plain strip is folded into lines. */
final class Monitor {
    private final TerminalView view;
    private final Preview preview;
    private final Haste haste;
    private final int width;
    private final int lines;
    private boolean stopped;

    Monitor(Terminal terminal, Installation installation, Preview preview, Haste haste) {
        this.haste = haste;
        this.preview = preview;
        view = terminal.view();
        width = installation.isMatrix() ? installation.width() : terminal.columns() / 2;
        int needed = installation.isMatrix() ? installation.height() : (installation.width() + width - 1) / width;
        lines = Math.min(needed, Math.max(1, terminal.lines() - 2));
        if (lines < needed || width > terminal.columns()) {
            terminal.warn("The terminal shows only the top left of the picture. Enlarge it, or use --save.");
        }
    }

    synchronized void draw() {
        if (stopped) {
            return;
        }
        List<List<Pixel>> folded = new ArrayList<>();
        for (List<Pixel> row : preview.rows()) {
            for (int start = 0; start < row.size() && folded.size() < lines; start += width) {
                folded.add(row.subList(start, Math.min(row.size(), start + width)));
            }
        }
        List<String> captions = new ArrayList<>(Collections.nCopies(folded.size(), ""));
        Optional<String> remark = haste.remark();
        if (remark.isPresent()) {
            folded.add(List.of());
            captions.add(remark.get());
        }
        view.draw(folded, remark.isPresent() ? captions : List.of());
    }

    /** Leaves the last picture standing, whatever closing the strip sends. */
    synchronized void stop() {
        stopped = true;
    }
}
