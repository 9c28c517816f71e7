package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.colour.ColourSettings;
import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.send.Output;
import dev.pixelwire.internal.send.Recovery;
import java.util.List;
import java.util.Optional;

/** A strip on one port. */
final class OutputStrip extends Strip {
    final Output output;
    private final PixelStore pixels;
    private final int skipped;

    OutputStrip(Plan plan, ColourSettings colour, Recovery recovery) {
        super(plan.length() - plan.skipped());
        skipped = plan.skipped();
        pixels = PixelStore.ofAStrip(plan.length(), skipped);
        output = new Output(plan, plan.waveform, plan.slots, plan.stillCopies, pixels, colour, recovery);
    }

    @Override
    public void show() {
        output.alone().show(true);
    }

    @Override
    public void showAsync() {
        output.alone().show(false);
    }

    @Override
    public void flush() {
        output.alone().flush();
    }

    @Override
    public double brightness() {
        return output.colour().brightness();
    }

    @Override
    public void setBrightness(double brightness) {
        // Fades call this for every frame, and a lambda could be garbage.
        output.lock();
        try {
            checkOpen();
            output.colour().setBrightness(Ranges.check("brightness", brightness, 0, 1));
        } finally {
            output.unlock();
        }
    }

    @Override
    public Gamma gamma() {
        return output.colour().gamma();
    }

    @Override
    public void setGamma(Gamma gamma) {
        change(() -> output.colour().setGamma(requireNonNull(gamma, "gamma")));
    }

    @Override
    public boolean dithers() {
        return output.colour().dithers();
    }

    @Override
    public void setRefresh(double framesPerSecond) {
        change(() -> output.sender().setRefresh(checkedRefresh(framesPerSecond)));
    }

    @Override
    public double maxMilliamps() {
        return output.alone().budget().milliamps();
    }

    @Override
    public void setMaxMilliamps(double milliamps) {
        checkOpen();
        output.alone().setBudget(checkedLimit(milliamps, plan().idleMilliamps()));
    }

    @Override
    public double estimateMilliamps() {
        return output.alone().estimateMilliamps();
    }

    @Override
    public double worstCaseMilliamps() {
        return plan().worstCaseMilliamps(settings());
    }

    @Override
    public <T> T option(ChipOption<T> option) {
        return settings().get(option);
    }

    @Override
    public <T> void setOption(ChipOption<T> option, T value) {
        configure(settings().with(option, value));
    }

    @Override
    public void setOption(String name, String value) {
        configure(settings().with(name, value));
    }

    ChipSettings settings() {
        return output.settings();
    }

    void configure(ChipSettings settings) {
        change(() -> {
            plan().chip().check(settings);
            output.configure(settings);
        });
    }

    /** Repeats read the settings on another thread. */
    private void change(Runnable setting) {
        output.lock();
        try {
            checkOpen();
            setting.run();
        } finally {
            output.unlock();
        }
    }

    @Override
    public void setStayLit(boolean stayLit) {
        checkOpen();
        output.setStayLit(stayLit);
    }

    @Override
    public Plan plan() {
        return output.plan();
    }

    @Override
    public List<Strip> outputs() {
        return List.of(this);
    }

    @Override
    public Optional<DeviceException> fault() {
        return output.sender().fault();
    }

    @Override
    public long framesSent() {
        return output.sender().framesSent();
    }

    @Override
    public boolean isClosed() {
        return output.isClosed();
    }

    @Override
    public void close() {
        output.close();
    }

    @Override
    void checkOpen() {
        output.checkOpen();
    }

    @Override
    PixelStore storeAt(int index) {
        return pixels;
    }

    @Override
    int indexAt(int index) {
        return skipped + index;
    }

    @Override
    int runFrom(int index) {
        return length() - index;
    }

    @Override
    public String toString() {
        return length() + " x " + plan().chip() + " on " + plan().port();
    }
}
