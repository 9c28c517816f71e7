package dev.pixelwire.graphics.picture.internal;

import java.io.IOException;

/** An input that cannot be played for a reason that we know. The problem is worded to follow the input's name. */
public final class PictureException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String cure;

    public PictureException(String problem, String cure) {
        super(problem);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}
