package marker.sandbox;

/** Where a program finds things inside any sandbox that isolates it. */
final class SandboxPaths {
    static final String LIBRARIES = "/opt/marker";
    static final String OUTPUT = "/opt/output";
    static final String SCRATCH = "/tmp";

    private SandboxPaths() {}
}
