package marker.python;

import marker.engine.language.Notation;
import marker.engine.language.ValueWriter;

/** How reports speak of Python. */
final class PythonNotation implements Notation {
    private static final Words WORDS = new Words("module", "dataclass", "`NotImplementedError`", "`print`", "#");

    @Override
    public Words words() {
        return WORDS;
    }

    @Override
    public ValueWriter writer(int room) {
        return new PythonValueWriter(room);
    }
}
