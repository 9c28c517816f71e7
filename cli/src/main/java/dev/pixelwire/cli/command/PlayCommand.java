package dev.pixelwire.cli.command;

import dev.pixelwire.Plugins;
import dev.pixelwire.cli.options.LookOptions;
import dev.pixelwire.cli.options.SaveOptions;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.options.TextOptions;
import dev.pixelwire.cli.options.TimeOptions;
import dev.pixelwire.cli.options.WindowOptions;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.rig.Opening;
import dev.pixelwire.cli.rig.Rig;
import dev.pixelwire.cli.rig.Tape;
import dev.pixelwire.cli.rig.Viewing;
import dev.pixelwire.installation.Installation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays effects, text, pictures, video or a pipe. */
@Command(
        name = "play",
        description =
                "Play an effect, text, a picture, a video or a pipe, until it ends or Ctrl-C. A still picture stays"
                        + " lit, unless --frames or --seconds is given; all else ends dark.",
        footer = {
            "%nExamples:",
            "  pixelwire play --chip pi556 --matrix 16x8 --serpentine fire",
            "  pixelwire play --chip ws2812b --matrix 32x16 --tiles 2x1 --clock plasma",
            "  pixelwire play --config wall.toml --fit cover film.mp4"
        })
public final class PlayCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    @Mixin
    private final TimeOptions time = new TimeOptions();

    @Mixin
    private final LookOptions look = new LookOptions();

    @Mixin
    private final TextOptions text = new TextOptions();

    @Option(
            names = "--each",
            paramLabel = "S",
            description = "Go round several effects or pictures, this long each, with cross-fades.")
    private @Nullable Double each;

    @Option(names = "--retry", description = "If a device fails or is missing, say so once and go on when it is back.")
    private boolean retry;

    @Option(names = "--stay-lit", description = "Leave the last frame lit.")
    private boolean stayLit;

    @Mixin
    private final SaveOptions save = new SaveOptions();

    @Mixin
    private final WindowOptions window = new WindowOptions();

    @Parameters(
            paramLabel = "EFFECT|FILE|-",
            description = "One of 'pixelwire effects', or test (to confirm colour order and length); a picture or"
                    + " video, which is scaled to the matrix; or - for standard input: RGB24 frames, PPM frames or a"
                    + " picture.")
    private List<String> sources = new ArrayList<>();

    public PlayCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        check();
        // Planning first refuses a wrong call before a picture is decoded or a device touched.
        Installation installation = options.builder(plugins.get()).build();
        Viewing viewing = window.viewing(installation);
        Optional<Tape> tape = save.tape(installation);
        try (Sources opener = new Sources(installation, look, save)) {
            Programme programme = new Programme(terminal, opener, time, look, text);
            Rig.Performance performance = each == null ? programme.of(sources) : programme.round(sources, each);
            text.warnIfIllegible(installation.height(), terminal);
            Rig.run(terminal, installation, retry ? Opening.RETRY : Opening.RUN, viewing, tape, rig -> {
                if (stayLit) {
                    rig.stayLit();
                }
                return performance.give(rig);
            });
        }
    }

    private void check() {
        time.check();
        text.check();
        look.check(terminal);
        if (sources.isEmpty() && !text.isGiven()) {
            throw new IllegalArgumentException(
                    "Give something to play: EFFECT|FILE|-, --text or --clock. 'pixelwire effects' lists the effects.");
        }
        for (String name : sources) {
            Optional<String> cure = text.cureIfSplitOff(name);
            if (cure.isPresent() && !Sources.exists(name)) {
                throw new IllegalArgumentException(Sources.unknown(name) + cure.get());
            }
        }
        if (sources.size() > 1 && each == null) {
            throw new IllegalArgumentException("'" + String.join("', '", sources)
                    + "' are several things to play. Give one, or --each SECONDS to go round them.");
        }
        if (each != null && sources.size() < 2) {
            throw new IllegalArgumentException("--each applies only to several effects or pictures. Leave it out.");
        }
        if (each != null && !(each >= 0.1 && each <= 86_400)) {
            throw new IllegalArgumentException("--each must be 0.1 to 86400, but is " + each + ".");
        }
    }
}
