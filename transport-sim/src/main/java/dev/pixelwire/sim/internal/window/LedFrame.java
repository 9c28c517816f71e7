package dev.pixelwire.sim.internal.window;

import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The Swing side of a window. All of it runs on Swing's thread, which looks for new frames on a timer. */
final class LedFrame {
    private static final int LOOK_MILLIS = 15;
    private static final int STATUS_MILLIS = 250;
    private static final int FIRST_CELL = 32;
    private static final int LARGEST_CELL = 160;
    private static final Dimension SMALLEST = new Dimension(440, 120);

    private final Scene scene;
    private final JFrame frame;
    private final JLabel status = new JLabel();
    private final Leds leds = new Leds();
    private final Timer look = new Timer(LOOK_MILLIS, tick -> look());
    private final Timer count = new Timer(STATUS_MILLIS, tick -> count());
    private long latches = -1;

    private LedFrame(Scene scene, Runnable onDismissed) {
        this.scene = scene;
        frame = new JFrame(scene.title());
        status.setForeground(new Color(0xb8b8c0));
        status.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        status.setBorder(BorderFactory.createEmptyBorder(2, 12, 8, 12));
        count();
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        Glow first = new Glow(scene.layout().fit(screen.width * 2 / 3, screen.height * 2 / 3, FIRST_CELL));
        leds.setPreferredSize(
                new Dimension(Math.min(first.width(), screen.width), Math.min(first.height(), screen.height)));
        frame.getContentPane().setBackground(new Color(Glow.BOARD));
        frame.add(leds, BorderLayout.CENTER);
        frame.add(status, BorderLayout.SOUTH);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                onDismissed.run();
            }
        });
        frame.setMinimumSize(SMALLEST);
        frame.pack();
        frame.setLocationByPlatform(true);
        frame.setVisible(true);
        look.start();
        count.start();
    }

    /** Shows a window, and returns what takes it away. That does not wait, so a shutdown hook may call it. */
    static Runnable show(Scene scene, Runnable onDismissed) {
        try {
            LedFrame shown = EventQueue.isDispatchThread()
                    ? new LedFrame(scene, onDismissed)
                    : CompletableFuture.supplyAsync(() -> new LedFrame(scene, onDismissed), EventQueue::invokeLater)
                            .join();
            return () -> EventQueue.invokeLater(shown::dispose);
        } catch (CompletionException failure) {
            throw LedWindow.noDisplay(String.valueOf(failure.getCause()), failure);
        }
    }

    static void requireDisplay() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException none) {
            throw LedWindow.noDisplay("there is no display, or this Java is a headless one", none);
        } catch (AWTError | LinkageError broken) {
            throw LedWindow.noDisplay(String.valueOf(broken.getMessage()), broken);
        }
    }

    private void look() {
        long now = scene.latches();
        if (now != latches) {
            latches = now;
            leds.repaint();
            // X11 would otherwise hold the last picture back until the mouse moves.
            frame.getToolkit().sync();
        }
    }

    private void count() {
        status.setText(scene.status(System.nanoTime()));
    }

    private void dispose() {
        look.stop();
        count.stop();
        frame.dispose();
    }

    @SuppressWarnings("serial") // It is never serialised.
    private final class Leds extends JComponent {
        private @Nullable Glow glow;
        private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

        @Override
        protected void paintComponent(Graphics graphics) {
            // In the screen's own pixels, of which a dense screen has several to Swing's one.
            double density = ((Graphics2D) graphics).getTransform().getScaleX();
            Layout.Grid grid =
                    scene.layout().fit((int) (getWidth() * density), (int) (getHeight() * density), LARGEST_CELL);
            if (glow == null || !glow.grid().equals(grid)) {
                glow = new Glow(grid);
                picture = new BufferedImage(glow.width(), glow.height(), BufferedImage.TYPE_INT_RGB);
            }
            glow.draw(scene.colours(), ((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
            double scale = Math.min(
                    1 / density, Math.min(getWidth() / (double) glow.width(), getHeight() / (double) glow.height()));
            int width = Math.max(1, (int) (glow.width() * scale));
            int height = Math.max(1, (int) (glow.height() * scale));
            graphics.drawImage(picture, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, null);
        }
    }
}
