package dev.pixelwire.internal.send;

import dev.pixelwire.internal.power.PowerLimit;

/**
 * Sends the frames that a group has begun, in an order that keeps its budget at every moment. Outputs latch at
 * different times, so if old and new frames could together draw too much, those that dim go before those that brighten.
 */
final class Departures {
    private final Output[] outputs;
    private final PowerLimit limit;
    private final Cue cue = new Cue();
    private final boolean[] leaving;

    Departures(Output[] outputs, PowerLimit limit) {
        this.outputs = outputs;
        this.limit = limit;
        leaving = new boolean[outputs.length];
    }

    /** Shares the budget among the changing outputs, after what the others and the stuck ones go on drawing. */
    void share() {
        if (limit.isSet()) {
            for (Output output : outputs) {
                boolean changing = output.load.isChanging();
                output.load.expect(
                        changing, changing && !output.sender.isStuck() ? 0 : output.sender.committedMilliamps());
            }
        }
        limit.share();
    }

    /** If the caller is going to wait anyway, the last output is sent on its thread. */
    void send(boolean wait) {
        share();
        if (mayOverlapTooMuch()) {
            // Frames that are still on their way may be all that is in the way.
            settle();
        }
        // A fault among those that dim leaves less for the rest, some of which may then have to dim too.
        while (mayOverlapTooMuch() && anyFalls()) {
            dispatch(true, false);
            settle();
        }
        dispatch(false, wait);
    }

    private boolean mayOverlapTooMuch() {
        if (!limit.isSet()) {
            return false;
        }
        double most = 0;
        boolean anyRises = false;
        for (Output output : outputs) {
            boolean rises = rises(output);
            anyRises |= rises;
            most += rises ? output.load.draw() : output.sender.committedMilliamps();
        }
        return anyRises && !limit.allows(most);
    }

    private boolean anyFalls() {
        for (Output output : outputs) {
            if (output.load.isChanging() && !rises(output)) {
                return true;
            }
        }
        return false;
    }

    private static boolean rises(Output output) {
        return output.load.isChanging() && output.load.draw() > output.sender.committedMilliamps();
    }

    /** Waits for the frames under way. If one of them fails, its output keeps its old draw, and the rest get less. */
    private void settle() {
        boolean anyStuck = false;
        for (Output output : outputs) {
            if (!output.connection.isDown()) {
                output.sender.settle();
            }
            anyStuck |= output.sender.isStuck();
        }
        if (anyStuck) {
            share();
        }
    }

    private void dispatch(boolean onlyFalling, boolean wait) {
        int together = 0;
        int last = 0;
        for (int i = 0; i < outputs.length; i++) {
            Output output = outputs[i];
            leaving[i] = false;
            if (output.load.isChanging() && !(onlyFalling && rises(output))) {
                output.encode(output.load.scale(), output.load.draw(), false);
                output.load.keepForRepeats();
                output.load.expect(false, 0);
                leaving[i] = !output.connection.isDown();
                if (!leaving[i]) {
                    output.sender.holdBack();
                } else if (output.plan().isColour()) {
                    together++;
                }
                last = leaving[i] ? i : last;
                output.refresher.noteFrame(leaving[i]);
            }
        }
        long count = together > 1 ? cue.expect(together) : 0;
        for (int i = 0; i < outputs.length; i++) {
            if (leaving[i]) {
                leave(outputs[i], count, wait, i == last);
            }
        }
    }

    private void leave(Output output, long cueCount, boolean awaited, boolean last) {
        OutgoingFrame frame = output.sender.freeFrame();
        frame.awaited = awaited;
        boolean wait = awaited && last;
        if (cueCount > 0 && output.plan().isColour()) {
            frame.cue = cue;
            frame.cueCount = cueCount;
        }
        if (wait && output.sender.isIdle()) {
            output.sender.send();
        } else {
            output.sender.queue();
            if (wait) {
                output.sender.flush();
            }
        }
    }
}
