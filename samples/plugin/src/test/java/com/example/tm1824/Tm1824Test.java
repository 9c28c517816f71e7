package com.example.tm1824;

import dev.pixelwire.testkit.ChipContract;
import dev.pixelwire.testkit.FrameVector;
import dev.pixelwire.testkit.TimingTable;
import java.util.List;

class Tm1824Test extends ChipContract {
    @Override
    protected String partNumber() {
        return "TM1824";
    }

    @Override
    protected List<String> aliases() {
        return List.of("tm1824");
    }

    @Override
    protected List<FrameVector> vectors() {
        return List.of(FrameVector.of("ff 80 01 40  01 02 03 00", "#ff800140", "#010203"));
    }

    @Override
    protected List<TimingTable> timingTables() {
        return List.of(TimingTable.of("310-410 - 650-1000 - 1250-2500", 200));
    }

    @Override
    protected double idleMilliamps() {
        return 2;
    }

    @Override
    protected double fullMilliamps() {
        return 2 + 4 * 25;
    }
}
