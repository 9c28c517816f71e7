package dev.pixelwire.graphics.picture.internal.read;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;

/** Reads the rows of images of one width as sRGB with straight alpha. The common types make no garbage. */
public final class ArgbRows {
    private static final int OPAQUE = 0xff000000;

    private final int[] argb;
    private final byte[] bytes;

    public ArgbRows(int width) {
        argb = new int[width];
        bytes = new byte[4 * width];
    }

    /** Returns a row as {@code 0xAARRGGBB}, in an array that the next call overwrites. */
    public int[] read(BufferedImage image, int y) {
        Raster raster = image.getRaster();
        int type = image.getType();
        switch (type) {
            case BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_INT_ARGB_PRE ->
                raster.getDataElements(0, y, argb.length, 1, argb);
            case BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_BGR -> {
                raster.getDataElements(0, y, argb.length, 1, argb);
                for (int x = 0; x < argb.length; x++) {
                    argb[x] = OPAQUE
                            | (type == BufferedImage.TYPE_INT_RGB ? argb[x] : Integer.reverseBytes(argb[x]) >> 8);
                }
            }
            case BufferedImage.TYPE_3BYTE_BGR,
                    BufferedImage.TYPE_4BYTE_ABGR,
                    BufferedImage.TYPE_4BYTE_ABGR_PRE,
                    BufferedImage.TYPE_BYTE_GRAY -> readBytes(raster, y);
            default -> {
                readAny(image, y);
                return argb;
            }
        }
        if (image.isAlphaPremultiplied()) {
            straighten();
        }
        return argb;
    }

    /** A raster gives its bands as red, green, blue and alpha, however it keeps them. */
    private void readBytes(Raster raster, int y) {
        raster.getDataElements(0, y, argb.length, 1, bytes);
        int bands = raster.getNumBands();
        int next = bands == 1 ? 0 : 1;
        for (int x = 0, at = 0; x < argb.length; x++, at += bands) {
            argb[x] = (bands == 4 ? bytes[at + 3] << 24 : OPAQUE)
                    | (bytes[at] & 0xff) << 16
                    | (bytes[at + next] & 0xff) << 8
                    | (bytes[at + 2 * next] & 0xff);
        }
    }

    private void readAny(BufferedImage image, int y) {
        image.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
        ColorModel model = image.getColorModel();
        // getRGB() takes grey for linear light, and brightens it.
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            float[] grey = new float[model.getNumComponents()];
            Object pixel = null;
            for (int x = 0; x < argb.length; x++) {
                pixel = image.getRaster().getDataElements(x, y, pixel);
                int level = Math.round(255 * model.getNormalizedComponents(pixel, grey, 0)[0]);
                argb[x] = (argb[x] & OPAQUE) | 0x010101 * Math.max(0, Math.min(255, level));
            }
        }
    }

    private void straighten() {
        for (int x = 0; x < argb.length; x++) {
            int alpha = argb[x] >>> 24;
            if (alpha != 0 && alpha != 0xff) {
                int straight = alpha << 24;
                for (int shift = 0; shift < 24; shift += 8) {
                    straight |= Math.min(0xff, ((argb[x] >> shift & 0xff) * 0xff + alpha / 2) / alpha) << shift;
                }
                argb[x] = straight;
            }
        }
    }
}
