package dev.thrush.lsp;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The requests that read the workspace, by method. Each runs on a worker thread. */
public final class Routes {
  private final Map<String, Route<?>> routes = new HashMap<>();

  /** Answers one kind of request with an LSP4J value, or with nothing. */
  public interface Handler<P> {
    @Nullable Object answer(Request request, P parameters);
  }

  record Route<P>(Class<P> parameters, Handler<P> handler) {}

  public <P> void add(String method, Class<P> parameters, Handler<P> handler) {
    routes.put(method, new Route<>(parameters, handler));
  }

  @Nullable Route<?> find(String method) {
    return routes.get(method);
  }
}
