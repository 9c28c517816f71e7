package dev.pixelwire.cli.rig;

import dev.pixelwire.Strip;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.sim.VirtualChain;
import java.util.Optional;

/** The last lines of a run: what each output was sent. They avoid String.format, which is slow to start. */
final class Summary {
    private static final int LISTED_VIOLATIONS = 3;

    private Summary() {}

    static void print(Terminal terminal, Strip output, long frames) {
        String sent = frames + (frames == 1 ? " frame" : " frames") + " sent to " + output + ", the last drawing ";
        Optional<VirtualChain> found = VirtualChain.find(output);
        if (found.isEmpty()) {
            terminal.print(sent + "about " + Math.round(output.estimateMilliamps()) + " mA");
            return;
        }
        VirtualChain chain = found.get();
        long tenths = Math.round(10 * chain.milliamps());
        terminal.print(
                sent + tenths / 10 + "." + tenths % 10 + " mA; " + chain.violationCount() + " timing violations");
        if (chain.violationCount() > 0) {
            chain.violations().stream().limit(LISTED_VIOLATIONS).forEach(broken -> terminal.print("  " + broken));
        }
        if (!output.plan().isWithinWindows()) {
            terminal.print("  timing=gap-safe lets lows run over their windows, so these are expected");
        }
    }
}
