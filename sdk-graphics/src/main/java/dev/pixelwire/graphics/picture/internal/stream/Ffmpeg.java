package dev.pixelwire.graphics.picture.internal.stream;

import dev.pixelwire.graphics.picture.internal.scale.Target;
import dev.pixelwire.internal.Printable;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running ffmpeg that decodes one local file. */
final class Ffmpeg {
    /** Containers that hold their own video. Playlists would open other files, and ffmpeg even plays plain text. */
    private static final String CONTAINERS =
            "mov,matroska,avi,mpegts,mpeg,mpegvideo,flv,ogg,asf,rm,mxf,dv,nut,ivf,obu,h264,hevc,m4v,yuv4mpegpipe";

    /** ffmpeg shrinks quickly but not in linear light, so it stops this far above the matrix and we do the rest. */
    private static final int SMALLEST_SIDE = 256;

    private static final int PIXELS_PER_LED = 4;
    private static final int KEPT_CHARACTERS = 4096;
    private static final int SECONDS_TO_END = 10;

    private final Process process;
    private final Thread listener = new Thread(this::listen, "pixelwire-ffmpeg");
    private volatile String said = "";

    private Ffmpeg(Process process) {
        this.process = process;
    }

    /** The file's path must be {@link FileNames#isSpellable}. */
    static Ffmpeg start(String program, Path file, Target target) throws IOException {
        Ffmpeg ffmpeg = new Ffmpeg(new ProcessBuilder(command(program, file, target)).start());
        ffmpeg.process.getOutputStream().close();
        ffmpeg.listener.setDaemon(true);
        ffmpeg.listener.start();
        return ffmpeg;
    }

    /**
     * The output is YUV4MPEG, the one plain format that tells the frame rate and the pixels' shape. It has no RGB, so
     * the red, green and blue planes are stacked as one grey picture.
     */
    private static List<String> command(String program, Path file, Target target) {
        String filters = "setsar=sar=sar:max=10000,scale=w='min(iw," + side(target.width()) + ")':h='min(ih,"
                + side(target.height()) + ")':flags=area+accurate_rnd+full_chroma_int,format=gbrp,"
                + "extractplanes=r+g+b[r][g][b];[r][g][b]vstack=inputs=3";
        return List.of(
                program,
                "-nostdin",
                "-loglevel",
                "error",
                "-protocol_whitelist",
                "file",
                "-format_whitelist",
                CONTAINERS,
                "-i",
                "file:" + file.toAbsolutePath(),
                "-map",
                "0:V:0",
                "-vf",
                filters,
                "-f",
                "yuv4mpegpipe",
                "pipe:1");
    }

    private static int side(int leds) {
        return Math.max(SMALLEST_SIDE, PIXELS_PER_LED * leds);
    }

    /** Its complaints are read all the while, or it would stall on a full pipe. */
    private void listen() {
        byte[] bytes = new byte[KEPT_CHARACTERS];
        String all = "";
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(bytes); count >= 0; count = errors.read(bytes)) {
                all += new String(bytes, 0, count, StandardCharsets.UTF_8);
                all = all.substring(Math.max(0, all.length() - KEPT_CHARACTERS));
                said = all;
            }
        } catch (IOException ended) {
            // It was stopped.
        }
    }

    InputStream output() {
        return process.getInputStream();
    }

    /** Waits for it to end by itself, and returns its exit code, or -1 if it does not. */
    int exitCode() {
        try {
            if (process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
                listener.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_END));
                return process.exitValue();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return -1;
    }

    /** Returns its last complaints. They may quote the file, so control characters are taken out. */
    List<String> complaints() {
        return said.lines()
                .map(line -> Printable.spaced(line.replaceAll("\\[[^\\]]* @ [^\\]]*\\] ", "")))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** It has nothing to save, and a gentler signal would not end a write to a full pipe. */
    void stop() {
        process.destroyForcibly();
        exitCode();
    }
}
