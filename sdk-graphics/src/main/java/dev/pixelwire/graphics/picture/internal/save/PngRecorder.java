package dev.pixelwire.graphics.picture.internal.save;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Saves the last frame. */
public final class PngRecorder implements Recorder {
    private final Destination destination;
    private final Board board;
    private int[] last = {};

    public PngRecorder(Destination destination, Board board) {
        this.destination = destination;
        this.board = board;
    }

    @Override
    public void add(int[] leds, double seconds) {
        last = leds;
    }

    @Override
    public void finish(double endSeconds) throws IOException {
        int[] line = new int[board.width() * board.scale()];
        BufferedImage image =
                new BufferedImage(line.length, board.height() * board.scale(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            board.paint(y, last, y / board.scale() * board.width(), board.width(), Board.COLOUR, line);
            image.getRaster().setDataElements(0, y, line.length, 1, line);
        }
        destination.replace(out -> {
            try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", png);
            }
        });
    }
}
