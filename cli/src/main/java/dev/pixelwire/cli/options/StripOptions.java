package dev.pixelwire.cli.options;

import dev.pixelwire.Plugins;
import dev.pixelwire.graphics.picture.Media;
import dev.pixelwire.installation.Installation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a strip. {@link Installation} checks them, by the same rules as a file's keys. */
public final class StripOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "An installation file, in place of --chip, --length, --to and the layout. Flags override it.")
    private @Nullable String config;

    @Option(names = "--chip", paramLabel = "NAME", description = "Part number or alias; see 'pixelwire chips'.")
    private @Nullable String chip;

    @Option(names = "--length", paramLabel = "N", description = "Number of pixels, 1 to 100000.")
    private @Nullable Integer length;

    @Option(
            names = "--to",
            paramLabel = "ADDRESS",
            description = "sim: (the default), sim:?vcd=FILE, null:, spi:0.0, ftdi:, ftdi:SERIAL, or ddp:, sacn:,"
                    + " artnet: or opc: and a host. Options follow a ? and are joined by &: order=RGB; for"
                    + " two-wire parts clock-hz=N; for single-wire parts timing=gap-safe, reset-us=N, invert=true.")
    private @Nullable String address;

    @Option(
            names = "--chip-option",
            paramLabel = "K=V",
            description = "A chip's option, such as gain=4,5,6. May be repeated.")
    private List<String> chipOptions = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "N", description = "Dark pixels at the chain's start, beyond the length.")
    private @Nullable Integer skip;

    @Option(
            names = "--matrix",
            paramLabel = "WxH",
            description = "In place of --length: a grid, wired in rows from the top left.")
    private @Nullable String matrix;

    @Option(
            names = "--tiles",
            paramLabel = "CxR",
            description = "The matrix is a wall of panels, chained in rows from the top left. --serpentine,"
                    + " --column-major and --start then describe one panel.")
    private @Nullable String tiles;

    @Option(names = "--serpentine", description = "The chain turns back at the end of each row or column.")
    private @Nullable Boolean serpentine;

    @Option(names = "--column-major", description = "The chain runs along columns.")
    private @Nullable Boolean columns;

    @Option(
            names = "--start",
            paramLabel = "CORNER",
            description = "Where the chain starts: top-left, top-right, bottom-left or bottom-right.")
    private @Nullable String start;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "In place of --matrix: WLED's ledmap.json, an xLights .xmodel, or points in JSON or CSV.")
    private @Nullable String map;

    @Option(names = "--brightness", paramLabel = "0..1", description = "Scales all light.")
    private @Nullable String brightness;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "0.1 to 10, one for each channel as R,G,B, or srgb. By default srgb for effects, text,"
                    + " pictures and video, and 1, which is exact, for all else.")
    private @Nullable String gamma;

    @Option(names = "--never-black", description = "No value above 0 goes black, however dim.")
    private @Nullable Boolean neverBlack;

    @Option(names = "--max-milliamps", paramLabel = "N", description = "Dim any frame that would draw more.")
    private @Nullable String maxMilliamps;

    @Option(names = "--white-balance", paramLabel = "R,G,B", description = "Factors of 0 to 1 for red, green and blue.")
    private @Nullable String whiteBalance;

    @Option(names = "--extract-white", description = "Use an RGBW part's white LED for the white in each colour.")
    private @Nullable Boolean extractWhite;

    @Option(names = "--dither", description = "Show levels between the chip's steps, while frames keep coming.")
    private @Nullable Boolean dither;

    @Option(
            names = "--channel-order",
            paramLabel = "ORDER",
            description = "Such as RGB, for a strip that shows the wrong colours.")
    private @Nullable String channelOrder;

    /** Returns whether a strip is named at all, rather than only its colour settings. */
    public boolean isGiven() {
        return config != null || chip != null || length != null || matrix != null || map != null || address != null;
    }

    public boolean hasFile() {
        return config != null;
    }

    /** Returns a builder with the flags that were given. It refuses what is missing only when it builds. */
    public Installation.Builder builder(Plugins plugins) {
        // A file may have a decimal comma, but here it is more likely a channel left out.
        if (gamma != null && gamma.split(",", -1).length == 2) {
            throw new IllegalArgumentException(
                    "--gamma cannot be '" + gamma + "'. Give one number, such as 2.2, three as R,G,B, or srgb.");
        }
        Installation.Builder builder = Installation.builder().plugins(plugins);
        if (config != null) {
            builder.file(Media.path(config));
        }
        forEachKey((key, value) -> {
            if (value != null) {
                builder.set(key, value.toString());
            }
        });
        return builder;
    }

    /** Returns the flags that were given, for pasting into a shell. */
    public String asTyped() {
        StringBuilder line = new StringBuilder(config == null ? "" : " --config " + quoted(config));
        forEachKey((key, value) -> {
            if (value instanceof Boolean on) {
                line.append(" --").append(key).append(on ? "" : "=false");
            } else if (value != null) {
                line.append(" --").append(key).append(' ').append(quoted(value.toString()));
            }
        });
        return line.toString().strip();
    }

    private static String quoted(String word) {
        return ShellWord.quoted(word, System.getProperty("os.name", ""));
    }

    private void forEachKey(BiConsumer<String, @Nullable Object> action) {
        action.accept("chip", chip);
        action.accept("length", length);
        action.accept("to", address);
        for (String option : chipOptions) {
            action.accept("chip-option", option);
        }
        action.accept("skip", skip);
        action.accept("matrix", matrix);
        action.accept("tiles", tiles);
        action.accept("serpentine", serpentine);
        action.accept("column-major", columns);
        action.accept("start", start);
        action.accept("map", map);
        action.accept("brightness", brightness);
        action.accept("gamma", gamma);
        action.accept("never-black", neverBlack);
        action.accept("max-milliamps", maxMilliamps);
        action.accept("white-balance", whiteBalance);
        action.accept("extract-white", extractWhite);
        action.accept("dither", dither);
        action.accept("channel-order", channelOrder);
    }
}
