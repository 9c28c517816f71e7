package dev.pixelwire.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A broker with one client, and with retained messages and wills as the MQTT standard has them. */
final class FakeBroker implements Broker, Broker.Connection {
    record Message(String topic, String text) {}

    final Map<String, String> retained = new LinkedHashMap<>();
    final List<Message> published = new ArrayList<>();
    boolean up = true;
    int attempts;
    Runnable onPublish = () -> {};
    private final List<String> filters = new ArrayList<>();
    private Listener listener;
    private Message will;

    @Override
    public String url() {
        return "mqtt://broker:1883";
    }

    @Override
    public Connection connect(String clientId, String willTopic, byte[] will, Listener listener) throws IOException {
        attempts++;
        if (!up) {
            throw new IOException("It is down.");
        }
        this.listener = listener;
        this.will = new Message(willTopic, new String(will, UTF_8));
        return this;
    }

    @Override
    public void subscribe(String filter) {
        String pattern = filter.replace("+", "[^/]*");
        filters.add(pattern);
        retained.forEach((topic, text) -> {
            if (topic.matches(pattern)) {
                listener.received(topic, text.getBytes(UTF_8), true);
            }
        });
    }

    @Override
    public void publish(String topic, byte[] payload) throws IOException {
        if (listener == null) {
            throw new IOException("It is gone.");
        }
        onPublish.run();
        published.add(new Message(topic, new String(payload, UTF_8)));
        retained.compute(topic, (key, old) -> payload.length == 0 ? null : new String(payload, UTF_8));
    }

    @Override
    public void close(boolean withWill) {
        if (withWill && listener != null) {
            retained.put(will.topic(), will.text());
        }
        listener = null;
        filters.clear();
    }

    @Override
    public void hurry() {}

    void send(String topic, String text) {
        if (filters.stream().anyMatch(topic::matches)) {
            listener.received(topic, text.getBytes(UTF_8), false);
        }
    }

    void cut() {
        listener.lost("The cable is out.");
        close(true);
    }

    List<String> topics() {
        return published.stream().map(Message::topic).toList();
    }
}
