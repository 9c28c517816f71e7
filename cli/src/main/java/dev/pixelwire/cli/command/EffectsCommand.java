package dev.pixelwire.cli.command;

import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Palette;
import picocli.CommandLine.Command;

/** Lists the effects and palettes. */
@Command(name = "effects", description = "List the effects and palettes that play takes.")
public final class EffectsCommand implements Runnable {
    private static final int NAME_WIDTH = 13;

    private final Terminal terminal;

    public EffectsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        for (String name : Effects.names()) {
            terminal.row(name, NAME_WIDTH, Effects.named(name).description());
        }
        terminal.row("test", NAME_WIDTH, "a pattern for confirming colour order and length");
        terminal.print("");
        terminal.row("Palettes:", NAME_WIDTH, String.join(", ", Palette.names()));
        terminal.print("");
        terminal.verbatim("Next: pixelwire play --chip pi556 --matrix 16x8 --speed 0.5 plasma");
    }
}
