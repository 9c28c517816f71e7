package dev.pixelwire.cli.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes an archive for {@code -XX:SharedArchiveFile}, good for this Java and this jar at this path: {@code java -cp
 * pixelwire.jar dev.pixelwire.cli.startup.ClassArchive FILE}. It is a static one, because Java 17 leaves picocli's
 * classes out of a dynamic one as too old.
 */
public final class ClassArchive {
    private ClassArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Give the name of the archive to write.");
        }
        // Made under another name, since Java crashes on an archive that is cut off.
        String draft = args[0] + "." + ProcessHandle.current().pid();
        Path list = Path.of(draft + ".classes");
        try {
            java("-Xshare:off", "-XX:DumpLoadedClassList=" + list, Rehearsal.class.getName());
            java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft);
            Files.move(Path.of(draft), Path.of(args[0]), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(Path.of(draft));
        }
    }

    private static void java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        int exitCode = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (exitCode != 0) {
            throw new IOException(command + " ended with " + exitCode + ", so there is no archive.");
        }
    }
}
