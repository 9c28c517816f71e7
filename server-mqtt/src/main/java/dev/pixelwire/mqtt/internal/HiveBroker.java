package dev.pixelwire.mqtt.internal;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.Mqtt5ClientBuilder;
import com.hivemq.client.mqtt.mqtt5.message.auth.Mqtt5SimpleAuth;
import com.hivemq.client.mqtt.mqtt5.message.disconnect.Mqtt5DisconnectReasonCode;
import io.reactivex.schedulers.Schedulers;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** HiveMQ's client, on one thread. All goes at QoS 0, since each connection starts by saying everything again. */
public final class HiveBroker implements Broker {
    private static final int PATIENCE_SECONDS = 10;
    private static final int KEEP_ALIVE_SECONDS = 30;

    /** The broker withholds a larger packet, so that none can fill our memory. */
    private static final int LARGEST_PACKET = 2 << 20;

    private final BrokerAddress address;
    private final char @Nullable [] password;
    private volatile long deadline = Long.MAX_VALUE;

    public HiveBroker(BrokerAddress address, char @Nullable [] password) {
        this.address = address;
        this.password = password;
    }

    @Override
    public String url() {
        return address.toString();
    }

    @Override
    public Connection connect(String clientId, String willTopic, byte[] will, Listener listener) throws IOException {
        Mqtt5AsyncClient client = settings()
                .identifier(clientId)
                .addDisconnectedListener(context -> listener.lost(Trouble.explain(context.getCause())))
                .buildAsync();
        // With no queue in between, a flood waits at the broker.
        client.publishes(
                MqttGlobalPublishFilter.ALL,
                message -> listener.received(
                        message.getTopic().toString(), message.getPayloadAsBytes(), message.isRetain()));
        CompletableFuture<?> connected = client.connectWith()
                .keepAlive(KEEP_ALIVE_SECONDS)
                .restrictions()
                .maximumPacketSize(LARGEST_PACKET)
                .applyRestrictions()
                .willPublish()
                .topic(willTopic)
                .payload(will)
                .retain(true)
                .applyWillPublish()
                .send();
        try {
            await(connected);
        } catch (IOException failure) {
            // It may yet succeed, when nobody wants it.
            var unused = connected.thenCompose(late -> client.disconnect());
            throw failure;
        }
        return new Open(client);
    }

    private Mqtt5ClientBuilder settings() {
        Mqtt5ClientBuilder settings = Mqtt5Client.builder()
                .serverHost(address.host())
                .serverPort(address.port())
                .executorConfig()
                .nettyThreads(1)
                .nettyExecutor(HiveBroker::startDaemon)
                .applicationScheduler(Schedulers.from(Runnable::run))
                .applyExecutorConfig();
        if (address.tls()) {
            settings = settings.sslWithDefaultConfig();
        }
        if (address.user() != null) {
            var login = Mqtt5SimpleAuth.builder().username(address.user());
            if (password != null) {
                login = login.password(StandardCharsets.UTF_8.encode(CharBuffer.wrap(password)));
            }
            settings = settings.simpleAuth(login.build());
        }
        return settings;
    }

    private static void startDaemon(Runnable task) {
        Thread thread = new Thread(task, "pixelwire-mqtt-network");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public synchronized void hurry() {
        deadline = Math.min(deadline, System.nanoTime() + TimeUnit.SECONDS.toNanos(1));
    }

    private <T> T await(CompletableFuture<T> result) throws IOException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                return result.get(100, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                if (System.nanoTime() > Math.min(end, deadline)) {
                    throw new IOException(Trouble.SILENT, notYet);
                }
            } catch (ExecutionException failure) {
                throw new IOException(Trouble.explain(failure), failure);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new IOException("The wait for it was interrupted.", interrupted);
            }
        }
    }

    private final class Open implements Connection {
        private final Mqtt5AsyncClient client;

        Open(Mqtt5AsyncClient client) {
            this.client = client;
        }

        @Override
        public void subscribe(String filter) throws IOException {
            await(client.subscribeWith()
                    .topicFilter(filter)
                    .qos(MqttQos.AT_MOST_ONCE)
                    .noLocal(true)
                    .send());
        }

        @Override
        public void publish(String topic, byte[] payload) throws IOException {
            var sent = await(client.publishWith()
                    .topic(topic)
                    .payload(payload)
                    .retain(true)
                    .send());
            if (sent.getError().isPresent()) {
                throw new IOException(Trouble.explain(sent.getError().get()));
            }
        }

        @Override
        public void close(boolean withWill) {
            try {
                await(client.disconnectWith()
                        .reasonCode(
                                withWill
                                        ? Mqtt5DisconnectReasonCode.DISCONNECT_WITH_WILL_MESSAGE
                                        : Mqtt5DisconnectReasonCode.NORMAL_DISCONNECTION)
                        .send());
            } catch (IOException gone) {
                // It has ended already, or the keep-alive will end it.
            }
        }
    }
}
