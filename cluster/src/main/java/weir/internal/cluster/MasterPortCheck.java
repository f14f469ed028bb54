package weir.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import weir.internal.core.settings.BadInputException;

/** Tries a standalone master's port. Spark itself takes a minute to give up, and then does not say why. */
final class MasterPortCheck {
    private static final String SCHEME = "spark://";
    private static final int CONNECT_MILLIS = 10_000;

    private MasterPortCheck() {}

    /** @param url as {@code --master} takes it; of several standalone masters one must answer, and other kinds pass */
    static void check(String url) {
        if (!url.startsWith(SCHEME)) {
            return;
        }
        List<String> reasons = new ArrayList<>();
        for (String master : url.substring(SCHEME.length()).split(",", -1)) {
            try (Socket socket = new Socket()) {
                URI address = URI.create(SCHEME + master);
                socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
                return;
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--master " + url + ": it must be spark://HOST:PORT", e);
            } catch (IOException e) {
                reasons.add(e instanceof UnknownHostException ? "no such host" : String.valueOf(e.getMessage()));
            }
        }
        throw new BadInputException("cannot reach the Spark master at " + url + " (" + String.join("; ", reasons)
                + "); check --master, and that the master is running");
    }
}
