package dev.pixelwire.server.internal.status;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.Light;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.SlotRange;
import dev.pixelwire.net.Source;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.server.internal.NetworkInput;
import dev.pixelwire.server.internal.json.Json;
import dev.pixelwire.server.internal.json.LookJson;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Feed;
import dev.pixelwire.server.internal.stage.Lighting;
import dev.pixelwire.server.internal.stage.Outputs;
import dev.pixelwire.server.internal.stage.Scene;
import dev.pixelwire.server.internal.stage.Stage;
import java.io.IOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The server's state as JSON. It reads only what the parts have published, and so never waits for the wire. */
public final class Status {
    /**
     * What is settled at the start.
     *
     * @param slots for each output, those of each protocol that reach it
     */
    public record Setup(
            String name,
            InetAddress address,
            Map<Protocol, Integer> ports,
            int channels,
            List<Map<Protocol, SlotRange>> slots) {}

    private final Setup setup;
    private final Desk desk;
    private final Lighting lighting;
    private final Stage stage;
    private final Leds leds;
    private final Outputs outputs;
    private final NetworkInput input;
    private final Journal journal;
    private final LongSupplier clock;
    private final long startNanos;
    private final Map<String, Integer> whites = new HashMap<>();
    private final Rates rates = new Rates();
    private volatile Json.@Nullable Fields mqtt;

    public Status(
            Setup setup,
            Desk desk,
            Lighting lighting,
            Stage stage,
            Leds leds,
            NetworkInput input,
            Journal journal,
            LongSupplier clock) {
        this.setup = setup;
        this.desk = desk;
        this.lighting = lighting;
        this.stage = stage;
        this.leds = leds;
        this.input = input;
        this.journal = journal;
        this.clock = clock;
        outputs = leds.outputs();
        lighting.areas().forEach(area -> whites.put(area.name(), countWhites(area)));
        startNanos = clock.getAsLong();
        measureRates();
    }

    /** To be called about once a second. */
    public void measureRates() {
        Map<Object, Long> counts = new HashMap<>();
        counts.put(stage, stage.framesShown());
        outputs.all().forEach(output -> counts.put(output, output.strip().framesSent()));
        input.senders()
                .forEach(sender -> counts.put(sender.feed(), sender.source().frames()));
        rates.read(counts, clock.getAsLong());
    }

    public String name() {
        return setup.name();
    }

    public int whites(String zone) {
        return whites.getOrDefault(zone, 0);
    }

    public double milliamps() {
        return outputs.all().stream().mapToDouble(Outputs.Output::milliamps).sum();
    }

    public void setMqtt(Json.@Nullable Fields report) {
        mqtt = report;
    }

    public byte[] json() {
        Desk.State state = desk.state();
        return Json.object(json -> {
            writeSetup(json);
            writeHolder(json, state);
            writeTotals(json, state);
            writeMqtt(json);
            Json.objects(json, "outputs", outputs.all(), output -> writeOutput(json, output));
            Json.objects(json, "sources", input.senders(), sender -> writeSource(json, sender));
            Json.objects(json, "ignored", input.allIgnored(), ignored -> {
                json.writeStringField("reason", ignored.reason());
                json.writeStringField("cure", ignored.cure());
                json.writeNumberField("count", ignored.count());
            });
            Json.objects(json, "log", journal.recent(), entry -> {
                json.writeStringField("time", entry.time().toString());
                json.writeStringField("text", entry.text());
            });
        });
    }

    private void writeSetup(JsonGenerator json) throws IOException {
        json.writeStringField("name", setup.name());
        json.writeNumberField("uptimeSeconds", TimeUnit.NANOSECONDS.toSeconds(clock.getAsLong() - startNanos));
        json.writeNumberField("width", leds.width());
        json.writeNumberField("height", leds.height());
        json.writeNumberField("channels", setup.channels());
        json.writeBooleanField("simulated", leds.isSimulated());
        Json.objects(json, "listening", setup.ports().entrySet(), port -> {
            json.writeStringField("protocol", port.getKey().toString());
            json.writeStringField("address", setup.address().getHostAddress());
            json.writeNumberField("port", port.getValue());
        });
    }

    private void writeMqtt(JsonGenerator json) throws IOException {
        Json.Fields report = mqtt;
        if (report == null) {
            json.writeNullField("mqtt");
        } else {
            json.writeObjectFieldStart("mqtt");
            report.write(json);
            json.writeEndObject();
        }
    }

