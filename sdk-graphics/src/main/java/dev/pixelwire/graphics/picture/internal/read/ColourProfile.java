package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Optional;

/** Turns rows in the colours of an ICC profile into sRGB. */
final class ColourProfile {
    /** Files carry many slightly different sRGB profiles. One that moves no probe by more than this is left out. */
    private static final int NEARLY = 3 * 257;

    private static final int PROBE_STEPS = 4;

    private final ColorConvertOp conversion;
    private final int bands;

    private ColourProfile(ICC_Profile profile) {
        conversion = new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        bands = profile.getNumComponents();
    }

    /**
     * Returns the profile for a picture of 1 (grey), 3 (RGB) or 4 (CMYK) colours. As in browsers, one that is damaged
     * or meant for another kind of picture counts as none.
     */
    static Optional<ColourProfile> of(byte[] icc, int colours) {
        if (icc.length == 0) {
            return Optional.empty();
        }
        try {
            ICC_Profile profile = ICC_Profile.getInstance(icc);
            int kind = colours == 1 ? ColorSpace.TYPE_GRAY : colours == 3 ? ColorSpace.TYPE_RGB : ColorSpace.TYPE_CMYK;
            return profile.getColorSpaceType() == kind
                    ? Optional.of(new ColourProfile(profile)).filter(ColourProfile::changesColours)
                    : Optional.empty();
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private boolean changesColours() {
        int count = PROBE_STEPS * PROBE_STEPS * PROBE_STEPS;
        char[] probes = new char[4 * count];
        for (int i = 0; i < probes.length; i++) {
            int step = bands == 1 ? i / 4 : (i / 4) >> (2 * (i % 4));
            probes[i] = (char) (0x3000 + step % PROBE_STEPS * 0x3000);
        }
        boolean[] moved = {bands == 4};
        before(
                        (y, converted) -> {
                            for (int i = 0; i < probes.length; i++) {
                                moved[0] |= Math.abs(converted[i] - probes[i]) > NEARLY;
                            }
                        },
                        count)
                .put(0, probes.clone());
        return moved[0];
    }

    /** Returns rows that are converted and passed on. For CMYK they hold the four inks, and come out opaque. */
    Rows before(Rows next, int width) {
        WritableRaster from = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, bands, null);
        WritableRaster to = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, 3, null);
        short[] own = ((DataBufferUShort) from.getDataBuffer()).getData();
        short[] srgb = ((DataBufferUShort) to.getDataBuffer()).getData();
        return (y, rgba) -> {
            for (int x = 0; x < width; x++) {
                for (int band = 0; band < bands; band++) {
                    own[bands * x + band] = (short) rgba[4 * x + band];
                }
            }
            conversion.filter(from, to);
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    rgba[4 * x + channel] = (char) srgb[3 * x + channel];
                }
                if (bands == 4) {
                    rgba[4 * x + 3] = Rows.FULL;
                }
            }
            next.put(y, rgba);
        };
    }
}
