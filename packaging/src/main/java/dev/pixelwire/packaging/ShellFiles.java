package dev.pixelwire.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.zip.GZIPOutputStream;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the manual page and the bash completion. Arguments: the directory, the version and the build's time stamp. */
public final class ShellFiles {
    private ShellFiles() {}

    public static void main(String[] args) throws IOException {
        Path directory = Path.of(args[0]);
        CommandLine command = Main.model();
        Files.writeString(
                directory.resolve("pixelwire.bash"),
                AutoComplete.bash("pixelwire", command).replace("\r\n", "\n"));
        String page = ManualPage.of(
                command.getCommandSpec(), args[1], OffsetDateTime.parse(args[2]).toLocalDate());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(directory.resolve("pixelwire.1.gz")))) {
            out.write(page.getBytes(UTF_8));
        }
    }
}
