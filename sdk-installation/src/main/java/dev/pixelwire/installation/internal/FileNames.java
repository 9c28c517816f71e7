package dev.pixelwire.installation.internal;

import dev.pixelwire.transport.Address;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** File names in settings. Those in a file are relative to it, and may have either kind of slash. */
final class FileNames {
    private FileNames() {}

    static Path resolve(Setting setting) {
        return resolve(setting, setting.text());
    }

    /** Returns the address, with the file that the simulator records to resolved. */
    static String inAddress(Setting to) {
        Address address = to.read(Address::parse);
        String name = address.option("vcd").orElse(null);
        if (to.place().isFlag() || !address.scheme().equals("sim") || name == null) {
            return to.text();
        }
        String resolved = resolve(to, name).toString();
        if (resolved.contains("&")) {
            throw to.place()
                    .mistake(
                            "An address cannot name " + resolved + ", which has an & in it.",
                            "Give vcd a full path without one.");
        }
        StringBuilder text = new StringBuilder("sim:" + address.target());
        char separator = '?';
        for (String option : address.optionNames()) {
            text.append(separator).append(option).append('=');
            text.append(option.equals("vcd") ? resolved : address.option(option).orElseThrow());
            separator = '&';
        }
        return text.toString();
    }

    private static Path resolve(Setting setting, String name) {
        Path file = setting.place().file();
        String portable = file == null ? name : name.replace('\\', '/');
        try {
            return file == null ? Path.of(portable) : file.resolveSibling(portable);
        } catch (InvalidPathException unencodable) {
            if (StandardCharsets.US_ASCII.newEncoder().canEncode(portable)) {
                throw setting.refusal("Give a file's name: " + unencodable.getReason() + ".");
            }
            return inUtf8(setting, file == null ? Path.of("") : file.resolveSibling(""), portable);
        }
    }

    /** Under LANG=C, as in a service, Java makes a path of other letters than ASCII only from a URI's bytes. */
    private static Path inUtf8(Setting setting, Path directory, String name) {
        String escaped = URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        String base = name.startsWith("/") ? "file://" : directory.toUri().toString();
        try {
            return Path.of(URI.create(base + escaped));
        } catch (IllegalArgumentException invalid) {
            throw setting.refusal("Give a file's name.");
        }
    }
}
