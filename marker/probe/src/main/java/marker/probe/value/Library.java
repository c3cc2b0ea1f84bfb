package marker.probe.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import marker.protocol.value.Value;
import org.jspecify.annotations.Nullable;

/** What a language's standard library adds to Java's values. */
public interface Library {
    /** The object as data, or null if it is none of this library's. */
    @Nullable
    Value capture(Object object, Capture capture);

    Object sequence(String kind, List<@Nullable Object> items);

    Object set(List<@Nullable Object> items);

    Object map(List<@Nullable Object> keys, List<@Nullable Object> values);

    Object number(BigInteger number);

    Object number(BigDecimal number);

    /** One of the library's own products, such as a tuple or an option, or null if it has none of that name. */
    @Nullable
    Object product(String name, List<@Nullable Object> fields);
}
