package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;

/** A DDP sender. It may drive several displays at one address, and only one of them is these pixels. */
final class DdpSource extends LiveSource {
    private int id;

    DdpSource(Intake intake, Origin origin, int id, long now) {
        super(intake, origin, intake.settings().spread(), USUAL_TIMEOUT, USUAL_TIMEOUT, now);
        this.id = id;
    }

    int id() {
        return id;
    }

    /** Returns whether pixels for this id are its own. The first that it names is. */
    boolean takes(int other) {
        id = id == DdpCodec.ID_ALL ? other : id;
        return other == id || other == DdpCodec.ID_ALL;
    }
}
