package marker.probe.value;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** Records, enums, optionals and streams as data. Each product is named by the code that makes it. */
public final class JdkLibrary implements Library {
    private static final List<Class<?>> PRIMITIVES = List.of(
            int.class, long.class, double.class, boolean.class, char.class, byte.class, short.class, float.class);

    @Override
    public @Nullable Value capture(Object object, Capture capture) {
        if (object.getClass().isArray()) {
            return new Value.Sequence(
                    object.getClass().getTypeName(),
                    capture.all(IntStream.range(0, Array.getLength(object))
                            .mapToObj(i -> Array.get(object, i))
                            .iterator()));
        } else if (object instanceof Collection<?> || object instanceof Map<?, ?> || object instanceof Path) {
            return null;
        } else if (object instanceof Enum<?> constant) {
            return capture.product(
                    constant.getDeclaringClass().getSimpleName() + "." + constant.name(),
                    false,
                    Collections.emptyIterator());
        } else if (object instanceof Record) {
            return capture.product(
                    "new " + object.getClass().getSimpleName(),
                    true,
                    componentsOf(object).iterator());
        } else if (object instanceof CharSequence text) {
            return capture.of(text.toString());
        } else if (object instanceof Map.Entry<?, ?> entry) {
            return capture.product(
                    "Map.entry",
                    true,
                    Arrays.asList(entry.getKey(), entry.getValue()).iterator());
        }
        Iterator<?> present = contentOf(object);
        if (present != null) {
            return capture.product(present.hasNext() ? "Optional.of" : "Optional.empty", true, present);
        }
        Iterator<?> items = itemsOf(object);
        return items == null ? null : new Value.Sequence("List", capture.all(items));
    }

    @Override
    public Object sequence(String kind, List<@Nullable Object> items) {
        if (!kind.endsWith("[]")) {
            return new ArrayList<>(items);
        }
        Object array = Array.newInstance(typeNamed(kind).getComponentType(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    @Override
    public Object set(List<@Nullable Object> items) {
        return new LinkedHashSet<>(items);
    }

    @Override
    public Object map(List<@Nullable Object> keys, List<@Nullable Object> values) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return map;
    }

    @Override
    public Object number(BigInteger number) {
        return number;
    }

    @Override
    public Object number(BigDecimal number) {
        return number;
    }

    @Override
    public @Nullable Object product(String name, List<@Nullable Object> fields) {
        return switch (name) {
            case "Optional.of" -> Optional.ofNullable(fields.get(0));
            case "Optional.empty" -> Optional.empty();
            case "Map.entry" -> new java.util.AbstractMap.SimpleEntry<>(fields.get(0), fields.get(1));
            default -> null;
        };
    }

    private static @Nullable Iterator<?> contentOf(Object object) {
        if (object instanceof Optional<?> optional) {
            return optional.stream().iterator();
        } else if (object instanceof OptionalInt optional) {
            return optional.stream().iterator();
        } else if (object instanceof OptionalLong optional) {
            return optional.stream().iterator();
        }
        return object instanceof OptionalDouble optional ? optional.stream().iterator() : null;
    }

    private static @Nullable Iterator<?> itemsOf(Object object) {
        if (object instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (object instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        }
        return object instanceof Iterator<?> iterator ? iterator : null;
    }

    private static List<@Nullable Object> componentsOf(Object record) {
        List<@Nullable Object> components = new ArrayList<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Field field = record.getClass().getDeclaredField(component.getName());
                field.setAccessible(true);
                components.add(field.get(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "Cannot read a " + record.getClass().getSimpleName(), e);
        }
        return components;
    }

    private static Class<?> typeNamed(String name) {
        if (name.endsWith("[]")) {
            return typeNamed(name.substring(0, name.length() - 2)).arrayType();
        }
        for (Class<?> primitive : PRIMITIVES) {
            if (primitive.getName().equals(name)) {
                return primitive;
            }
        }
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("There is no class " + name, e);
        }
    }
}
