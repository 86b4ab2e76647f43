package dev.thrush.lsp.features;

import dev.thrush.lsp.Routes;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;

/** The list of the features that the server offers. */
public final class Features {
  private Features() {}

  public static void register(Routes routes) {}

  public static void advertise(ClientCapabilities client, ServerCapabilities server) {}
}
