package dev.pixelwire.worldsemi;

import dev.pixelwire.testkit.ChipContract;
import dev.pixelwire.testkit.FrameVector;
import java.util.List;

class Ws2812bTest extends ChipContract {
    @Override
    protected String partNumber() {
        return "WS2812B";
    }

    @Override
    protected List<String> aliases() {
        return List.of("ws2812b");
    }

    @Override
    protected List<FrameVector> vectors() {
        return List.of(FrameVector.of("80 ff 01  02 01 03", "#ff8001", "#010203"));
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
