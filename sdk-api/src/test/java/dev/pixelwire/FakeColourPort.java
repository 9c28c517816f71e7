package dev.pixelwire;

import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes each frame written as hex, and each time it is shown as "!". Ports may share one list. */
final class FakeColourPort implements ColourPort, ColourLink {
    final List<String> calls;
    volatile Runnable beforeOpen = () -> {};
    volatile Runnable beforeWrite = () -> {};
    ColourCapabilities capabilities = ColourCapabilities.of(8);

    FakeColourPort() {
        this(new CopyOnWriteArrayList<>());
    }

    FakeColourPort(List<String> calls) {
        this.calls = calls;
    }

    List<String> frames() {
        return calls.stream().filter(call -> !call.equals("!")).toList();
    }

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        return capabilities;
    }

    @Override
    public ColourLink openColour(Plan plan) {
        beforeOpen.run();
        return this;
    }

    @Override
    public void write(byte[] colours) {
        beforeWrite.run();
        calls.add(HexFormat.of().formatHex(colours));
    }

    @Override
    public void present() {
        calls.add("!");
    }

    @Override
    public void close() {}

    @Override
    public String toString() {
        return "far:";
    }
}
