package dev.pixelwire.cli.command;

import dev.pixelwire.cli.options.LookOptions;
import dev.pixelwire.cli.options.SaveOptions;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.picture.Media;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.internal.Names;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds what the names given to {@code play} stand for, and closes what it has opened. */
final class Sources implements AutoCloseable {
    /** Only these win over a file of the same name, so that a new effect never changes what a command line plays. */
    private static final Set<String> FIRST_EFFECTS = Set.of("rainbow", "chase", "breathe", "fire");

    private final Installation installation;
    private final LookOptions look;
    private final SaveOptions save;
    private final List<Media> opened = new ArrayList<>();

    Sources(Installation installation, LookOptions look, SaveOptions save) {
        this.installation = installation;
        this.look = look;
        this.save = save;
    }

    static boolean isTest(String name) {
        return name.equalsIgnoreCase("test");
    }

    static boolean isInput(String name) {
        return name.equals("-");
    }

    static boolean exists(String name) {
        return isTest(name)
                || isInput(name)
                || Effects.names().contains(name.toLowerCase(Locale.ROOT))
                || Files.exists(Media.path(name));
    }

    /** Says that nothing has this name, and which effect nearly has. A cure is to follow. */
    static String unknown(String name) {
        return "'" + name + "' is neither an effect nor a file. " + Names.suggestion(name, Effects.names());
    }

    /** Returns the effect of this name, or nothing if the name is a file's. */
    Optional<Effect> effect(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (!FIRST_EFFECTS.contains(lower) && (!name.matches("[\\w-]*") || Files.isRegularFile(Media.path(name)))) {
            return Optional.empty();
        }
        if (!Effects.names().contains(lower)) {
            throw new IllegalArgumentException(
                    unknown(name) + "The effects are " + String.join(", ", Effects.names()) + " and test.");
        }
        return Optional.of(look.effect(lower));
    }

    Media file(String name) {
        Path file = Media.path(name);
        save.refuseToOverwrite(file);
        return kept(Media.open(file, installation.width(), installation.height(), look.fit()));
    }

    Media input(InputStream in) {
        return kept(Media.open(in, installation.width(), installation.height(), look.fit()));
    }

    private Media kept(Media media) {
        opened.add(media);
        return media;
    }

    @Override
    public void close() {
        opened.forEach(Media::close);
    }
}
