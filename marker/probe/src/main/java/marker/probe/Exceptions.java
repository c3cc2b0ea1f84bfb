package marker.probe;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Reply;

/** Describes an exception that may be a check's answer. */
final class Exceptions {
    private static final int MAX_CAUSES = 16;

    private Exceptions() {}

    /** A fault in its place if the code did not choose to throw it, or only passed on such a fault as its cause. */
    static Reply replyTo(Throwable caught) {
        Throwable thrown =
                caught instanceof InvocationTargetException && caught.getCause() != null ? caught.getCause() : caught;
        Throwable cause = thrown;
        for (int i = 0; cause != null && i < MAX_CAUSES; i++) {
            Fault fault = Faults.of(cause);
            if (fault.kind() != Fault.Kind.EXCEPTION
                    || cause instanceof LinkageError
                    || cause instanceof VirtualMachineError) {
                return new Reply.Failed(fault, false);
            }
            cause = cause.getCause();
        }
        List<String> names = new ArrayList<>();
        for (Class<?> type : supertypesOf(thrown.getClass())) {
            names.add(nameOf(type));
        }
        return new Reply.Threw(Faults.of(thrown), names);
    }

    /** The class itself first. Interfaces are among them, since a Scala trait can be an exception. */
    static List<Class<?>> supertypesOf(Class<?> type) {
        List<Class<?>> all = new ArrayList<>(List.of(type));
        for (int i = 0; i < all.size(); i++) {
            List<Class<?>> parents = new ArrayList<>(List.of(all.get(i).getInterfaces()));
            if (all.get(i).getSuperclass() != null) {
                parents.add(0, all.get(i).getSuperclass());
            }
            parents.removeAll(all);
            all.addAll(parents);
        }
        return all;
    }

    /** A local class has a number in its name, and a Scala object's ends in a dollar sign. */
    private static String nameOf(Class<?> type) {
        String name = type.getName().replaceFirst("(\\$\\d*)+$", "").replace('$', '.');
        return type.getClassLoader() instanceof SubmittedClasses
                ? name.substring(name.lastIndexOf('.') + 1).replaceFirst("^\\d+", "")
                : name;
    }
}
