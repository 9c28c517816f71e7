package dev.pixelwire.server.internal.web;

import dev.pixelwire.server.internal.json.Json;

/** The body of a response, which is never empty. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Reply(String type, byte[] body) {
    static Reply json(byte[] body) {
        return new Reply("application/json", body);
    }

    static Reply error(String message) {
        return json(Json.object(json -> json.writeStringField("error", message)));
    }
}
