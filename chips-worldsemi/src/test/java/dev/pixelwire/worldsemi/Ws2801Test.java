package dev.pixelwire.worldsemi;

import dev.pixelwire.testkit.ChipContract;
import dev.pixelwire.testkit.FrameVector;
import java.util.List;

class Ws2801Test extends ChipContract {
    @Override
    protected String partNumber() {
        return "WS2801";
    }

    @Override
    protected List<String> aliases() {
        return List.of("ws2801");
    }

    @Override
    protected List<FrameVector> vectors() {
        return List.of(FrameVector.of("ff 80 01  01 02 03", "#ff8001", "#010203"));
    }

    @Override
    protected double idleMilliamps() {
        return 1;
    }

    @Override
    protected double fullMilliamps() {
        return 61;
    }
}
