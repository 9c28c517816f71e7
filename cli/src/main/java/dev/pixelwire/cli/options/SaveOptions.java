package dev.pixelwire.cli.options;

import dev.pixelwire.cli.picture.Recording;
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
    private @Nullable Path file;

    @Option(names = "--save-scale", paramLabel = "N", description = "Picture pixels for each LED; by default up to 16.")
    private @Nullable Integer scale;

    public Optional<Recording> recording(StripOptions strip) {
        if (file == null) {
            if (scale != null) {
                throw new IllegalArgumentException("--save-scale goes with --save FILE.");
            }
            return Optional.empty();
        }
        if (!Address.parse(strip.address()).scheme().equals("sim")) {
            throw new IllegalArgumentException("--save records the virtual chain, so it needs --to sim:.");
        }
        return Optional.of(new Recording(file, strip.width(), strip.height(), Optional.ofNullable(scale)));
    }

    public void refuseToOverwrite(Path source) {
        try {
            if (file != null && Files.isSameFile(file, source)) {
                throw new IllegalArgumentException(
                        "--save would overwrite " + source + ", the picture being played. Name another file.");
            }
        } catch (IOException oneIsMissing) {
            // Then they are not the same.
        }
    }
}
