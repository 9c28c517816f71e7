package dev.pixelwire.server.internal.state;

import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.files.FileNames;
import dev.pixelwire.server.internal.stage.Chosen;
import dev.pixelwire.server.internal.stage.Lighting;
import dev.pixelwire.server.internal.stage.Outputs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Restores the light from a state file, and keeps that up to date. It looks for changes on a loop of its own, so that
 * nothing that changes the light knows of it or waits for the disk.
 */
public final class Memory {
    private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Between writes, which wear an SD card. */
    private static final long REST_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final StateFile file;
    private final Lighting lighting;
    private final Outputs outputs;
    private final double ownBrightness;
    private final Consumer<String> log;
    private final Scheduler clock;
    private final Scheduler.Loop loop;
    private String id;

    /** What needs no writing, as the file says the same. */
    private byte[] kept = {};

    /** Why the file must be set aside before anything is written. */
    private @Nullable String unusable;

    private boolean failing;
    private boolean closed;
    private long restEnds;

    /**
     * Call it before the first frame. What is no plain file, or is in use, is a {@link DeviceException}.
     *
     * @param derivedId stands in for a new id that cannot be stored, which would be another at each start
     */
    public Memory(
            Path path, String derivedId, Lighting lighting, Outputs outputs, Consumer<String> log, Scheduler clock) {
        this(new StateFile(path), derivedId, lighting, outputs, log, clock);
    }

    Memory(
            StateFile file,
            String derivedId,
            Lighting lighting,
            Outputs outputs,
            Consumer<String> log,
            Scheduler clock) {
        this.file = file;
        this.lighting = lighting;
        this.outputs = outputs;
        this.log = log;
        this.clock = clock;
        ownBrightness = outputs.brightness();
        loop = clock.loop("pixelwire-state", this::step);
        try {
            Optional<String> stored = read().flatMap(this::restore);
            id = stored.orElseGet(Ids::random);
            save();
            if (failing && stored.isEmpty()) {
                id = derivedId;
            }
        } catch (RuntimeException failure) {
            file.close();
            throw failure;
        }
        loop.wake();
    }

    public String id() {
        return id;
    }

    private Optional<byte[]> read() {
        try {
            return file.read();
        } catch (DeviceException unreadable) {
            log.accept(String.valueOf(unreadable.getMessage()));
            unusable = "cannot be read";
            return Optional.empty();
        }
    }

    /** Returns the id. */
    private Optional<String> restore(byte[] bytes) {
        StateJson saved;
        try {
            saved = StateJson.read(bytes);
        } catch (IllegalArgumentException wrong) {
            unusable = wrong.getMessage();
            // With a new id, Home Assistant would show every light twice.
            return Ids.foundIn(bytes);
        }
        Set<String> zones = lighting.light().state().zones().keySet();
        Map<String, Look> looks = new LinkedHashMap<>();
        for (String zone : saved.zones().keySet()) {
            if (zones.contains(zone)) {
                looks.put(zone, saved.look(zone, lighting.idle().look(), log));
            } else {
                log.accept(file + " has a zone '" + zone + "' that is no longer there. The next change drops it.");
            }
        }
        // If all that was chosen has gone, the idle picture must not shut out senders in its place.
        lighting.restore(new Chosen(
                saved.givesWay() || (looks.isEmpty() && !saved.zones().isEmpty()), looks));
        saved.brightness().ifPresent(outputs::setBrightness);
        kept = present(saved.id());
        return Optional.of(saved.id());
    }

    private byte[] present(String id) {
        double brightness = outputs.brightness();
        return StateJson.write(
                id,
                lighting.chosen(),
                brightness == ownBrightness ? OptionalDouble.empty() : OptionalDouble.of(brightness));
    }

    private synchronized long step() {
        long now = clock.nanos();
        if (now >= restEnds) {
            save();
        }
        return Math.max(restEnds, now + LOOK_NANOS);
    }

    /** Writes the state now, if it has changed. */
    public synchronized void save() {
        byte[] state = present(id);
        if (closed || Arrays.equals(state, kept)) {
            return;
        }
        restEnds = clock.nanos() + REST_NANOS;
        // An interrupt would close the channel, and it is a usual way to end a server.
        boolean interrupted = Thread.interrupted();
        try {
            write(state);
        } catch (IOException failure) {
            warn(file + (unusable == null ? " cannot be written: " : " " + unusable + ", and cannot be set aside: ")
                    + reason(failure) + ". Free some space, or name a file in a directory that this user may write.");
        } catch (DeviceException inUse) {
            warn(String.valueOf(inUse.getMessage()));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void write(byte[] state) throws IOException {
        if (unusable != null && !file.isGone()) {
            log.accept(file + " " + unusable + ". It is kept as " + FileNames.text(file.setAside())
                    + ", and the light starts afresh.");
        }
        unusable = null;
        file.replace(state);
        kept = state;
        if (failing) {
            log.accept(file + " is up to date again.");
        }
        failing = false;
    }

    private static String reason(IOException failure) {
        return failure instanceof AccessDeniedException denied
                ? "there is no permission for " + denied.getFile()
                : FileNames.reason(failure);
    }

    private void warn(String text) {
        if (!failing) {
            log.accept(text + " The light goes on, and the file is tried again.");
        }
        failing = true;
    }

    public void close() {
        loop.stop();
        synchronized (this) {
            save();
            closed = true;
            file.close();
        }
    }
}
