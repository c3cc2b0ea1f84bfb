package marker.engine.key;

import java.util.List;

/** All that marking needs from the reference, part by part. Kits store it, so its layout is a versioned format. */
public record AnswerKey(List<PartKey> parts) {}
