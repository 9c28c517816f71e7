package dev.pixelwire.internal.send;

import dev.pixelwire.transport.ColourLink;

/** A colour link: it shows a frame once the others of its strip have theirs. */
record ColourLine(ColourLink link) implements Line {
    @Override
    public void send(OutgoingFrame frame) {
        Cue cue = frame.cue;
        try {
            link.write(frame.bytes);
        } finally {
            if (cue != null) {
                cue.arrive();
            }
        }
        if (cue != null) {
            cue.await(frame.cueCount);
        }
        link.present();
    }

    @Override
    public void close() {
        link.close();
    }
}
