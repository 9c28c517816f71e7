package dev.pixelwire.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells when systemd hides a file from a service. It mounts over the directory, so the file seems locked or missing. */
final class ServiceSandbox {
    private static final List<String> HOMES = List.of("/home", "/root", "/run/user");
    private static final int MOST_LINKS = 40;

    private ServiceSandbox() {}

    /** Returns what hides the file, as a clause. */
    static Optional<String> hiding(Path file) {
        try {
            return hiding(file, Files.readAllLines(Path.of("/proc/self/mountinfo"), StandardCharsets.ISO_8859_1));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** In a line of mountinfo, the fourth field is what is mounted, the fifth where, and the sixth how. */
    static Optional<String> hiding(Path file, List<String> mounts) throws IOException {
        String target = followLinks(file) + "/";
        for (String mount : mounts) {
            String[] fields = mount.split(" ", -1);
            if (fields.length > 5 && target.startsWith(fields[4] + "/")) {
                boolean inaccessible = fields[3].contains("/inaccessible/");
                boolean emptied = fields[5].startsWith("ro") && mount.contains(" - tmpfs ");
                String hides = "systemd hides " + fields[4] + " from this service, by ";
                if (HOMES.contains(fields[4]) && (inaccessible || emptied)) {
                    return Optional.of(hides + "ProtectHome");
                }
                if (inaccessible || fields[3].contains("/systemd-private-")) {
                    return Optional.of(hides + (inaccessible ? "InaccessiblePaths" : "PrivateTmp"));
                }
            }
        }
        return Optional.empty();
    }

    /** Goes as far as the links can be read, where {@code toRealPath} would fail. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        Path part = path;
        for (int links = 0; part != null && links < MOST_LINKS; ) {
            if (Files.isSymbolicLink(part)) {
                path = part.resolveSibling(Files.readSymbolicLink(part)).resolve(part.relativize(path));
                part = path;
                links++;
            } else {
                part = part.getParent();
            }
        }
        return path.normalize();
    }
}
