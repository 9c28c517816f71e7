package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.awt.image.BufferedImage;

/** Passes on the rows of an 8-bit image that a decoder has made whole. */
final class ImageRows {
    private ImageRows() {}

    static void put(BufferedImage image, Rows rows) {
        int width = image.getWidth();
        ArgbRows reader = new ArgbRows(width);
        char[] rgba = new char[4 * width];
        for (int y = 0; y < image.getHeight(); y++) {
            int[] pixels = reader.read(image, y);
            for (int x = 0; x < width; x++) {
                int turned = Integer.rotateLeft(pixels[x], 8);
                for (int channel = 0; channel < 4; channel++) {
                    rgba[4 * x + channel] = (char) (257 * ((turned >>> (24 - 8 * channel)) & 0xff));
                }
            }
            rows.put(y, rgba);
        }
    }
}
