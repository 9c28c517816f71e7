package dev.pixelwire.ftdi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.Shows;
import dev.pixelwire.fixtures.StandIn;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The choice between the drivers, what they must agree on, and the set-up that they need. */
class DriversTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource
    void bothPutTheSameBytesOnTheWire(Datasheet part) {
        assertThat(sent(Rig.LIBFTDI, part)).isNotEmpty().isEqualTo(sent(Rig.D2XX, part));
    }

    private List<Burst> sent(Rig rig, Datasheet part) {
        StandIn bus = rig.attach(directory).set("D2XX_CLOCKED", part == Datasheet.PC20 ? 1 : 0);
        try (Strip strip = Strip.open(part.alias(), 1500, rig.at("ftdi:"))) {
            Shows.draw(strip, part.picture(1500, 1));
            strip.show();
        }
        return bus.take();
    }

    @Test
    void bothListTheSameAndDetachNothing() {
        String attached = "5,0,A50,UART;8,0,,Single;20,2,QA,Q A;20,2,QB,Q B;20,2,QC,Q C;20,2,QD,Q D;9,0,X,FT231X";
        StandIn.d2xx(directory).set("D2XX_DEVICES", attached);
        StandIn usb = StandIn.libusb(directory).set("D2XX_DEVICES", attached);
        usb.count("detached");
        assertThat(listedBy(DriverChoice.LIBFTDI)).hasSize(7).isEqualTo(listedBy(DriverChoice.D2XX));
        assertThat(usb.count("detached")).isZero();
        usb.assertNothingLeft();
    }

    private static List<String> listedBy(DriverChoice choice) {
        return Cables.attached(choice.load()).stream()
                .map(Cable::describe)
                .map(Device::toString)
                .toList();
    }

    @Test
    void theAddressOverridesANamedD2xxAndDoctorSaysWhichIsUsed() {
        StandIn.libusb(directory);
        StandIn.d2xx(directory);
        assertThat(probed("ftdi:")).contains("through D2XX");
        assertThat(probed("ftdi:?driver=libftdi")).contains("through libftdi1");
        assertThatThrownBy(() -> probed("ftdi:?driver=vcp")).hasMessageContaining("d2xx or libftdi");
    }

    private static String probed(String address) {
        Plan plan = Strip.builder("pi556", 1).plan(address);
        Finding finding = plan.port().probe(plan).get(0);
        return finding.detail();
    }

    @Test
    void d2xxComesFirstAndWithNeitherTheCureIsLibftdis() {
        Driver d2xx = new D2xxDriver("D2XX");
        Driver libftdi = new LibftdiDriver("libftdi1");
        assertThat(DriverChoice.firstThatLoads(() -> d2xx, () -> libftdi)).isSameAs(d2xx);
        assertThat(DriverChoice.firstThatLoads(missing("D2XX"), () -> libftdi)).isSameAs(libftdi);
        assertThatThrownBy(() -> DriverChoice.firstThatLoads(missing("D2XX"), missing("libftdi1")))
                .hasMessageContainingAll("No D2XX.", "No libftdi1.", "Get libftdi1.")
                .hasMessageNotContaining("Get D2XX.");
    }

    @Test
    void aLibraryThatDoesNotLoadHidesNoLaterOne() throws IOException {
        String leftover = Files.writeString(directory.resolve("intel.so"), "for another machine")
                .toString();
        String other =
                Files.writeString(directory.resolve("other.so"), "nor this").toString();
        assertThatThrownBy(() -> Libraries.firstThatLoads(List.of(leftover, other), D2xxLibrary::open))
                .hasMessageContainingAll(leftover, "another architecture")
                .satisfies(failure -> assertThat(failure.getSuppressed()[0]).hasMessageContaining(other));

        Path right = StandIn.file("d2xx");
        List<String> all = List.of(leftover, other, right.toString(), leftover);
        assertThat(Libraries.firstThatLoads(all, D2xxLibrary::open).getFile()).isEqualTo(right.toFile());
        assertThat(Libraries.firstThatLoads(all, file -> Libraries.load(file, false))
                        .getFile())
                .isEqualTo(right.toFile());
    }

    /** In the order of ftd2xx.h: 232RN, 2233HPN, 4233HPN, 2232HPN, 4232HPN, 233HPN, 232HPN and BM_A. */
    @ParameterizedTest
    @CsvSource({
        "25,FT232R",
        "26,FT2232H",
        "27,FT4232H",
        "28,FT2232H",
        "29,FT4232H",
        "30,FT232H",
        "31,FT232H",
        "32,OTHER"
    })
    void theNewestD2xxTypesAreKnown(int type, Chip family) {
        assertThat(Chip.ofD2xxType(type)).isEqualTo(family);
    }

    private static Supplier<Driver> missing(String name) {
        return () -> {
            throw new DeviceException(
                    DeviceException.Reason.DRIVER_UNAVAILABLE, "No " + name + ".", "Get " + name + ".");
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Linux      | ID=debian                                   | sudo apt install libftdi1-2
            Linux      | ID=raspbian;ID_LIKE=debian                  | sudo apt install libftdi1-2
            Linux      | NAME=Linux Mint;ID=linuxmint;ID_LIKE=ubuntu | sudo apt install libftdi1-2
            Linux      | ID="rocky";ID_LIKE="rhel centos fedora"     | sudo dnf install libftdi
            Linux      | ID=manjaro;ID_LIKE=arch                     | sudo pacman -S libftdi
            Linux      | ID="opensuse-leap";ID_LIKE="suse opensuse"  | sudo zypper install libftdi1-2
            Linux      | ID=alpine                                   | sudo apk add libftdi1
            Linux      | ID=nixos;NAME=not debian                    | this system's package
            Mac OS X   | ''                                          | brew install libftdi
            Windows 11 | ''                                          | D2XX (CDM)
            """)
    void theInstallCommandIsThisSystems(String os, String release, String command) {
        assertThat(SetUp.installLibftdi(os, List.of(release.split(";")))).contains(command);
    }

    @Test
    void theUdevRuleListsEveryUsableProduct() throws IOException {
        // As in Linux's ftdi_sio_ids.h.
        assertThat(Chip.usableProductIds())
                .containsExactly("6010", "6011", "6014", "6040", "6041", "6042", "6043", "6044", "6045", "6048");
        assertThat(Files.readAllLines(StandIn.ROOT.resolve("packaging/udev/60-pixelwire.rules")))
                .filteredOn(line -> !line.startsWith("#"))
                .containsExactly(SetUp.udevRule());
        assertThat(StandIn.ROOT.resolve("docs/ftdi.md")).content().contains(SetUp.udevRule());
    }

    @ParameterizedTest
    @CsvSource({"0403,6014,12,true", "0403,6014,480,false", "0403,6001,12,false", "046d,6014,12,false"})
    void linuxShowsASlowLinkWithoutADriver(String vendor, String product, String speed, boolean slow)
            throws IOException {
        Files.createDirectory(directory.resolve("1-2_interface"));
        Path device = Files.createDirectory(directory.resolve("1-2"));
        Files.writeString(device.resolve("idVendor"), vendor + "\n");
        Files.writeString(device.resolve("idProduct"), product + "\n");
        Files.writeString(device.resolve("speed"), speed + "\n");
        assertThat(FullSpeed.isListedIn(directory)).isEqualTo(slow);
    }
}
