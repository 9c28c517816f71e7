package dev.pixelwire.graphics.picture.internal.read;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/** Stands in for the image that the JDK's PNG and JPEG readers fill, and passes each row on instead of keeping it. */
final class RowRaster extends WritableRaster {
    /** The first sample of a pixel that belongs to another pass of an interlaced picture. */
    static final int ABSENT = -1;

    interface Samples {
        void put(int y, int[] samples);
    }

    private final Samples sink;
    private final int[] row;
    private int unsentY = -1;

    private RowRaster(ImageTypeSpecifier type, int width, int height, Samples sink) {
        super(
                type.getSampleModel(width, height),
                new Nowhere(type.getSampleModel().getDataType()),
                new Point());
        this.sink = sink;
        row = new int[width * numBands];
    }

    static void decode(ImageReader reader, ImageTypeSpecifier type, Samples sink) throws IOException {
        RowRaster raster = new RowRaster(type, reader.getWidth(0), reader.getHeight(0), sink);
        ImageReadParam param = reader.getDefaultReadParam();
        param.setDestination(new BufferedImage(type.getColorModel(), raster, false, null));
        reader.read(0, param);
        raster.send();
    }

    /** The JPEG reader's way: whole rows. */
    @Override
    public void setRect(int x, int y, Raster rows) {
        for (int line = 0; line < rows.getHeight(); line++) {
            sink.put(y + line, rows.getPixels(0, line, width, 1, row));
        }
    }

    /** The PNG reader's way. */
    @Override
    public void setPixel(int x, int y, int[] samples) {
        if (y != unsentY) {
            send();
            Arrays.fill(row, ABSENT);
            unsentY = y;
        }
        for (int band = 0; band < numBands; band++) {
            row[x * numBands + band] = samples[band];
        }
    }

    private void send() {
        if (unsentY >= 0) {
            sink.put(unsentY, row);
        }
    }

    /** Makes a reader that writes in some third way fail, rather than give a black picture. */
    private static final class Nowhere extends DataBuffer {
        Nowhere(int type) {
            super(type, 1);
        }

        @Override
        public int getElem(int bank, int i) {
            throw new UnsupportedOperationException("this Java's decoder does not work row by row");
        }

        @Override
        public void setElem(int bank, int i, int value) {
            throw new UnsupportedOperationException("this Java's decoder does not work row by row");
        }
    }
}
