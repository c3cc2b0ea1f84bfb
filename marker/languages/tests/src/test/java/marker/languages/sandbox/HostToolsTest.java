package marker.languages.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.languages.sandbox.Shells.AMPLE;
import static marker.languages.sandbox.Shells.run;
import static marker.languages.sandbox.Shells.shellIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import marker.engine.testing.Schemes;
import marker.jvm.toolchain.JvmRuntime;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.Sandbox;
import marker.sandbox.SandboxChoice;
import marker.sandbox.SandboxedProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class HostToolsTest {
    private static final String BUSY = "i=0; while [ $i -lt 20000 ]; do i=$((i + 1)); done";

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    public void toolsRunWhatTheyBuildAndSeeNothingPrivate(SandboxChoice choice) {
        try (SandboxedProcess jvm = shellIn(Schemes.tools(choice).sandbox())) {
            assertThat(run(jvm, "cp /bin/sh built && ./built -c 'echo $LANG $PWD' | awk '{print $2, $1}' /dev/stdin"))
                    .isEqualTo("/tmp C.UTF-8\nexit 0");
            assertThat(run(jvm, "java -Xmx32m -Xshare:auto -version")).endsWith("exit 0");
            assertThat(run(
                            jvm,
                            "for f in /home /root /var/[!c]* /var/cache/[!f]* /etc/passwd /etc/apt /usr/src/*;"
                                    + " do [ -e $f ] && echo $f; done;"
                                    + " for f in / /usr /usr/bin /etc /dev; do [ -w $f ] && echo $f; done; true"))
                    .isEqualTo("exit 0");
            assertThat(run(jvm, "head -c 100M /dev/zero >big")).endsWith("exit 0");
            assertThat(run(jvm, "head -c 40M /dev/zero >bigger")).contains("No space left");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    void aHiddenFolderIsEmptyByEachOfItsNames(SandboxChoice choice) {
        assumeTrue(Files.isDirectory(Path.of("/usr/lib/apt")) && Files.isSymbolicLink(Path.of("/lib")));
        Schemes.tools(choice);
        String listing = "ls -d /usr/lib/apt/methods /lib/apt/methods 2>/dev/null | wc -l";
        try (Sandbox sandbox = Sandbox.open(choice, new JvmRuntime(), step -> {})) {
            assertThat(run(shellIn(sandbox), listing)).isEqualTo("2\nexit 0");
            sandbox.hide(Path.of("/lib/apt"));
            sandbox.hide(Path.of("/usr/bin"));
            assertThat(run(shellIn(sandbox), listing)).isEqualTo("0\nexit 0");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE", "NONE"})
    public void childrenThatHaveEndedSpendTheBudget(SandboxChoice choice) {
        try (SandboxedProcess jvm = shellIn(Schemes.tools(choice).sandbox())) {
            jvm.send(("while :; do sh -c '" + BUSY + "'; done").getBytes(UTF_8));
            assertThat(jvm.next(new Budget(Duration.ofMillis(500)))).isEqualTo(new Event.OutOfTime());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO")
    public void childrenShareTheMemoryAndNoneCanTakeMoreAlone(SandboxChoice choice) {
        String hold = "(head -c 200M /dev/zero; sleep 50) | tail -c 200M >/dev/null";
        try (SandboxedProcess jvm = shellIn(Schemes.tools(choice).sandbox())) {
            assertThat(run(jvm, "dd if=/dev/zero of=/dev/null bs=600M count=1")).contains("memory exhausted");
            jvm.send(String.join(" & ", hold, hold, hold).getBytes(UTF_8));
            assertThat(jvm.next(new Budget(AMPLE))).isEqualTo(new Event.Overused(Event.Resource.MEMORY));
        }
    }
}