    private void writeHolder(JsonGenerator json, Desk.State state) throws IOException {
        boolean isIdle = state.holder() == Scene.IDLE_LIGHT;
        json.writeStringField("holder", state.holder() instanceof Feed ? "source" : isIdle ? "idle" : "page");
        json.writeStringField("idle", lighting.idle().name());
        json.writeObjectFieldStart("light");
        writeLight(json);
        json.writeEndObject();
        Scene scene = lighting.scene();
        if (scene == Scene.IDLE_LIGHT) {
            json.writeNullField("page");
            return;
        }
        boolean isEffect = lighting.light().state().look().effect().isPresent();
        json.writeObjectFieldStart("page");
        json.writeStringField("kind", scene.isTest() ? "test" : isEffect ? "effect" : "colour");
        json.writeStringField("name", scene.isTest() ? "test pattern" : lighting.name());
        json.writeBooleanField("givesWay", scene.givesWay());
        json.writeEndObject();
    }

    public byte[] lightJson() {
        return Json.object(this::writeLight);
    }

    private void writeLight(JsonGenerator json) throws IOException {
        Light.State state = lighting.light().state();
        Json.objects(json, "zones", lighting.areas(), area -> {
            json.writeStringField("name", area.name());
            LookJson.write(json, state.look(area.name()));
            json.writeNumberField("width", area.width());
            json.writeNumberField("height", area.height());
            json.writeNumberField("whites", whites(area.name()));
        });
        json.writeBooleanField("givesWay", lighting.scene().givesWay());
        Json.strings(json, "faults", state.faults());
    }

    /** Returns the most white LEDs that any pixel of a zone has. */
    private int countWhites(Zones.Area area) {
        return IntStream.of(area.places())
                .filter(place -> place >= 0)
                .map(outputs::outputOf)
                .distinct()
                .map(output -> outputs.all().get(output).plan().channelOrder().size() - 3)
                .max()
                .orElse(0);
    }

    private void writeTotals(JsonGenerator json, Desk.State state) throws IOException {
        json.writeNumberField("brightness", outputs.brightness());
        Json.figure(json, "milliamps", milliamps());
        Json.figure(json, "maxMilliamps", outputs.maxMilliamps());
        Json.figure(json, "framesPerSecond", rates.of(stage));
        json.writeNumberField("framesReceived", state.received());
        json.writeNumberField("framesReplaced", state.replaced());
        json.writeNumberField("framesShown", stage.framesShown());
        json.writeStringField("failure", stage.failure().orElse(null));
    }

    private void writeOutput(JsonGenerator json, Outputs.Output output) throws IOException {
        Optional<DeviceException> fault = output.strip().fault();
        json.writeStringField("description", output.plan().port().toString());
        json.writeStringField("chip", output.plan().chip().partNumber());
        json.writeNumberField("length", output.strip().length());
        json.writeStringField("state", fault.isPresent() ? "retrying" : "ok");
        json.writeStringField("problem", fault.map(DeviceException::problem).orElse(null));
        json.writeStringField("cure", fault.map(DeviceException::cure).orElse(null));
        json.writeNumberField("framesSent", output.strip().framesSent());
        Json.figure(json, "framesPerSecond", rates.of(output));
        Json.figure(json, "maxFramesPerSecond", output.plan().maxFrameRate());
        Json.figure(json, "milliamps", output.milliamps());
        json.writeNumberField("limitedTo", Math.round(output.limitScale() * 1000) / 1000.0);
        Json.strings(json, "warnings", output.plan().warnings());
        Json.objects(
                json, "slots", setup.slots().get(outputs.all().indexOf(output)).entrySet(), slots -> {
                    json.writeStringField("protocol", slots.getKey().toString());
                    json.writeNumberField("firstUniverse", slots.getValue().firstUniverse());
                    json.writeNumberField("firstSlot", slots.getValue().firstSlot());
                    json.writeNumberField("lastUniverse", slots.getValue().lastUniverse());
                    json.writeNumberField("lastSlot", slots.getValue().lastSlot());
                });
    }

    private void writeSource(JsonGenerator json, NetworkInput.Sender sender) throws IOException {
        Source source = sender.source();
        json.writeStringField("protocol", source.protocol().toString());
        json.writeStringField("address", source.address().getHostAddress());
        json.writeStringField("name", source.name());
        json.writeNumberField("priority", source.priority());
        json.writeNumberField("frames", source.frames());
        Json.figure(json, "framesPerSecond", rates.of(sender.feed()));
        json.writeBooleanField("holds", sender.feed().isShowing());
    }
}
