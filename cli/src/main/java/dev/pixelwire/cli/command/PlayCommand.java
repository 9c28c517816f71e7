package dev.pixelwire.cli.command;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.cli.effect.Effects;
import dev.pixelwire.cli.effect.TestPattern;
import dev.pixelwire.cli.options.SaveOptions;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.picture.Clip;
import dev.pixelwire.cli.picture.PictureReader;
import dev.pixelwire.cli.picture.RawFrames;
import dev.pixelwire.cli.picture.Recording;
import dev.pixelwire.cli.stage.Schedule;
import dev.pixelwire.cli.stage.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays an effect, a picture or raw frames. */
@Command(
        name = "play",
        description =
                "Play an effect, a PNG, JPEG or GIF, or raw frames, until they end or Ctrl-C. A still picture stays"
                        + " lit, unless --frames or --seconds is given; all else ends dark.",
        footer = {
            "%nExamples:",
            "  pixelwire play --chip pi556 --matrix 16x8 --serpentine fire",
            "  ffmpeg -re -i in.mp4 -s 16x8 -f rawvideo -pix_fmt rgb24 - |",
            "      pixelwire play --chip pi556 --matrix 16x8 --gamma 2.2 --to ftdi: -"
        })
public final class PlayCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Mixin
    private final StripOptions options = new StripOptions();

    @Option(names = "--frames", paramLabel = "N", description = "Stop after this many frames.")
    private @Nullable Long frames;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop this long after the first frame.")
    private @Nullable Double seconds;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description =
                    "Frames a second. By default 50 for effects, a GIF's own delays, and raw frames as they come.")
    private @Nullable Double framesPerSecond;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "COLOUR",
            description = "The colour of chase and breathe.")
    private @Nullable String colour;

    @Option(names = "--stay-lit", description = "Leave the last frame lit.")
    private boolean stayLit;

    @Mixin
    private final SaveOptions save = new SaveOptions();

    @Parameters(
            paramLabel = "EFFECT|FILE|-",
            description =
                    "rainbow, chase, breathe, fire, or test (to confirm colour order and length); a picture, which is"
                            + " scaled to the matrix; or - for RGB24 frames on standard input.")
    private String source = "";

    public PlayCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        Schedule schedule = Schedule.of(frames, seconds, framesPerSecond);
        StripBuilder builder = options.builder(plugins.get()).stayLit(stayLit);
        // Planning first refuses a wrong call before a picture is decoded or a device touched.
        Plan plan = builder.plan(options.address());
        Optional<Recording> recording = save.recording(options);
        Stage.run(terminal, builder, options, recording, performance(schedule, plan.chip(), builder));
    }

    private Consumer<Stage> performance(Schedule schedule, ChipProfile chip, StripBuilder builder) {
        String name = source.toLowerCase(Locale.ROOT);
        if (colour != null && !name.equals("chase") && !name.equals("breathe")) {
            throw new IllegalArgumentException("--colour applies only to chase and breathe. Leave it out.");
        }
        Pixel tint = Pixel.parse(colour == null ? "deepskyblue" : colour);
        return switch (name) {
            case "rainbow" -> stage -> schedule.animate(stage, Effects.rainbow());
            case "chase" -> stage -> schedule.animate(stage, Effects.chase(tint));
            case "breathe" -> stage -> schedule.animate(stage, Effects.breathe(tint));
            case "fire" -> stage -> schedule.animate(stage, Effects.fire());
            case "test" ->
                stage -> {
                    TestPattern pattern = new TestPattern(
                            stage.strip(), options.channelOrder().orElse(ChipsCommand.order(chip)));
                    pattern.legend().forEach(terminal::print);
                    schedule.animate(stage, pattern);
                };
            case "-" -> stage -> schedule.play(stage, new RawFrames(terminal.in(), options.width(), options.height()));
            default -> picture(schedule, builder);
        };
    }

    private Consumer<Stage> picture(Schedule schedule, StripBuilder builder) {
        if (source.matches("[\\w-]*") && !Files.isRegularFile(Path.of(source))) {
            throw new IllegalArgumentException("'" + source
                    + "' is neither an effect nor a file. The effects are rainbow, chase, breathe, fire and test.");
        }
        save.refuseToOverwrite(Path.of(source));
        Clip clip = PictureReader.read(Path.of(source), options.width(), options.height());
        if (clip.isAnimated()) {
            return stage -> schedule.play(stage, clip.frames());
        }
        if (schedule.hasEnd() || options.dithers()) {
            return stage -> schedule.animate(stage, (matrix, time) -> clip.draw(0, matrix));
        }
        builder.stayLit(true);
        return stage -> schedule.play(stage, clip.frames());
    }
}
