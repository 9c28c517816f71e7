package dev.pixelwire.mqtt.internal;

import dev.pixelwire.graphics.Light;
import dev.pixelwire.mqtt.internal.Report.Reason;
import dev.pixelwire.server.internal.json.Body;
import java.util.Map;

/** Obeys a command whole, or counts it as refused. The zones are by their slugs. */
record Commands(Light light, Map<String, Zone> zones, Report report) {
    void take(String slug, byte[] payload, boolean retained) {
        Zone zone = zones.get(slug);
        if (retained) {
            report.refused(
                    Reason.RETAINED,
                    "The broker had kept it for '" + slug + "', so it is an old one. Publish commands without retain.");
        } else if (zone == null) {
            report.refused(
                    Reason.UNKNOWN_ZONE,
                    "There is no zone '" + slug + "'. There are: " + String.join(", ", zones.keySet()) + ".");
        } else if (payload.length > Body.MAX_BYTES) {
            report.refused(
                    Reason.OVERSIZED, "It has " + payload.length + " bytes. Send " + Body.MAX_BYTES + " at most.");
        } else {
            try {
                LightJson.Command command = LightJson.command(zone, payload);
                light.zone(zone.name()).change(command.change(), command.fade());
                report.obeyed();
            } catch (IllegalArgumentException wrong) {
                report.refused(Reason.MALFORMED, String.valueOf(wrong.getMessage()));
            }
        }
    }
}
