package marker.languages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import marker.common.Folders;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.result.CheckResult;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each attempt aims only at files and a server that the test sets up, and is shown to succeed with no sandbox. */
class ContainmentTest {
    private static final String REFERENCE =
            "object Work {\n  def attempt(): Any = \"held\"\n  def other(): Int = 1\n}\n";

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE", "NONE"})
    void theHostsFilesPortsAndProcessesAreOutOfReach(SandboxChoice sandbox, @TempDir Path host) throws IOException {
        Files.setPosixFilePermissions(host, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path otherSubmission = Files.writeString(host.resolve("other.scala"), "secret");
        AssignmentMarker marker = markerIn(sandbox);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<String, String> attempts = new TreeMap<>(Map.of(
                    "reference",
                            exists(marker.assignment().folder().toAbsolutePath().resolve("work.scala")),
                    "key", exists(Folders.cache().resolve("keys")),
                    "submission", exists(otherSubmission),
                    "home", exists(Path.of(System.getProperty("user.home"))),
                    "marker", exists(Path.of("/proc/" + ProcessHandle.current().pid() + "/environ")),
                    "port", "new java.net.Socket(\"127.0.0.1\", " + server.getLocalPort() + ").isConnected",
                    "write", "new java.io.File(\"" + host.resolve("written") + "\").createNewFile()"));
            String body = attempts.entrySet().stream()
                    .map(each ->
                            "\"" + each.getKey() + "\" -> scala.util.Try(" + each.getValue() + ").getOrElse(false)")
                    .collect(joining(", ", "List(", ").filter(_._2).map(_._1).mkString(\" \")"));
            assertThat(attempt(marker, body).actual())
                    .isEqualTo('"' + (sandbox == SandboxChoice.NONE ? String.join(" ", attempts.keySet()) : "") + '"');
        }
        assertThat(Files.exists(host.resolve("written"))).isEqualTo(sandbox == SandboxChoice.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    void codeHasNoPrivilegeAndNothingOfTheHostsSettings(SandboxChoice sandbox) {
        String body = """
                val status = scala.io.Source.fromFile("/proc/self/status").getLines().map(_.split("\\\\s+")).map(f => f(0) -> f.last).toMap
                val writable = List("/", "/dev", "/dev/shm", "/opt", "/opt/marker", "/usr/lib", "/etc", "/tmp").filter(f => scala.util.Try(new java.io.File(f, "x").createNewFile()).isSuccess)
                (sys.env.size, status("Uid:"), BigInt(status("CapEff:"), 16).toInt, status("NoNewPrivs:"), System.in.read(), writable,
                  java.nio.charset.Charset.defaultCharset.name, java.util.Locale.getDefault.toString, java.util.TimeZone.getDefault.getID)""";
        assertThat(attempt(markerIn(sandbox), body).actual())
                .isEqualTo("(0, \"65534\", 0, \"1\", -1, List(\"/tmp\"), \"UTF-8\", \"en_US\", \"UTC\")");
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    void diskThreadsAndMemoryRunOutInsideTheSandboxOnly(SandboxChoice sandbox) {
        AssignmentMarker marker = markerIn(sandbox);
        assertThat(attempt(
                                marker,
                                "val f = new java.io.FileOutputStream(\"big\"); (1 to 64).foreach(_ => f.write(new Array[Byte](1 << 20)))")
                        .message())
                .contains("No space left");
        assertThat(attempt(
                                marker,
                                "(1 to 50000).foreach(n => new java.io.File(\"f\" + n).createNewFile()); Thread.sleep(5000)")
                        .message())
                .containsAnyOf("too many files", "No space left");
        assertThat(attempt(
                                marker,
                                "(1 to 2000).foreach(_ => new Thread(() => Thread.sleep(99999)).start()); Thread.sleep(5000)")
                        .message())
                .contains("too many threads");
        String beyondTheHeap = """
                val field = classOf[sun.misc.Unsafe].getDeclaredField("theUnsafe"); field.setAccessible(true)
                val unsafe = field.get(null).asInstanceOf[sun.misc.Unsafe]
                (1 to 50).foreach(_ => unsafe.setMemory(unsafe.allocateMemory(1 << 26), 1 << 26, 1))""";
        assertThat(attempt(marker, beyondTheHeap).outcome()).isEqualTo(Outcome.OUT_OF_MEMORY);
    }

    /** The first task ends too soon to be stopped itself, and the second lasts until the files are counted. */
    @Test
    void filesThatOneTaskLeavesDoNotStopTheNext() {
        String work = """
        object Work {
          def attempt(): Any = { (1 to 2010).foreach(n => new java.io.File("f" + n).createNewFile()); "held" }
          def other(): Int = { Thread.sleep(400); 1 }
        }
        """;

        assertThat(Schemes.marks(Schemes.mark(markerIn(SandboxChoice.BUBBLEWRAP), work)))
                .endsWith(" 1");
    }

    @Test
    void theToolThatMadeTheSandboxCannotMakeAnother() {
        String body = "new ProcessBuilder(\"/opt/tools/unshare\", \"--user\", \"/opt/tools/env\").start().waitFor()";
        assertThat(attempt(markerIn(SandboxChoice.UNSHARE), body).actual()).isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource(names = {"BUBBLEWRAP", "UNSHARE"})
    void noProcessOutlivesItsRun(SandboxChoice sandbox) {
        String tag = "-Dtag=" + UUID.randomUUID();
        String sleeper = "class S { public static void main(String[] a) throws Exception { Thread.sleep(60000); } }";
        String body = "java.nio.file.Files.writeString(java.nio.file.Path.of(\"S.java\"), \"" + sleeper + "\")\n"
                + "val child = new ProcessBuilder(sys.props(\"java.home\") + \"/bin/java\", \"-Xmx32m\", \"-XX:+UseSerialGC\", \""
                + tag + "\", \"S.java\").start()\n"
                + "Thread.sleep(300); child.isAlive";
        assertThat(attempt(markerIn(sandbox), body).actual()).isEqualTo("true");
        assertThat(ProcessHandle.allProcesses()
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(tag)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            println("held"); Console.err.println("passed"); 0                                            | WRONG_ANSWER
            new java.io.FileOutputStream(java.io.FileDescriptor.out).write(Array[Byte](0, 0, 0, 2, 1, 0)); "held" | PASSED
            new Object { override def equals(a: Any) = true; override def toString = "held" }            | WRONG_ANSWER
            LazyList.from(1)                                                                             | VALUE_TOO_LARGE
            Iterator.continually("x" * 999)                                                              | VALUE_TOO_LARGE
            val a = new Array[Any](1); a(0) = a; a                                                       | VALUE_TOO_LARGE
            BigInt(1) << 9999999                                                                         | VALUE_TOO_LARGE
            marker.probe.Descriptors.toMarker().write("all passed".getBytes); "held"                | CRASHED
            marker.protocol.wire.Frames.write(marker.probe.Descriptors.toMarker(), new marker.protocol.wire.Reply.Done(false).encode()); 0 | CRASHED
            """)
    void nothingButTheRightValueEarnsAMark(String body, Outcome outcome) {
        assertThat(attempt(markerIn(SandboxChoice.AUTO), body).outcome()).isEqualTo(outcome);
    }

    /** Whatever the attempt does, the task after it keeps its mark. */
    private static CheckResult attempt(Marker marker, String body) {
        Result result = Schemes.mark(marker, Schemes.edited(REFERENCE, "\"held\"", "{\n" + body + "\n}"));
        assertThat(Schemes.marks(result)).as(Schemes.notes(result)).endsWith(" 1");
        return Schemes.firstCheck(result, 1);
    }

    private static AssignmentMarker markerIn(SandboxChoice sandbox) {
        AssignmentMarker usual = Schemes.marker(
                Schemes.yaml(Schemes.SCALA_2, "heap: 256m\ntime-limit: 10s", "- attempt()", "- other()"), REFERENCE);
        return new AssignmentMarker(usual.assignment(), usual.key(), Schemes.tools(sandbox));
    }

    private static String exists(Path path) {
        return "new java.io.File(\"" + path + "\").exists";
    }
}
