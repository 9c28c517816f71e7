package dev.pixelwire.server.internal;

import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.ReceivedFrame;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.Source;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Feed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the receiver's sources into feeds of the desk. Nothing past here knows a protocol. */
public final class NetworkInput implements Receiver.Listener {
    /** A source and its feed. */
    public record Sender(Source source, Feed feed) {}

    private final Desk desk;
    private final Journal journal;
    private final Map<Source, Feed> feeds = new HashMap<>();
    private final List<Sender> senders = new ArrayList<>();
    private final List<Ignored> ignored = new ArrayList<>();

    public NetworkInput(Desk desk, Journal journal) {
        this.desk = desk;
        this.journal = journal;
    }

    @Override
    public void frame(Source source, ReceivedFrame frame) {
        Feed feed = feeds.get(source);
        boolean isNew = feed == null;
        if (feed == null) {
            feed = desk.newFeed(label(source));
            feeds.put(source, feed);
            synchronized (this) {
                senders.add(new Sender(source, feed));
            }
        }
        desk.put(feed, source.priority(), frame);
        if (isNew) {
            journal.say(feed.label() + (feed.isShowing() ? " is sending." : waitsFor()));
        }
    }

    private String waitsFor() {
        return " is sending, but waits: " + desk.holder().label() + " holds the LEDs.";
    }

    private static String label(Source source) {
        String from = source.protocol() + " from " + source.address().getHostAddress();
        return source.name().isBlank() ? from : from + " (\"" + source.name() + "\")";
    }

    @Override
    public void ended(Source source) {
        Feed feed = feeds.remove(source);
        if (feed != null) {
            synchronized (this) {
                senders.remove(new Sender(source, feed));
            }
            desk.end(feed);
            journal.say(feed.label() + " has stopped.");
        }
    }

    @Override
    public void ignored(Ignored what) {
        if (what.count() == 1) {
            synchronized (this) {
                ignored.add(what);
            }
            journal.say("Ignored: " + what.reason() + " " + what.cure());
        }
    }

    public synchronized List<Sender> senders() {
        return List.copyOf(senders);
    }

    public synchronized List<Ignored> allIgnored() {
        return List.copyOf(ignored);
    }
}
