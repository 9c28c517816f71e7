package dev.pixelwire.net.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.net.Links;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.TransportPlugin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planning opens nothing and looks nothing up, so any host will do. */
class NetPortTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ddp:wled.invalid|3|DDP to wled.invalid:4048|bytes 0 to 1499, with up to 480 RGB pixels in each packet; 2 packets a frame, the last with a push
            ddp:[::1]:9?offset=8|4|DDP to [::1]:9 from byte 8|bytes 8 to 2007, with up to 360 RGBW pixels in each packet; 2 packets a frame, the last with a push
            sacn:multicast?sync=true|3|sACN to multicast:5568 from universe 1|universes 1 to 3, with up to 170 RGB pixels (510 slots) in each; 3 packets a frame and a sync
            sacn:a_b.invalid?universe=63996&priority=0|4|sACN to a_b.invalid:5568 from universe 63996 at priority 0|universes 63996 to 63999, with up to 128 RGBW pixels (512 slots) in each; 4 packets a frame
            artnet:127.0.0.1?slots=300&sync=false|3|Art-Net to 127.0.0.1:6454 from universe 0|universes 0 to 4, with up to 100 RGB pixels (300 slots) in each; 5 packets a frame
            sacn:127.0.0.1?start-slot=100|3|sACN to 127.0.0.1:5568 from universe 1, slot 100|universes 1 to 4, from slot 100 (those before it are sent as 0), with up to 170 RGB pixels (510 slots) in each; 4 packets a frame
            artnet:127.0.0.1?split-pixels=true|4|Art-Net to 127.0.0.1:6454 from universe 0|universes 0 to 3, with up to 510 slots in each, and pixels split between them; 4 packets a frame
            opc:wall.invalid|3|OPC to wall.invalid:7890 on channel 0|500 RGB pixels in one message of 1504 bytes a frame
            """)
    void saysWhereAndHowAFrameGoes(String address, int channels, String name, String packing) {
        Plan plan = Links.strip(500, channels).plan(address);
        assertThat(plan.port()).hasToString(name);
        assertThat(((ColourPort) plan.port()).packing(plan)).hasValue(packing);
        assertThat(plan.refreshWithin()).hasValue(Duration.ofMillis(2500));
        assertThat(((ColourPort) plan.port()).colourCapabilities(500, channels).stillCopies())
                .isEqualTo(address.startsWith("opc") ? 1 : 3);
        assertThat(plan.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ddp:|1|3|names no host
            ddp://wled.invalid|1|3|like ddp:192.168.1.50
            ddp:::1|1|3|ddp:[fd00::50]
            ddp:127.0.0.256|1|3|malformed IP address
            ddp:127.1|1|3|malformed IP address
            ddp:[::g]|1|3|malformed IP address
            ddp:127.0.0.1:0|1|3|port outside 1 to 65535
            ddp:127.0.0.1:65536|1|3|port outside 1 to 65535
            artnet:multicast|1|3|only sACN has
            ddp:127.0.0.1?offset=4294967294|1|3|past DDP's last byte
            sacn:127.0.0.1?universe=0|1|3|from 1 to 63999
            sacn:127.0.0.1?universe=63999|171|3|universes 63999 to 64000, but sACN ends at 63999
            sacn:127.0.0.1?priority=201|1|3|from 0 to 200
            sacn:127.0.0.1?sync=yes|1|3|true, false or the universe
            sacn:127.0.0.1?sync=0|1|3|from 1 to 63999
            sacn:127.0.0.1?slots=512|1|3|Give a multiple of 3, such as 510, or add split-pixels=true
            sacn:127.0.0.1?slots=513|1|3|from 3 to 512
            sacn:127.0.0.1?interface=lo|1|3|only for sacn:multicast
            artnet:127.0.0.1?slots=3|1|4|Give a multiple of 4, such as 4
            artnet:127.0.0.1?universe=32767|129|4|Art-Net ends at 32767
            artnet:127.0.0.1?sync=1|1|3|true or false
            artnet:127.0.0.1?source-port=0|1|3|from 1 to 65535
            artnet:127.0.0.1?start-slot=0|1|3|from 1 to 512
            artnet:127.0.0.1?start-slot=511|1|3|from 1 to 510
            artnet:127.0.0.1?split-pixels=yes|1|3|split-pixels cannot be 'yes'
            sacn:127.0.0.1?universe=63999&start-slot=4|170|3|sACN ends at 63999
            opc:127.0.0.1?channel=256|1|3|from 0 to 255
            opc:127.0.0.1|21846|3|holds 21845 RGB pixels
            """)
    void refusesWhatCannotWork(String address, int length, int channels, String message) {
        assertThatThrownBy(() -> Links.strip(length, channels).plan(address))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"ddp:127.0.0.1?offset=100,3,not a whole number of pixels", "opc:127.0.0.1,4,OPC defines only RGB"})
    void warnsOfWhatMayComeOutWrong(String address, int channels, String warning) {
        assertThat(Links.strip(1, channels).plan(address).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void tellsDoctorWhatTheFarEndNeeds() {
        Plan plan = Links.strip(171, 3).plan("artnet:127.0.0.1?universe=291");
        assertThat(plan.port().wiring(plan.chip().signal()).get(0))
                .contains("UDP port 6454, from universe 291 (net 1, sub-net 2, universe 3)");
        assertThat(plan.port().probe(plan))
                .extracting(Finding::detail)
                .containsExactly(
                        "to 127.0.0.1:6454 from 127.0.0.1; UDP cannot tell whether anything listens there",
                        "universes 291 to 292, with up to 170 RGB pixels (510 slots) in each; 2 packets a frame");
    }

    @Test
    void allFourGiveWayToAnotherPlugin() {
        assertThat(Plugins.load().transports())
                .filteredOn(TransportPlugin::givesWay)
                .extracting(TransportPlugin::scheme)
                .contains("ddp", "sacn", "artnet", "opc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sacn|start-slot=31|fills universe 1, but output 1 fills universe 1 there. Let it begin after that one, with universe=2.
            artnet|start-slot=31|with universe=1.
            ddp|offset=27|fills bytes 27 to 56, but output 1 fills bytes 0 to 29 there
            sacn|universe=2|
            ddp|offset=30|
            """)
    void joiningWarnsOfAnOutputThatOverwritesAnother(String scheme, String option, String warning) throws Exception {
        List<String> warnings = new ArrayList<>();
        try (UdpPeer peer = new UdpPeer()) {
            String address = scheme + ":127.0.0.1:" + peer.port;
            Strip.join(
                            Links.strip(10, 3).onWarning(warnings::add).open(address),
                            Links.strip(10, 3).onWarning(warnings::add).open(address + "?" + option))
                    .close();
        }
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }
}
