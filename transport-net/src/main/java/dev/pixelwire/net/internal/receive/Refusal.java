package dev.pixelwire.net.internal.receive;

/**
 * Why data is ignored. In the texts {@code {protocol}} is the protocol, {@code {detail}} the number or address that came,
 * and {@code {expected}} what would have been taken.
 */
public enum Refusal {
    MALFORMED("Packets that are not {protocol} are arriving on its port.", "Check the sender's protocol and port."),
    NOT_ALLOWED(
            "{protocol} is arriving from {detail}, which is not allowed.",
            "If that sender is yours, add its address to the allowed ones.",
            "{protocol} is arriving from more addresses that are not allowed."),
    OTHER_NETWORK(
            "{protocol} is being broadcast from {detail}, outside the network that this listens on.",
            "If that sender is yours, give it an address in this network, or listen on 0.0.0.0."),
    ECHO(
            "{protocol} that these pixels' own outputs send is coming back.",
            "Nothing, if they send by multicast or broadcast. Otherwise check their address."),
    TOO_MANY_SOURCES(
            "A new {protocol} source at {detail} is past the limit of " + Sources.MOST + " sources, or "
                    + Sources.MOST_FROM_ONE_ADDRESS + " from one address.",
            "Stop the senders that are not needed, or allow only those that are."),
    TOO_MANY_QUERIES(
            "{protocol} discovery is being asked for faster than it is answered.",
            "Nothing, unless a sender cannot find this; then stop the program that floods the network."),
    OTHER_UNIVERSE(
            "{protocol} universe {detail} is arriving, but this listens to {expected}.",
            "If it is meant for these pixels, make the first universe the same here and at the sender, and check the"
                    + " number of pixels.",
            "More {protocol} universes are arriving beside {expected}."),
    OTHER_PACKING(
            "{protocol} is arriving with {detail} slots in a universe, which is not how the pixels are packed here.",
            "If the colours are wrong from the second universe on, give --slots {detail}{expected}, or the same in a"
                    + " file or an app."),
    OUT_OF_SEQUENCE(
            "{protocol} packets are arriving late or twice.",
            "A few do no harm. For many, use a cable, and see that the sender has one route here."),
    START_CODE(
            "sACN with start code {detail} is arriving, and only start code 0 is light.",
            "Nothing: consoles send text and tests beside the levels."),
    SLOT_PRIORITIES(
            "sACN is arriving with priorities for single slots (start code 221), of which only 0 is heeded.",
            "To rank the sender, set the priority of its universes."),
    PREVIEW("sACN marked as a preview is arriving.", "Take the console out of its blind or preview mode."),
    BAD_PRIORITY("sACN with priority {detail} is arriving.", "Set the sender's priority to 200 or less."),
    NOT_PIXELS(
            "{protocol} packets that hold no pixels are arriving.",
            "Nothing: controllers send status and settings on the same port."),
    OTHER_ID(
            "DDP for id {detail} is arriving from a sender whose id {expected} is shown.",
            "Send everything to id 1, each part with its own offset."),
    HSL("DDP in hue, saturation and lightness is arriving.", "Set the sender to RGB or RGBW."),
    OTHER_OFFSET(
            "DDP data is arriving from byte {detail} on, but this takes {expected}.",
            "Make the number of pixels and the DDP offset the same here and at the sender. In xLights, turning off"
                    + " Keep Channel Numbers makes the offset 0."),
    TOO_MANY_PIXELS(
            "OPC messages with {detail} pixels are arriving, and only the first {expected} are used.",
            "Make the number of pixels the same here and at the sender."),
    OTHER_CHANNEL("OPC channel {detail} is arriving, but this takes 0 and 1.", "Set the sender to channel 0 or 1."),
    OTHER_COMMAND(
            "OPC command {detail} is arriving, and only 0 and 2 are colours.",
            "Nothing: some senders add settings for a Fadecandy."),
    HTTP(
            "A browser or a WebSocket client has connected to the OPC port.",
            "Send OPC over plain TCP or UDP. Web pages are refused, so that no site can drive the LEDs."),
    TOO_MANY_CONNECTIONS(
            "An OPC connection from {detail} is past the limit of {expected}.",
            "Stop the clients that are not needed, or allow only those that are.");

    final String reason;
    final String cure;

    /** If not empty, the first few details are counted apart, and this is the reason for the rest. */
    final String others;

    Refusal(String reason, String cure) {
        this(reason, cure, "");
    }

    Refusal(String reason, String cure, String others) {
        this.reason = reason;
        this.cure = cure;
        this.others = others;
    }
}
