package marker.probe;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;

/** A sandboxed JVM talks to the marker on descriptors 3 and 4, where nothing printed can land. */
public final class Descriptors {
    /** What the JVM needs for that. */
    public static final String JVM_OPTION = "--add-opens=java.base/java.io=ALL-UNNAMED";

    private Descriptors() {}

    public static InputStream fromMarker() throws ReflectiveOperationException {
        return new BufferedInputStream(new FileInputStream(descriptor(3)));
    }

    public static OutputStream toMarker() throws ReflectiveOperationException {
        return new FileOutputStream(descriptor(4));
    }

    private static FileDescriptor descriptor(int number) throws ReflectiveOperationException {
        Constructor<FileDescriptor> constructor = FileDescriptor.class.getDeclaredConstructor(int.class);
        constructor.setAccessible(true);
        return constructor.newInstance(number);
    }
}
