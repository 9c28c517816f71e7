package dev.pixelwire.server.internal.status;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.server.internal.json.Json;
import dev.pixelwire.server.internal.stage.Outputs;
import dev.pixelwire.server.internal.stage.ShownFrame;
import dev.pixelwire.server.internal.stage.Stage;
import dev.pixelwire.sim.Preview;
import dev.pixelwire.sim.VirtualChain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** What the LEDs show, row by row: as the simulator decoded it or, for real ones, as it was handed to the strip. */
public final class Leds {
    private static final long SHORTEST_PICTURE_NANOS = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long PICTURE_NANOS_PER_PIXEL = 2_000;

    private final int width;
    private final int height;
    private final boolean followsChain;
    private final Outputs outputs;
    private final Stage stage;
    private final LongSupplier clock;
    private final Optional<Preview> preview;

    /** For each position, its index on the strip, or a gap. */
    private final int[] indexes;

    private byte[] picture = new byte[0];
    private long pictureNumber = -1;
    private long pictureNanos;

    /** The outputs that have failed, which are drawn dark. */
    private BitSet lastFailed = new BitSet();

    private long faultChanges;

    /** Data fills the matrix row by row, unless it follows the chain. */
    public Leds(Matrix matrix, boolean followsChain, Outputs outputs, Stage stage, LongSupplier clock) {
        this.outputs = outputs;
        this.followsChain = followsChain;
        this.stage = stage;
        this.clock = clock;
        width = matrix.width();
        height = matrix.height();
        preview = Preview.find(outputs.strip(), matrix);
        indexes = IntStream.range(0, width * height)
                .map(i -> matrix.indexOf(i % width, i / width))
                .toArray();
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    Outputs outputs() {
        return outputs;
    }

    boolean isSimulated() {
        return preview.isPresent();
    }

    /** Returns each position's red, green, blue and white. */
    public byte[] valuesJson(int bits) {
        IntFunction<Pixel> values = preview.map(this::decoded).orElseGet(this::handedOver);
        return Json.object(json -> {
            json.writeNumberField("width", width);
            json.writeNumberField("height", height);
            json.writeNumberField("bits", bits);
            json.writeBooleanField("decoded", isSimulated());
            json.writeArrayFieldStart("pixels");
            for (int i = 0; i < indexes.length; i++) {
                if (indexes[i] == Pixels.GAP) {
                    json.writeNull();
                } else {
                    json.writeArray(channels(values.apply(i), bits), 0, 4);
                }
            }
            json.writeEndArray();
        });
    }

    private static int[] channels(Pixel pixel, int bits) {
        return bits == 16
                ? new int[] {pixel.red16(), pixel.green16(), pixel.blue16(), pixel.white16()}
                : new int[] {pixel.red(), pixel.green(), pixel.blue(), pixel.white()};
    }

    private IntFunction<Pixel> decoded(Preview simulated) {
        List<Pixel> strip = new ArrayList<>();
        for (int i = 0; i < outputs.all().size(); i++) {
            List<Pixel> chain = simulated.chains().get(i).pixels();
            strip.addAll(chain.subList(outputs.all().get(i).plan().skipped(), chain.size()));
        }
        return position -> strip.get(indexes[position]);
    }

    private int inFrame(int position) {
        return followsChain ? indexes[position] : position;
    }

    private IntFunction<Pixel> handedOver() {
        ShownFrame frame = stage.lastFrame();
        return position -> {
            int output = outputs.outputOf(indexes[position]);
            return Pixel.ofPacked(frame.value(
                    inFrame(position),
                    output,
                    frame.gamma(inFrame(position), outputs.all().get(output))));
        };
    }

    /**
     * Returns the picture's number in four bytes and then, unless that is the one seen already, RGBA for each position.
     * All callers share one picture, made less often the larger it is, so that more viewers cost the LEDs no more.
     */
    public synchronized byte[] picture(long seen) {
        long now = clock.getAsLong();
        BitSet failed = new BitSet();
        for (int i = 0; i < outputs.all().size(); i++) {
            failed.set(i, outputs.all().get(i).strip().fault().isPresent());
        }
        faultChanges += failed.equals(lastFailed) ? 0 : 1;
        lastFailed = failed;
        long number = 0xffff_ffffL & (faultChanges + preview.map(Leds::latched).orElseGet(stage::framesShown));
        long lasts = Math.max(SHORTEST_PICTURE_NANOS, PICTURE_NANOS_PER_PIXEL * indexes.length);
        if (pictureNumber < 0 || (number != pictureNumber && now - pictureNanos >= lasts)) {
            pictureNumber = number;
            pictureNanos = now;
            picture = paint(preview.map(this::simulatedColours).orElseGet(this::expectedColours));
        }
        return seen == pictureNumber ? Arrays.copyOf(picture, Integer.BYTES) : picture;
    }

    private static long latched(Preview simulated) {
        return simulated.chains().stream().mapToLong(VirtualChain::frames).sum();
    }

    private byte[] paint(IntUnaryOperator rgb) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (1 + indexes.length));
        bytes.putInt((int) pictureNumber);
        for (int i = 0; i < indexes.length; i++) {
            boolean isGap = indexes[i] == Pixels.GAP;
            boolean isLit = !isGap && !lastFailed.get(outputs.outputOf(indexes[i]));
            bytes.putInt((isLit ? rgb.applyAsInt(i) << 8 : 0) | (isGap ? 0 : 0xff));
        }
        return bytes.array();
    }

    private IntUnaryOperator simulatedColours(Preview simulated) {
        List<List<Pixel>> rows = simulated.rows();
        return position -> rows.get(position / width).get(position % width).toRgb();
    }

    private IntUnaryOperator expectedColours() {
        ShownFrame frame = stage.lastFrame();
        List<Map<Gamma, Appearance>> known = outputs.all().stream()
                .<Map<Gamma, Appearance>>map(output -> new HashMap<>())
                .toList();
        return position -> {
            int number = outputs.outputOf(indexes[position]);
            Outputs.Output output = outputs.all().get(number);
            Gamma gamma = frame.gamma(inFrame(position), output);
            return known.get(number)
                    .computeIfAbsent(gamma, curve -> new Appearance(curve, outputs.brightness() * output.share()))
                    .rgb(frame.value(inFrame(position), number, gamma));
        };
    }
}
