package dev.pixelwire.graphics.picture.internal.stream;

import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.read.PictureReader;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The frames of a video file, as {@link Ffmpeg} sends them. */
public final class VideoFrames extends InputFrames {
    private static final Pattern HEADER =
            Pattern.compile("YUV4MPEG2 W(\\d{1,9}) H(\\d{1,9}) F([1-9]\\d*):([1-9]\\d*) I. A(\\d+):(\\d+) Cmono( .*)?");

    /** ffmpeg exits with 0 after these. */
    private static final Pattern CUT_OFF = Pattern.compile("partial file|ended prematurely");

    /** After a signal, as when Ctrl-C reaches it along with us. */
    private static final int INTERRUPTED = 255;

    private static final int LONGEST_LINE = 1024;

    private final Ffmpeg ffmpeg;
    private final double framesPerSecond;
    private final Scaler scaler;
    private final byte[] planes;
    private final char[] row;

    private VideoFrames(Ffmpeg ffmpeg, Input input, Target target) throws IOException {
        super(input, target);
        this.ffmpeg = ffmpeg;
        String line = line();
        Matcher header = HEADER.matcher(line);
        if (!header.matches()) {
            throw notPlayable(line.isEmpty() ? reason() : "it sent an unknown header");
        }
        int width = Integer.parseInt(header.group(1));
        int height = Integer.parseInt(header.group(2)) / 3;
        Limits.checkHeldSize(width, height, "a video");
        framesPerSecond = Double.parseDouble(header.group(3)) / Double.parseDouble(header.group(4));
        double aspect = Double.parseDouble(header.group(5)) / Double.parseDouble(header.group(6));
        scaler = new Scaler(width, height, aspect > 0 && Double.isFinite(aspect) ? aspect : 1, Scaler.UPRIGHT, target);
        planes = new byte[3 * width * height];
        row = new char[4 * width];
    }

    public static FrameStream open(Path file, String name, Target target) throws IOException {
        if (FileNames.isSpellable(file.toAbsolutePath())) {
            return open("ffmpeg", file, name, target);
        }
        // An argument cannot hold this name, but a link can. It is needed only until ffmpeg has the file open.
        Path directory = Files.createTempDirectory("pixelwire");
        Path link = directory.resolve("video");
        try {
            return open("ffmpeg", Files.createSymbolicLink(link, file.toAbsolutePath()), name, target);
        } finally {
            Files.deleteIfExists(link);
            Files.delete(directory);
        }
    }

    static FrameStream open(String program, Path file, String name, Target target) throws IOException {
        if (Files.size(file) == 0) {
            throw new PictureException("is empty", "Copy or save it again.");
        }
        Ffmpeg ffmpeg;
        try {
            ffmpeg = Ffmpeg.start(program, file, target);
        } catch (IOException missing) {
            throw new PictureException(
                    PictureReader.NOT_A_PICTURE + ", and ffmpeg, which plays videos, is not installed",
                    "For a video, install ffmpeg and have it on the PATH (on Debian or a Pi: sudo apt install ffmpeg)."
                            + " Convert another picture to a PNG.");
        }
        try {
            return new VideoFrames(ffmpeg, Input.of(ffmpeg.output(), name), target);
        } catch (IOException | RuntimeException failure) {
            ffmpeg.stop();
            throw failure;
        }
    }

    @Override
    boolean read(long[] frame, long number) throws IOException {
        if (!line().startsWith("FRAME") || input.read(planes) < planes.length) {
            checkEnd(number - 1);
            return false;
        }
        int width = row.length / 4;
        int plane = planes.length / 3;
        for (int y = 0; y < plane / width; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    row[4 * x + channel] = (char) (257 * (planes[channel * plane + y * width + x] & 0xff));
                }
                row[4 * x + 3] = Rows.FULL;
            }
            scaler.put(y, row);
        }
        scaler.takePacked(frame);
        return true;
    }

    private void checkEnd(long frames) throws PictureException {
        int exitCode = ffmpeg.exitCode();
        if (exitCode == INTERRUPTED || input.isClosed()) {
            return;
        }
        if (frames == 0) {
            throw notPlayable(reason());
        }
        List<String> complaints = ffmpeg.complaints();
        if (exitCode != 0 || complaints.stream().anyMatch(CUT_OFF.asPredicate())) {
            throw new PictureException(
                    "is broken or cut off after frame " + frames + " (ffmpeg: " + reason() + ")",
                    "Copy or encode it again.");
        }
        if (!complaints.isEmpty()) {
            Log.warn(input.name() + " has damaged frames (ffmpeg: " + reason() + "). Encode it again.");
        }
    }

    private static PictureException notPlayable(String reason) {
        return new PictureException(
                PictureReader.NOT_A_PICTURE + ", nor a video that ffmpeg can play (" + reason + ")",
                "Convert it to a PNG or an MP4, or feed it in through ffmpeg and '-'.");
    }

    private String reason() {
        int exitCode = ffmpeg.exitCode();
        List<String> complaints = ffmpeg.complaints();
        if (complaints.isEmpty()) {
            return exitCode == 0 ? "it has no frames" : "it ended with code " + exitCode;
        }
        String first = complaints.get(0).replaceFirst("^file:.*: ", "").replaceFirst("\\.$", "");
        if (first.contains("not on whitelist")) {
            return "playlists and other such formats are not opened";
        }
        return first.contains("matches no streams") ? "it has no video track" : first;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next >= 0 && next != '\n' && line.length() < LONGEST_LINE; next = input.read()) {
            line.append((char) next);
        }
        return line.toString();
    }

    @Override
    public OptionalDouble framesPerSecond() {
        return OptionalDouble.of(framesPerSecond);
    }

    @Override
    public void close() {
        super.close();
        ffmpeg.stop();
    }
}
