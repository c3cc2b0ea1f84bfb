package marker.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.jvm.toolchain.Libraries;
import marker.jvm.toolchain.ToolchainContents;
import marker.probe.JdkRehearsal;
import marker.probe.value.JdkLibrary;

/** Only the probe, which runs the scheme's commands. They can use the libraries, such as an assembler. */
record ProgramContents(Libraries libraries) implements ToolchainContents {
    @Override
    public String title() {
        return "a program";
    }

    @Override
    public String folderName() {
        return "program";
    }

    @Override
    public Map<String, byte[]> ownFiles() {
        return Map.of();
    }

    @Override
    public Optional<CompilerStart> compiler() {
        return Optional.empty();
    }

    @Override
    public List<String> probeArguments() {
        return List.of(JdkLibrary.class.getName());
    }

    @Override
    public String probeRehearsal() {
        return JdkRehearsal.class.getName();
    }
}
