package dev.pixelwire.cli.options;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a strip, shared by the commands that need one. */
public final class StripOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

    @Option(names = "--chip", paramLabel = "NAME", description = "Part number or alias; see 'pixelwire chips'.")
    private @Nullable String chip;

    @Option(names = "--length", paramLabel = "N", description = "Number of pixels, 1 to 100000.")
    private @Nullable Integer length;

    @Option(
            names = "--to",
            paramLabel = "ADDRESS",
            description = "sim: (the default), sim:?vcd=FILE, null:, spi:0.0, ftdi: or ftdi:SERIAL. Any takes"
                    + " ?clock-hz=N (two-wire parts) or ?timing=gap-safe (single-wire parts).")
    private @Nullable String address;

    @Option(
            names = "--chip-option",
            paramLabel = "K=V",
            description = "A chip's option, such as gain=4,5,6. May be repeated.")
    private List<String> chipOptions = new ArrayList<>();

    @Option(
            names = "--matrix",
            paramLabel = "WxH",
            description = "In place of --length: a grid, wired in rows from the top left.")
    private @Nullable String matrix;

    @Option(names = "--serpentine", description = "The chain turns back at the end of each row or column.")
    private boolean serpentine;

    @Option(names = "--column-major", description = "The chain runs along columns.")
    private boolean columns;

    @Option(
            names = "--start",
            paramLabel = "CORNER",
            description = "Where the chain starts: top-left, top-right, bottom-left or bottom-right.")
    private @Nullable String start;

    @Option(names = "--brightness", paramLabel = "0..1", description = "Scales all light.")
    private double brightness = 1;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "0.1 to 10; about 2.2 makes pictures look right on LEDs.")
    private double gamma = 1;

    @Option(names = "--max-milliamps", paramLabel = "N", description = "Dim any frame that would draw more.")
    private double maxMilliamps = Double.POSITIVE_INFINITY;

    @Option(names = "--white-balance", paramLabel = "R,G,B", description = "Factors of 0 to 1 for red, green and blue.")
    private String whiteBalance = "1,1,1";

    @Option(names = "--extract-white", description = "Use an RGBW part's white LED for the white in each colour.")
    private boolean extractWhite;

    @Option(names = "--dither", description = "Show levels between the chip's steps; needs a high --fps.")
    private boolean dither;

    @Option(
            names = "--channel-order",
            paramLabel = "ORDER",
            description = "Such as RGB, for a strip that shows the wrong colours.")
    private @Nullable String channelOrder;

    public boolean isGiven() {
        return chip != null || length != null || matrix != null || address != null;
    }

    public boolean isMatrix() {
        return matrix != null;
    }

    public boolean dithers() {
        return dither;
    }

    public double maxMilliamps() {
        return maxMilliamps;
    }

    public Optional<String> channelOrder() {
        return Optional.ofNullable(channelOrder);
    }

    public String address() {
        return address == null ? "sim:" : address;
    }

    public int width() {
        return size(1);
    }

    public int height() {
        return size(2);
    }

    private int size(int dimension) {
        if ((matrix == null) == (length == null)) {
            throw new IllegalArgumentException("Give either --length N or --matrix WxH.");
        }
        if (matrix == null) {
            return dimension == 1 ? requireNonNull(length) : 1;
        }
        Matcher size = SIZE.matcher(matrix);
        if (!size.matches()) {
            throw new IllegalArgumentException(
                    "--matrix cannot be '" + matrix + "'. Give a width and a height, as in 16x8.");
        }
        return Integer.parseInt(size.group(dimension));
    }

    public int length() {
        long pixels = (long) width() * height();
        if (matrix != null && (pixels < 1 || pixels > Strip.MAX_LENGTH)) {
            throw new IllegalArgumentException(
                    "--matrix " + matrix + " has " + pixels + " pixels. Give one of 1 to " + Strip.MAX_LENGTH + ".");
        }
        return (int) pixels;
    }

    public StripBuilder builder(Plugins plugins) {
        if (chip == null) {
            throw new IllegalArgumentException("Give --chip NAME; 'pixelwire chips' lists the names.");
        }
        if (matrix == null && (serpentine || columns || start != null)) {
            throw new IllegalArgumentException(
                    "--serpentine, --column-major and --start describe a matrix. Give --matrix WxH.");
        }
        corner();
        double[] balance = balance();
        StripBuilder builder = Strip.builder(chip, length())
                .plugins(plugins)
                .brightness(brightness)
                .gamma(gamma)
                .whiteBalance(balance[0], balance[1], balance[2])
                .extractWhite(extractWhite)
                .dither(dither)
                .maxMilliamps(maxMilliamps);
        channelOrder().ifPresent(builder::channelOrder);
        Set<String> seen = new HashSet<>();
        for (String option : chipOptions) {
            String[] pair = option.split("=", 2);
            if (pair.length < 2 || !seen.add(pair[0].toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        "--chip-option '" + option + "' is malformed or repeated. Give each once, as K=V.");
            }
            builder.option(pair[0], pair[1]);
        }
        return builder;
    }

    /** A plain strip is a matrix of one row. */
    public Matrix layOver(Strip strip) {
        return Matrix.of(strip, width(), height())
                .withSerpentine(serpentine)
                .withColumnMajor(columns)
                .withStart(corner());
    }

    private Matrix.Corner corner() {
        try {
            return start == null
                    ? Matrix.Corner.TOP_LEFT
                    : Matrix.Corner.valueOf(start.toUpperCase(Locale.ROOT).replace('-', '_'));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "--start cannot be '" + start + "'. Give top-left, top-right, bottom-left or bottom-right.",
                    unknown);
        }
    }

    private double[] balance() {
        if (!whiteBalance.matches("\\d*\\.?\\d+(, *\\d*\\.?\\d+){2}")) {
            throw new IllegalArgumentException(
                    "--white-balance cannot be '" + whiteBalance + "'. Give three factors, as in 1,0.8,0.9.");
        }
        return Stream.of(whiteBalance.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
