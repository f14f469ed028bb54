package weir.internal.cli.progress;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.core.settings.BadInputException;

/** Serves a study's telemetry to this machine alone. */
public final class TelemetryServer implements AutoCloseable {
    private final HttpServer server;

    /** @param port 0 for any free one */
    public TelemetryServer(Telemetry telemetry, int port) {
        if (port < 0 || port > 65535) {
            throw new BadInputException("--telemetry-port is " + port + "; it must be from 0 to 65535");
        }
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new BadInputException(
                    "--telemetry-port is " + port + ", which cannot be opened: " + e.getMessage(), e);
        }
        server.createContext("/", exchange -> reply(exchange, telemetry.text()));
        server.start();
    }

    public String url() {
        return "http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort() + "/metrics";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void reply(HttpExchange exchange, String text) throws IOException {
        try (exchange) {
            byte[] body = text.getBytes(StandardCharsets.UTF_8);
            boolean wanted = !exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, wanted ? body.length : -1);
            if (wanted) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
