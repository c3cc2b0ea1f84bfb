package marker.probe;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.URLStreamHandlerFactory;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers a fixture's URL from memory. Any other fails as a missing file does. */
final class FixtureUrls extends URLStreamHandler implements URLStreamHandlerFactory {
    private final Map<String, byte[]> fixtures;

    FixtureUrls(Map<String, byte[]> fixtures) {
        this.fixtures = fixtures;
    }

    /** A fixture with no URL is a file in the working folder. Earlier code may have changed it. */
    void writePlainFiles() throws IOException {
        for (Map.Entry<String, byte[]> fixture : fixtures.entrySet()) {
            if (!fixture.getKey().contains("://")) {
                WorkingFiles.delete(Path.of(fixture.getKey()));
                WorkingFiles.write(Map.ofEntries(fixture), Path.of(""));
            }
        }
    }

    @Override
    public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
        return protocol.equals("http") || protocol.equals("https") || protocol.equals("ftp") ? this : null;
    }

    @Override
    protected URLConnection openConnection(URL url) {
        return new Connection(url, fixtures.get(url.toExternalForm()));
    }

    @Override
    protected URLConnection openConnection(URL url, Proxy proxy) {
        return openConnection(url);
    }

    /** Comparing or hashing a URL would otherwise look its host up. */
    @Override
    protected @Nullable InetAddress getHostAddress(URL url) {
        return null;
    }

    private static final class Connection extends HttpURLConnection {
        private final byte @Nullable [] content;

        Connection(URL url, byte @Nullable [] content) {
            super(url);
            this.content = content;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            if (content == null) {
                throw new FileNotFoundException(url.toExternalForm());
            }
            return new ByteArrayInputStream(content);
        }

        @Override
        public int getResponseCode() {
            return content == null ? HTTP_NOT_FOUND : HTTP_OK;
        }

        @Override
        public long getContentLengthLong() {
            return content == null ? -1 : content.length;
        }

        @Override
        public void connect() {
            connected = true;
        }

        @Override
        public void disconnect() {
            connected = false;
        }

        @Override
        public boolean usingProxy() {
            return false;
        }
    }
}
