package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import java.net.InetAddress;

/** What tells one source from another. The two numbers are sACN's CID, or the count of a TCP connection, or zeros. */
public record Origin(Protocol protocol, InetAddress address, long high, long low) {}
