package marker.benchmark.grader;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import marker.probe.Draws;
import marker.probe.value.Capture;
import marker.probe.value.Library;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.Value;
import marker.protocol.value.ValueCodec;

/** The lean grader's test JVM: it runs each case of {@link ScalaGrader}'s plan, and writes down the values. */
public final class CheckRunner {
    private CheckRunner() {}

    /** The arguments are the plan, the compiled submission and the file for the values. With none it is an empty JVM. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        if (arguments.length == 0) {
            return;
        }
        DataReader plan = new DataReader(Files.readAllBytes(Path.of(arguments[0])));
        serveFixtures(plan);
        Library library = Class.forName("marker.probe.support.ScalaLibrary")
                .asSubclass(Library.class)
                .getConstructor()
                .newInstance();
        Constructor<Draws> draws = Draws.class.getDeclaredConstructor(long.class, int.class, int.class, Consumer.class);
        draws.setAccessible(true);
        Consumer<Object> unheard = input -> {};
        DataWriter values = new DataWriter();
        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {Path.of(arguments[1]).toUri().toURL()})) {
            for (int checks = plan.integer(); checks > 0; checks--) {
                Method check = classes.loadClass("Checks").getMethod(plan.text(), Draws.class);
                long seed = plan.number();
                int caseCount = plan.integer();
                for (int cases = plan.integer(); cases > 0; cases--) {
                    Draws inputs = draws.newInstance(seed, plan.integer(), caseCount, unheard);
                    ValueCodec.write(answer(check, inputs, library), values);
                }
            }
        }
        Files.write(Path.of(arguments[2]), values.toBytes());
    }

    private static Value answer(Method check, Draws inputs, Library library) throws IllegalAccessException {
        try {
            return new Capture(library).of(check.invoke(null, inputs));
        } catch (InvocationTargetException thrown) {
            return new Value.Opaque("an exception");
        }
    }

    private static void serveFixtures(DataReader plan) {
        Map<String, byte[]> fixtures = new HashMap<>();
        for (int left = plan.integer(); left > 0; left--) {
            fixtures.put(plan.text(), plan.bytes());
        }
        URLStreamHandler handler = new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL address) throws FileNotFoundException {
                byte[] content = fixtures.get(address.toExternalForm());
                if (content == null) {
                    throw new FileNotFoundException(address.toExternalForm());
                }
                return new URLConnection(address) {
                    @Override
                    public void connect() {
                        connected = true;
                    }

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(content);
                    }
                };
            }
        };
        URL.setURLStreamHandlerFactory(protocol -> protocol.startsWith("http") ? handler : null);
    }
}
