package dev.pixelwire.cli.command;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.options.WindowOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.rig.Viewing;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Player;
import dev.pixelwire.sim.PreviewWindow;
import dev.pixelwire.sim.TerminalView;
import dev.pixelwire.sim.VirtualChain;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Animates the five Inolux parts on the simulator. */
@Command(name = "demo", description = "Animate the five Inolux parts on the simulator for a few seconds.")
public final class DemoCommand implements Callable<Integer> {
    private static final List<String> PARTS = List.of("pi556", "pi20", "pi33", "pc20", "pi13");
    private static final int LENGTH = 24;
    private static final int FRAMES_PER_SECOND = 30;
    private static final int SECONDS = 5;
    private static final int CAPTION_COLUMNS = 24;

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final WindowOptions window = new WindowOptions();

    public DemoCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        Plugins found = plugins.get();
        try (Strip all = Strip.join(PARTS.stream()
                .map(part -> Strip.builder(part, LENGTH)
                        .plugins(found)
                        .gamma(Gamma.SRGB)
                        .open("sim:"))
                .toArray(Strip[]::new))) {
            List<VirtualChain> chains =
                    all.outputs().stream().map(VirtualChain::of).toList();
            Effect effects = oneForEachPart();
            Matrix rows = Matrix.of(all, LENGTH, PARTS.size());
            Player player =
                    Player.on(all, rows).withFramesPerSecond(FRAMES_PER_SECOND).withSeconds(SECONDS);
            if (window.viewing() == Viewing.WINDOW) {
                try (PreviewWindow shown = PreviewWindow.open(all, rows)) {
                    shown.onClose(player::stop);
                    player.play(effects);
                }
            } else if (terminal.canDraw()) {
                animate(player, chains, effects);
            } else {
                for (int frame = 0; frame < SECONDS * FRAMES_PER_SECOND; frame++) {
                    effects.draw(rows, frame / (double) FRAMES_PER_SECOND);
                    all.show();
                }
            }
            summarise(all);
            return chains.stream().allMatch(chain -> chain.violationCount() == 0) ? 0 : Exit.FAILED;
        }
    }

    private void animate(Player player, List<VirtualChain> chains, Effect effects) {
        TerminalView view = terminal.view();
        int drawn = Math.max(1, Math.min(LENGTH, (terminal.columns() - CAPTION_COLUMNS) / 2));
        List<String> captions =
                chains.stream().map(chain -> chain.chip().partNumber()).toList();
        player.withRecorder((from, until) -> view.draw(
                        chains.stream()
                                .map(chain -> IntStream.range(0, drawn)
                                        .mapToObj(chain::appearance)
                                        .toList())
                                .toList(),
                        captions))
                .play(effects);
        terminal.print("");
    }

    /** Each part is a row. */
    private static Effect oneForEachPart() {
        List<Effect> effects = List.of(
                Effects.rainbow(),
                Effects.chase().withColour(Pixel.parse("deepskyblue")),
                Effects.breathe().withColour(Pixel.rgbw(0, 0, 0, 255)),
                Effects.fire(),
                Effects.breathe().withColour(Pixel.parse("magenta")));
        return (matrix, seconds) -> {
            for (int row = 0; row < effects.size(); row++) {
                effects.get(row).draw(matrix.window(0, row, LENGTH, 1), seconds);
            }
        };
    }

    private void summarise(Strip all) {
        terminal.printf("Each part drove %d virtual chips, which timed all that they were sent:", LENGTH);
        for (Strip strip : all.outputs()) {
            VirtualChain chain = VirtualChain.of(strip);
            terminal.printf(
                    "  %-21s %10s  %3d frames  %5.1f mA  %d timing violations",
                    chain.chip(), strip.plan().rate(), chain.frames(), chain.milliamps(), chain.violationCount());
        }
        terminal.print("Next: pixelwire play --chip pi556 --matrix 16x8 fire, or pixelwire doctor");
    }
}
