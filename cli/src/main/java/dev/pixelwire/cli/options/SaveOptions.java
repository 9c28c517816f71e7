package dev.pixelwire.cli.options;

import dev.pixelwire.Pixels;
import dev.pixelwire.cli.rig.Tape;
import dev.pixelwire.graphics.picture.Media;
import dev.pixelwire.graphics.picture.Recording;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.transport.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for saving what the virtual chain showed. */
public final class SaveOptions {
    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "On sim:, save the last frame as a .png, or all of them as a .gif.")
    private @Nullable String file;

    @Option(names = "--save-scale", paramLabel = "N", description = "Picture pixels for each LED; by default up to 16.")
    private @Nullable Integer scale;

    public Optional<Tape> tape(Installation installation) {
        if (file == null) {
            if (scale != null) {
                throw new IllegalArgumentException("--save-scale goes with --save FILE.");
            }
            return Optional.empty();
        }
        for (Installation.Output output : installation.outputs()) {
            if (!Address.parse(output.address()).scheme().equals("sim")) {
                throw new IllegalArgumentException("--save records the virtual chain, so it needs --to sim:.");
            }
        }
        Recording recording = Recording.to(Media.path(file), installation.layOver(Pixels.blank(installation.length())));
        return Optional.of(new Tape(scale == null ? recording : recording.withScale(scale), file));
    }

    public void refuseToOverwrite(Path source) {
        try {
            if (file != null && Files.isSameFile(Media.path(file), source)) {
                throw new IllegalArgumentException(
                        "--save would overwrite " + source + ", the picture being played. Name another file.");
            }
        } catch (IOException oneIsMissing) {
            // Then they are not the same.
        }
    }
}
