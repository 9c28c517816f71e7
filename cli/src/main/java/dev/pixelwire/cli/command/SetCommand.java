package dev.pixelwire.cli.command;

import dev.pixelwire.Pixel;
import dev.pixelwire.Plugins;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.cli.options.SaveOptions;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.stage.Stage;
import dev.pixelwire.sim.VirtualChain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lights a strip and leaves it lit. */
@Command(
        name = "set",
        description = "Repeat colours along a strip, and leave it lit.",
        footer = "%nExample: pixelwire set --chip pi556 --length 60 --to ftdi: red ff8000 0,0,64")
public final class SetCommand implements Runnable {
    private static final int LISTED_PIXELS = 64;

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    @Mixin
    private final SaveOptions save = new SaveOptions();

    @Parameters(
            paramLabel = "COLOUR",
            arity = "1..*",
            description =
                    "A CSS name, 255,128,0, or hex: rgb, rrggbb, rrggbbww, rrrrggggbbbb or rrrrggggbbbbwwww. A shell"
                            + " needs quotes around a leading #.")
    private List<String> colours = new ArrayList<>();

    public SetCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        List<Pixel> pattern = colours.stream().map(Pixel::parse).toList();
        StripBuilder builder = options.builder(plugins.get()).stayLit(true);
        if (pattern.size() > options.length()) {
            throw new IllegalArgumentException(pattern.size() + " colours do not fit on " + options.length()
                    + " pixels. Give fewer, or a greater length.");
        }
        Stage.run(terminal, builder, options, save.recording(options), stage -> {
            for (int i = 0; i < options.length(); i++) {
                stage.matrix().set(i % options.width(), i / options.width(), pattern.get(i % pattern.size()));
            }
            stage.beginFrame(0);
            stage.strip().show();
            stage.chain().filter(chain -> !terminal.canDraw()).ifPresent(this::list);
        });
    }

    private void list(VirtualChain chain) {
        String more = chain.length() > LISTED_PIXELS ? " and " + (chain.length() - LISTED_PIXELS) + " more" : "";
        terminal.print(chain.pixels().stream()
                .limit(LISTED_PIXELS)
                .map(Pixel::toString)
                .collect(Collectors.joining(" ", "", more)));
    }
}
