package marker.languages.testing;

import marker.engine.language.Language;
import marker.engine.testing.Schemes;
import marker.jvm.toolchain.JvmToolchain;
import marker.jvm.toolchain.ToolchainFolder;

/** Where the tests' toolchains lie. */
public final class Toolchains {
    private Toolchains() {}

    public static ToolchainFolder folderOf(Language language) {
        return ((JvmToolchain) Schemes.tools().compilers(language).toolchain()).folder();
    }
}
