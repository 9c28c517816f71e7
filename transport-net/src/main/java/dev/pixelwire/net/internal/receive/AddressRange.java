package dev.pixelwire.net.internal.receive;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.net.internal.Literals;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Optional;

/** The addresses that start with the same bits. */
public record AddressRange(InetAddress base, int prefixBits) {
    /** Reads one address, or a range such as {@code 192.168.1.0/24}. */
    public static AddressRange parse(String text) {
        String[] parts = text.strip().split("/", 2);
        Optional<InetAddress> base = Literals.parse(parts[0].replaceAll("^\\[(.*)]$", "$1"));
        int bits = base.map(address -> 8 * address.getAddress().length).orElse(0);
        String prefix = parts.length == 2 ? parts[1] : Integer.toString(bits);
        if (base.isEmpty() || !prefix.matches("\\d{1,3}") || Integer.parseInt(prefix) > bits) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "'" + text + "' is not an address or a range to allow.",
                    "Write numbers, as in 192.168.1.20 or 192.168.1.0/24; a host name will not do.");
        }
        return new AddressRange(base.get(), Integer.parseInt(prefix));
    }

    boolean contains(InetAddress address) {
        byte[] ours = base.getAddress();
        byte[] theirs = address.getAddress();
        return ours.length == theirs.length
                && new BigInteger(1, ours).xor(new BigInteger(1, theirs)).bitLength() <= 8 * ours.length - prefixBits;
    }
}
