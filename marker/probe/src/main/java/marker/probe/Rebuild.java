package marker.probe;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import marker.probe.value.Library;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Turns a value back into objects. The course's own types are looked up by name among the submitted classes. */
final class Rebuild {
    private final Library library;
    private final SubmittedClasses classes;

    Rebuild(Library library, SubmittedClasses classes) {
        this.library = library;
        this.classes = classes;
    }

    @Nullable
    Object of(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Whole whole) {
            return whole(whole);
        } else if (value instanceof Value.Real real) {
            return real.single() ? (Object) (float) real.value() : (Object) real.value();
        } else if (value instanceof Value.Decimal decimal) {
            return library.number(decimal.value());
        } else if (value instanceof Value.Bool bool) {
            return bool.value();
        } else if (value instanceof Value.Char character) {
            return character.value();
        } else if (value instanceof Value.Sequence sequence) {
            return library.sequence(sequence.kind(), all(sequence.items()));
        } else if (value instanceof Value.SetOf set) {
            return library.set(all(set.items()));
        } else if (value instanceof Value.MapOf map) {
            return map(map);
        } else if (value instanceof Value.Product product) {
            return product.name().equals("null") ? null : product(product.name(), all(product.fields()));
        }
        throw new IllegalArgumentException("Not data: " + ((Value.Opaque) value).type());
    }

    private List<@Nullable Object> all(List<Value> values) {
        List<@Nullable Object> objects = new ArrayList<>(values.size());
        for (Value value : values) {
            objects.add(of(value));
        }
        return objects;
    }

    private Object whole(Value.Whole whole) {
        BigInteger number = whole.value();
        return switch (whole.kind()) {
            case BYTE -> (Object) number.byteValueExact();
            case SHORT -> (Object) number.shortValueExact();
            case INT -> (Object) number.intValueExact();
            case LONG -> (Object) number.longValueExact();
            case BIG -> library.number(number);
        };
    }

    private Object map(Value.MapOf map) {
        List<@Nullable Object> keys = new ArrayList<>();
        List<@Nullable Object> values = new ArrayList<>();
        for (Value.Entry entry : map.entries()) {
            keys.add(of(entry.key()));
            values.add(of(entry.value()));
        }
        return library.map(keys, values);
    }

    private Object product(String name, List<@Nullable Object> fields) {
        Object product = library.product(name, fields);
        try {
            for (Iterator<String> names = classes.names().iterator(); product == null && names.hasNext(); ) {
                product = productFrom(names.next(), name, fields);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot make a " + name, e);
        }
        if (product == null) {
            throw new IllegalArgumentException("There is no " + name + " with " + fields.size() + " fields");
        }
        return product;
    }

    private @Nullable Object productFrom(String className, String name, List<@Nullable Object> fields)
            throws ReflectiveOperationException {
        Class<?> type = classes.loadClass(className);
        if (type.isRecord() || type.isEnum()) {
            return JavaProducts.make(type, name, fields);
        }
        String path = "$" + className.replace('.', '$');
        for (Constructor<?> constructor : type.getConstructors()) {
            if (path.endsWith("$" + name) && constructor.getParameterCount() == fields.size()) {
                return constructor.newInstance(fields.toArray());
            }
        }
        for (Field field : type.getFields()) {
            boolean singleton =
                    field.getName().equals("MODULE$") && path.endsWith("$" + name + "$") && !hasApply(className);
            boolean enumCase = field.getName().equals(name) && Modifier.isStatic(field.getModifiers());
            if (fields.isEmpty() && (singleton || enumCase)) {
                return field.get(null);
            }
        }
        return null;
    }

    /** Tells the companion of a case class without fields from a case object. */
    private boolean hasApply(String className) throws ClassNotFoundException {
        return Stream.of(classes.loadClass(className).getMethods())
                .anyMatch(method -> method.getName().equals("apply") && method.getParameterCount() == 0);
    }
}
