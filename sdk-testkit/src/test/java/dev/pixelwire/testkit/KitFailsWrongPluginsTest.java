package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.TwoWire;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

class KitFailsWrongPluginsTest {
    /** Read by the contracts below. They are static classes, so only this test runs them. */
    private static String subject;

    static class Chip extends UnusualChipsTest.Part {
        Chip() {
            super(subject, 61, UnusualChipsTest.P9813);
        }
    }

    static class ChipWithASheet extends Chip {
        @Override
        protected List<TimingTable> timingTables() {
            return List.of(TimingTable.of("310-410 - 450-600 - -", 200).inverted());
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return 1;
        }
    }

    static class Transport extends TransportContract {
        Transport() {
            BenchTransport.SENT.clear();
        }

        @Override
        protected String address() {
            return subject;
        }

        @Override
        protected void replay(Wire wire) {
            while (!BenchTransport.SENT.isEmpty()) {
                BenchTransport.SENT.remove().accept(wire);
            }
        }

        @Override
        protected boolean carries(Signal signal) {
            return signal instanceof TwoWire || !subject.equals("bench:clocked");
        }

        @Override
        protected int longestChainToTry() {
            return 2000;
        }

        @Override
        protected void failNextWrite() {
            BenchTransport.FAIL.set(true);
        }
    }

    private static List<String> failures(Class<?> contract, String of) {
        subject = of;
        var tests = EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(contract))
                .execute()
                .testEvents();
        assertThat(tests.started().count()).isGreaterThan(5);
        return tests.failed()
                .map(event -> event.getTestDescriptor().getDisplayName().replace("()", ""))
                .toList();
    }

    @Test
    void passesRightPlugins() {
        assertThat(failures(Chip.class, "LIKE-P9813")).isEmpty();
        assertThat(failures(Transport.class, "bench:")).isEmpty();
        assertThat(failures(Transport.class, "bench:clocked")).isEmpty();
        assertThat(failures(Transport.class, "bench:queues")).isEmpty();
        assertThat(failures(Transport.class, "bench:stretches")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"fff 000 fff", "0xff"})
    void saysHowToWriteAVector(String hex) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrameVector.of(hex, "red"))
                .withMessageContainingAll(hex, "fill the last with zeros");
    }

    @Test
    void failsAChipThatMissesItsSheet() {
        assertThat(failures(ChipWithASheet.class, "LIKE-TM1814"))
                .contains("hasAPlanOnTypicalClocks", "endsALongFrameWithEnoughBits");
    }

    @ParameterizedTest
    @CsvSource({
        "NOT-REGISTERED,isDiscovered",
        "WRONG-ORDER,sendsTheDatasheetVectors",
        "WRONG-CURRENT,drawsTheDatasheetCurrents",
        "WRONG-CLOCK,hasAPlanOnTypicalClocks",
        "WRONG-FOR-A-PI,hasAPlanOnTypicalClocks",
        "WRONG-LATCH-BYTES,endsALongFrameWithEnoughBits",
        "WRONG-END-FRAME,survivesTheTripThroughTheSimulator"
    })
    void failsAWrongChip(String part, String test) {
        assertThat(failures(Chip.class, part)).contains(test);
    }

    @ParameterizedTest
    @CsvSource({
        "other:,isDiscovered",
        "bench:slow,drivesASingleWireChip",
        "bench:hides-a-stretch,drivesASingleWireChip",
        "bench:stretches-more,drivesATwoWireChip",
        "bench:stretches-and-lags,drivesASingleWireChip",
        "bench:splits,drivesAChipThatLatchesOnAPause",
        "bench:hasty,pausesForAsLongAsItIsAsked",
        "bench:keeps,drivesATwoWireChip",
        "bench:silent,reportsAFailedWriteAndRecovers"
    })
    void failsAWrongTransport(String address, String test) {
        assertThat(failures(Transport.class, address)).contains(test);
    }
}
