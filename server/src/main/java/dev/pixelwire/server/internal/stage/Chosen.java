package dev.pixelwire.server.internal.stage;

import dev.pixelwire.graphics.Look;
import java.util.Map;

/** What has been chosen for the light. The zones that are idle are left out. */
public record Chosen(boolean givesWay, Map<String, Look> zones) {}
