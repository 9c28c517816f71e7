package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Format;
import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.PictureException;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import dev.pixelwire.internal.Log;
import java.awt.color.ColorSpace;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;

/** Reads a PNG, still or animated. The JDK unpacks the samples, but knows neither frames nor colour chunks. */
final class PngDecoder {
    private final PngChunks png;
    private final PngColours colours;
    private final int width;
    private final int height;
    private final int orientation;

    private PngDecoder(PngChunks png) throws IOException {
        this.png = png;
        width = png.header.getInt(0);
        height = png.header.getInt(4);
        Limits.checkSize(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
        orientation = png.find("eXIf").map(Exif::orientation).orElse(Scaler.UPRIGHT);
        colours = new PngColours(png);
    }

    static Clip read(byte[] file, Input input, Target target) throws IOException {
        PngChunks png = new PngChunks(file);
        if (input.isPipe() && png.isFollowedByAnother) {
            throw PictureReader.series(Format.PNG);
        }
        PngDecoder decoder = new PngDecoder(png);
        Optional<ByteBuffer> animation = png.find("acTL");
        if (animation.isEmpty()) {
            return decoder.still(target);
        }
        try {
            return decoder.animation(animation.get(), target);
        } catch (PictureException tooLarge) {
            throw tooLarge;
        } catch (IOException | IndexOutOfBoundsException broken) {
            // The format asks for this: every animated PNG holds a still to fall back on.
            Clip still = decoder.still(target);
            Log.warn(input.name() + " has an animation that is broken or cut off (" + PictureReader.reason(broken)
                    + "), so only its still picture is shown. Save it again.");
            return still;
        }
    }

    private Clip still(Target target) throws IOException {
        Scaler scaler = new Scaler(width, height, orientation, target);
        decode(width, height, png.still, scaler);
        return Clip.still(scaler.take());
    }

    private Clip animation(ByteBuffer control, Target target) throws IOException {
        long promised = Integer.toUnsignedLong(control.getInt(0));
        if (png.frames.size() < promised) {
            throw new IOException("it has " + png.frames.size() + " of its " + promised + " frames");
        }
        List<Patch> patches = new ArrayList<>();
        for (PngChunks.Frame frame : png.frames) {
            patches.add(patch(frame));
        }
        long plays = Integer.toUnsignedLong(control.getInt(4));
        return Animation.compose(width, height, orientation, patches, plays == 0 ? Clip.FOR_EVER : plays, target);
    }

    private Patch patch(PngChunks.Frame frame) throws IOException {
        ByteBuffer control = frame.control();
        Patch.Area area = new Patch.Area(control.getInt(12), control.getInt(16), control.getInt(4), control.getInt(8));
        area.checkWithin(width, height);
        double seconds = control.getChar(20) / (control.getChar(22) == 0 ? 100.0 : control.getChar(22));
        Patch.Disposal disposal = switch (control.get(24)) {
            case 0 -> Patch.Disposal.KEEP;
            case 1 -> Patch.Disposal.CLEAR;
            case 2 -> Patch.Disposal.RESTORE;
            default -> throw new IOException("a frame has an unknown kind of disposal");
        };
        return new Patch(
                area,
                control.get(25) != 0,
                disposal,
                seconds,
                rows -> decode(area.width(), area.height(), frame.data(), rows));
    }

    private void decode(int columns, int lines, List<ByteBuffer> data, Rows rows) throws IOException {
        int bands = colours.bands();
        ImageTypeSpecifier samples = ImageTypeSpecifier.createInterleaved(
                ColorSpace.getInstance(bands < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                IntStream.range(0, bands).toArray(),
                colours.isDeep() ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE,
                bands % 2 == 0,
                false);
        try (Decoding decoding = Decoding.byJdk("png", png.bare(columns, lines, colours.plainType(), data))) {
            RowRaster.decode(decoding.reader, samples, colours.before(rows, columns));
        }
    }
}
