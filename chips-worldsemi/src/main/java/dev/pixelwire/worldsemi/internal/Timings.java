package dev.pixelwire.worldsemi.internal;

import static dev.pixelwire.chip.Window.atLeastNanos;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.chip.SingleWire;
import java.time.Duration;

/** Worldsemi's timing tables. A strip does not say which revision it is, so each suits as many sheets as it can. */
final class Timings {
    /** The current table, narrowed to what the 2011 sheet allows at 800 kHz too; the reset is V2.5's. */
    static final SingleWire WS2811 = current(350)
            .zero(nanos(220, 380), nanos(850, 1000))
            .one(nanos(580, 750), nanos(580, 800))
            .build();

    static final SingleWire WS2811_SLOW = reset(50)
            .zero(nanos(350, 650), nanos(1850, 2150))
            .one(nanos(1050, 1350), nanos(1150, 1450))
            .build();

    static final SingleWire WS2812 = reset(50)
            .zero(nanos(200, 500), nanos(650, 950))
            .one(nanos(550, 850), nanos(450, 750))
            .period(nanos(650, 1850))
            .build();

    /**
     * What the sheets up to 2016 share, with highs and a reset that suit 2017's and V5's too; no T1L suits all. T1H
     * ends 10 ns early, so that of two equal plans the one with the longer low wins, which is nearer to V5's.
     */
    static final SingleWire WS2812B = reset(280)
            .zero(nanos(250, 380), nanos(750, 1000))
            .one(nanos(750, 940), nanos(300, 500))
            .period(nanos(1100, 1400))
            .build();

    /** The current table with the 2016 sheet's T0H and reset. Its T1H too would take 34 samples or more to a bit. */
    static final SingleWire WS2813 =
            current(300).zero(nanos(300, 380), nanos(580, 1000)).build();

    /** The 2023 table. All but its T1L suits the 2017 one too. */
    static final SingleWire WS2815 = current(280)
            .zero(nanos(220, 380), nanos(900, 1600))
            .one(nanos(580, 840), nanos(600, 5000))
            .build();

    static final SingleWire WS2816 = current(280)
            .zero(nanos(200, 320), nanos(800, 1200))
            .one(nanos(520, 800), nanos(480, 1000))
            .build();

    private Timings() {}

    /** The table that most sheets have printed since 2018. */
    static SingleWire.Builder current(int resetMicros) {
        return reset(resetMicros)
                .zero(nanos(220, 380), nanos(580, 1000))
                .one(nanos(580, 1000), nanos(580, 1000))
                .period(atLeastNanos(1250));
    }

    private static SingleWire.Builder reset(int micros) {
        return SingleWire.builder().reset(Duration.ofNanos(1000L * micros));
    }
}
