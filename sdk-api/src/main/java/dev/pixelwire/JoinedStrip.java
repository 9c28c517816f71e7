package dev.pixelwire;

import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.send.Group;
import dev.pixelwire.internal.share.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Several outputs end to end. */
final class JoinedStrip extends Strip {
    private final OutputStrip[] outputs;
    private final int[] starts;
    private final Group group;

    private JoinedStrip(List<OutputStrip> outputs) {
        super(outputs.stream().mapToInt(Strip::length).sum());
        this.outputs = outputs.toArray(OutputStrip[]::new);
        starts = new int[outputs.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + outputs.get(i - 1).length();
        }
        group = new Group(outputs.stream().map(strip -> strip.output).toList());
    }

    static JoinedStrip of(List<Strip> strips) {
        List<OutputStrip> outputs = new ArrayList<>();
        for (Strip strip : strips) {
            strip.checkOpen();
            strip.outputs().forEach(output -> outputs.add((OutputStrip) output));
        }
        if (outputs.isEmpty() || Set.copyOf(outputs).size() < outputs.size()) {
            throw new IllegalArgumentException("Join at least one strip, and each only once.");
        }
        for (int i = 1; i < outputs.size(); i++) {
            warnOfClash(outputs.subList(0, i), outputs.get(i));
        }
        return new JoinedStrip(outputs);
    }

    /** Not refused, since an app may mean it, as with two sACN priorities. */
    private static void warnOfClash(List<OutputStrip> earlier, OutputStrip later) {
        for (int i = 0; i < earlier.size(); i++) {
            Share.Clash clash =
                    Share.clash(earlier.get(i).plan(), i + 1, later.plan()).orElse(null);
            if (clash != null) {
                later.output.warn(later.plan().port() + " " + clash.problem() + " " + clash.advice());
                return;
            }
        }
    }

    @Override
    public void show() {
        group.show(true);
    }

    @Override
    public void showAsync() {
        group.show(false);
    }

    @Override
    public void flush() {
        group.flush();
    }

    @Override
    public double brightness() {
        return outputs[0].brightness();
    }

    @Override
    public void setBrightness(double brightness) {
        checkOpen();
        for (OutputStrip output : outputs) {
            output.setBrightness(brightness);
        }
    }

    @Override
    public Gamma gamma() {
        return outputs[0].gamma();
    }

    @Override
    public void setGamma(Gamma gamma) {
        checkOpen();
        outputs().forEach(output -> output.setGamma(gamma));
    }

    @Override
    public boolean dithers() {
        return outputs().stream().anyMatch(Strip::dithers);
    }

    @Override
    public void setRefresh(double framesPerSecond) {
        checkOpen();
        outputs().forEach(output -> output.setRefresh(framesPerSecond));
    }

    @Override
    public double maxMilliamps() {
        return group.budget().milliamps();
    }

    @Override
    public void setMaxMilliamps(double milliamps) {
        checkOpen();
        group.setBudget(checkedLimit(milliamps, group.budget().idle()));
    }

    @Override
    public double estimateMilliamps() {
        return group.estimateMilliamps();
    }

    @Override
    public double worstCaseMilliamps() {
        return Arrays.stream(outputs).mapToDouble(Strip::worstCaseMilliamps).sum();
    }

    @Override
    public <T> T option(ChipOption<T> option) {
        return outputsWith(option::equals).get(0).option(option);
    }

    @Override
    public <T> void setOption(ChipOption<T> option, T value) {
        configure(outputsWith(option::equals), settings -> settings.with(option, value));
    }

    @Override
    public void setOption(String name, String value) {
        configure(outputsWith(option -> option.name().equalsIgnoreCase(name)), settings -> settings.with(name, value));
    }

    /** Falls back on the first output, whose own error then names the unknown option. */
    private List<OutputStrip> outputsWith(Predicate<ChipOption<?>> option) {
        List<OutputStrip> found = Arrays.stream(outputs)
                .filter(output -> output.plan().chip().options().stream().anyMatch(option))
                .toList();
        return found.isEmpty() ? List.of(outputs[0]) : found;
    }

    private void configure(List<OutputStrip> targets, UnaryOperator<ChipSettings> change) {
        checkOpen();
        targets.forEach(output -> output.plan().chip().check(change.apply(output.settings())));
        targets.forEach(output -> output.configure(change.apply(output.settings())));
    }

    @Override
    public void setStayLit(boolean stayLit) {
        checkOpen();
        for (OutputStrip output : outputs) {
            output.setStayLit(stayLit);
        }
    }

    @Override
    public Plan plan() {
        if (outputs.length > 1) {
            throw new IllegalStateException("A joined strip has a plan for each output. Ask each of its outputs().");
        }
        return outputs[0].plan();
    }

    @Override
    public List<Strip> outputs() {
        return List.of(outputs);
    }

    @Override
    public Optional<DeviceException> fault() {
        return outputs().stream().flatMap(output -> output.fault().stream()).findFirst();
    }

    @Override
    public long framesSent() {
        return outputs().stream().mapToLong(Strip::framesSent).max().orElseThrow();
    }

    @Override
    public boolean isClosed() {
        for (OutputStrip output : outputs) {
            if (output.isClosed()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        group.checkOutsideTransport();
        Failures.tryAll(outputs, Strip::close);
    }

    @Override
    void checkOpen() {
        for (OutputStrip output : outputs) {
            output.checkOpen();
        }
    }

    private int outputAt(int index) {
        int output = starts.length - 1;
        while (starts[output] > index) {
            output--;
        }
        return output;
    }

    @Override
    PixelStore storeAt(int index) {
        int output = outputAt(index);
        return outputs[output].storeAt(index - starts[output]);
    }

    @Override
    int indexAt(int index) {
        int output = outputAt(index);
        return outputs[output].indexAt(index - starts[output]);
    }

    @Override
    int runFrom(int index) {
        int output = outputAt(index);
        return outputs[output].runFrom(index - starts[output]);
    }

    @Override
    public String toString() {
        return outputs().toString();
    }
}
