package dev.thrush.lsp;

import com.google.gson.JsonObject;
import dev.thrush.analysis.Snapshot;

/** All that the client has told the server up to one message. Nothing in it changes. */
record ServerState(Snapshot snapshot, Documents documents, JsonObject settings) {}
