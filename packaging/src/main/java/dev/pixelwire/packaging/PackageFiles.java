package dev.pixelwire.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;

/**
 * Writes the manual page, the bash completion and the docs. Arguments: the directory, the version, the build's time
 * stamp and the folder of the docs.
 */
public final class PackageFiles {
    private PackageFiles() {}

    public static void main(String[] args) throws IOException {
        Path directory = Path.of(args[0]);
        CommandLine command = Main.model();
        Files.writeString(directory.resolve("pixelwire.bash"), Completion.of(command.getCommandSpec()));
        ShippedDocs.copy(Path.of(args[3]), directory.resolve("doc"));
        String page = ManualPage.of(
                command.getCommandSpec(), args[1], OffsetDateTime.parse(args[2]).toLocalDate());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(directory.resolve("pixelwire.1.gz")))) {
            out.write(page.getBytes(UTF_8));
        }
    }
}
