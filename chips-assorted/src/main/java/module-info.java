/** Parts from the other vendors of addressable LEDs, under names such as {@code sk6812} and {@code apa102}. */
module dev.pixelwire.assorted {
    requires static org.jspecify;
    requires transitive dev.pixelwire;

    provides dev.pixelwire.chip.ChipPlugin with
            dev.pixelwire.assorted.internal.ApaElectronic,
            dev.pixelwire.assorted.internal.BaiCheng,
            dev.pixelwire.assorted.internal.Dms,
            dev.pixelwire.assorted.internal.Greeled,
            dev.pixelwire.assorted.internal.Opsco,
            dev.pixelwire.assorted.internal.RoseLighting,
            dev.pixelwire.assorted.internal.Sunmoon,
            dev.pixelwire.assorted.internal.TexasInstruments,
            dev.pixelwire.assorted.internal.TitanMicro,
            dev.pixelwire.assorted.internal.Ucs,
            dev.pixelwire.assorted.internal.Unbranded;
}
