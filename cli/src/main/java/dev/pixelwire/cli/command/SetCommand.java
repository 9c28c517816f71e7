package dev.pixelwire.cli.command;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.options.Flags;
import dev.pixelwire.cli.options.SaveOptions;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.options.WindowOptions;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.rig.Opening;
import dev.pixelwire.cli.rig.Rig;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.sim.VirtualChain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lights a strip and leaves it lit. */
@Command(
        name = "set",
        description = "Repeat colours along a strip, and leave it lit.",
        footer = "%nExample: pixelwire set --chip pi556 --length 60 --to ftdi: red ff8000 0,0,64")
public final class SetCommand implements Runnable {
    private static final int LISTED_PIXELS = 64;

    /** Often enough to bring back a strip that lost its power; what needs more is repeated by the strip itself. */
    private static final double HOLD_RATE = 1;

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    @Option(
            names = "--hold",
            description = "Keep sending until Ctrl-C, then go dark: for --dither, and for chips and network"
                    + " controllers that drop a frame which is not repeated.")
    private boolean hold;

    @Mixin
    private final SaveOptions save = new SaveOptions();

    @Mixin
    private final WindowOptions window = new WindowOptions();

    @Parameters(
            paramLabel = "COLOUR",
            arity = "1..*",
            description = "A CSS name, off, 255,128,0, 2700K, rgb(255,128,0), hsv(30,100%%,100%%), or hex: rgb, rrggbb,"
                    + " rrggbbww, rrrrggggbbbb or rrrrggggbbbbwwww. A shell needs quotes around a leading # and"
                    + " around brackets.")
    private List<String> colours = new ArrayList<>();

    public SetCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        List<Pixel> pattern = pattern();
        Installation installation = options.builder(plugins.get()).build();
        int places = installation.width() * installation.height();
        if (pattern.size() > places) {
            throw new IllegalArgumentException(
                    pattern.size() + " colours do not fit on " + places + " pixels. Give fewer, or a greater length.");
        }
        Rig.run(
                terminal,
                installation,
                hold ? Opening.RUN : Opening.ONE_FRAME,
                window.viewing(installation),
                save.tape(installation),
                rig -> {
                    if (hold) {
                        return rig.player()
                                .withFramesPerSecond(HOLD_RATE)
                                .play((matrix, seconds) -> draw(matrix, pattern));
                    }
                    draw(rig.matrix(), pattern);
                    long frames = rig.showOnce();
                    describe(rig.strip().outputs());
                    return frames;
                });
    }

    /** A colour that is named twice is doubted once. */
    private List<Pixel> pattern() {
        List<Pixel> pattern = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String colour : colours) {
            pattern.add(seen.add(colour) ? Flags.colour(colour, terminal) : Pixel.parse(colour));
        }
        return pattern;
    }

    private static void draw(Matrix matrix, List<Pixel> pattern) {
        Pixels pixels = matrix.pixels();
        for (int i = 0; i < pixels.length(); i++) {
            pixels.set(i, pattern.get(i % pattern.size()));
        }
    }

    private void describe(List<Strip> outputs) {
        boolean warned = false;
        for (Strip output : outputs) {
            Optional<VirtualChain> chain = VirtualChain.find(output);
            if (chain.isPresent() && !terminal.canDraw()) {
                list(chain.get());
            }
            Optional<Duration> keeps = output.plan().refreshWithin();
            if (keeps.isPresent() && !warned) {
                terminal.warn(output + " may drop a frame that is not repeated within "
                        + keeps.get().toMillis() + " ms. Give --hold to keep sending until Ctrl-C.");
                warned = true;
            }
        }
    }

    private void list(VirtualChain chain) {
        String more = chain.length() > LISTED_PIXELS ? " and " + (chain.length() - LISTED_PIXELS) + " more" : "";
        StringJoiner line = new StringJoiner(" ", "", more);
        for (int i = 0; i < Math.min(LISTED_PIXELS, chain.length()); i++) {
            line.add(chain.pixel(i).toString());
        }
        terminal.print(line.toString());
    }
}
