package marker.protocol.code;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.MalformedDataException;
import marker.protocol.value.Value;
import marker.protocol.value.ValueCodec;

/**
 * Records of texts, numbers, enums, lists and values, to bytes and back. The reader names the type, so unlike Java
 * serialisation the bytes cannot choose a class.
 */
public final class RecordCodec {
    private static final int MAX_DEPTH = 400;

    private record Shape(Constructor<?> constructor, List<Method> accessors, List<Type> types) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            try {
                return new Shape(
                        type.getConstructor(components.stream()
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)),
                        components.stream().map(RecordComponent::getAccessor).toList(),
                        components.stream().map(RecordComponent::getGenericType).toList());
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " is not public", e);
            }
        }
    };

    private RecordCodec() {}

    public static byte[] encode(Record record) {
        DataWriter out = new DataWriter();
        try {
            write(record, out);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot encode " + record.getClass(), e);
        }
        return out.toBytes();
    }

    public static <T extends Record> T decode(byte[] bytes, Class<T> type) {
        DataReader in = new DataReader(bytes);
        try {
            T record = type.cast(read(in, type, 0));
            in.end();
            return record;
        } catch (ReflectiveOperationException e) {
            throw new MalformedDataException("not a " + type.getSimpleName());
        }
    }

    private static void write(Object object, DataWriter out) throws ReflectiveOperationException {
        if (object instanceof String text) {
            out.text(text);
        } else if (object instanceof Integer || object instanceof Long) {
            out.number(((Number) object).longValue());
        } else if (object instanceof Boolean flag) {
            out.flag(flag);
        } else if (object instanceof byte[] bytes) {
            out.bytes(bytes);
        } else if (object instanceof Enum<?> constant) {
            out.tag(constant.ordinal());
        } else if (object instanceof Value value) {
            ValueCodec.write(value, out);
        } else if (object instanceof List<?> items) {
            out.number(items.size());
            for (Object item : items) {
                write(item, out);
            }
        } else {
            for (Method accessor : SHAPES.get(object.getClass()).accessors()) {
                write(accessor.invoke(object), out);
            }
        }
    }

    private static Object read(DataReader in, Type type, int depth) throws ReflectiveOperationException {
        if (depth > MAX_DEPTH) {
            throw new MalformedDataException("records are nested too deeply");
        }
        if (type instanceof ParameterizedType list) {
            List<Object> items = new ArrayList<>();
            for (int left = in.count(); left > 0; left--) {
                items.add(read(in, list.getActualTypeArguments()[0], depth + 1));
            }
            return items;
        }
        Class<?> plain = (Class<?>) type;
        if (!plain.isRecord()) {
            return readLeaf(in, plain);
        }
        Shape shape = SHAPES.get(plain);
        Object[] components = new Object[shape.types().size()];
        for (int i = 0; i < components.length; i++) {
            components[i] = read(in, shape.types().get(i), depth + 1);
        }
        return shape.constructor().newInstance(components);
    }

    private static Object readLeaf(DataReader in, Class<?> type) {
        if (type == String.class) {
            return in.text();
        } else if (type == int.class || type == Integer.class) {
            return in.integer();
        } else if (type == long.class) {
            return in.number();
        } else if (type == boolean.class) {
            return in.flag();
        } else if (type == byte[].class) {
            return in.bytes();
        }
        return type == Value.class ? ValueCodec.read(in) : in.choice(type.getEnumConstants());
    }
}
