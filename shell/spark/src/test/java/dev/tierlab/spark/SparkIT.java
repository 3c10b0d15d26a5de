package dev.tierlab.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One script, with every kind of plugin and of experiment, gives the same tables and provenance on this machine's
 * threads and on executors on loopback. It is one script because starting Spark is most of the cost.
 */
class SparkIT {
    private static final Path ROOT = Path.of(System.getProperty("tierlab.root"));
    private static final Path MODULE = ROOT.resolve("shell/spark/target/spark");
    private static final String TWO_EXECUTORS = "local-cluster[2,2,1024]";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final String QUICK_EXECUTORS = "-Dspark.executor.extraJavaOptions=" + QUICK_START;

    @TempDir
    static Path folder;

    private static Ran local;

    private record Ran(int code, String out, String err) {}

    @BeforeAll
    static void runLocally() throws Exception {
        for (String name : List.of(
                "study.groovy", "features.groovy", "parts.groovy", "mine.device", "operations.csv", "Newest.java")) {
            Files.copy(SparkIT.class.getResourceAsStream(name), folder.resolve(name));
        }
        Files.write(folder.resolve("study.groovy"), Files.readAllBytes(folder.resolve("features.groovy")), APPEND);
        for (String name : List.of("feed.csv.zst", "notes.csv.zst", "compiler.mem.zst", "messenger.strace.zst")) {
            Files.copy(ROOT.resolve("traces").resolve(name), folder.resolve(name));
        }
        buildPluginJar();
        local = tierlab("run", "study.groovy", "*.csv.zst");
        assertThat(local.out().lines().takeWhile(line -> !line.startsWith("Operating systems")))
                .as(local.err())
                .filteredOn(line -> line.contains(".csv.zst"))
                .hasSize(2 * 2 * 4);
        assertThat(local.out()).as(local.err()).contains("up_to_us", "io_time_bound_us", "not today", "\nresumed\n");
        assertThat(local.err()).contains("kept 4 of 6 cells");
    }

    @Test
    void theTableIsTheSameOnExecutorsEvenIfOneIsKilledMidway() throws Exception {
        Path fuse = Files.createFile(folder.resolve("fuse"));

        Ran ran = tierlab("run", "--spark", TWO_EXECUTORS, "study.groovy", "*.csv.zst", fuse.toString());

        assertThat(ran.out()).as(ran.err()).isEqualTo(local.out());
        assertThat(fuse).as("an executor blew the fuse and died").doesNotExist();
        // The driver reads a trace again for a bound or for advice, and says so.
        assertThat(ran.err()
                        .lines()
                        .filter(line -> !line.contains(" is static, "))
                        .distinct())
                .containsExactlyElementsOf(local.err().lines().distinct().toList());
        assertThat(ran.err()).containsOnlyOnce("Third.period is static");
        assertThat(ran.code()).isEqualTo(local.code());
    }

    @Test
    void theTableIsTheSameThroughSparkSubmitWithTracesFromHadoop() throws Exception {
        Ran ran = run(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                QUICK_START,
                QUICK_EXECUTORS,
                "-cp",
                MODULE.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                TWO_EXECUTORS,
                MODULE.resolve("tierlab-spark.jar").toString(),
                "run",
                "study.groovy",
                "file:" + folder + "/*.csv.zst");

        // The built-in devices are then on the class path, and are no plugin.
        String devices = ", plugin tierlab-devices:\\[[^]]*]";
        assertThat(ran.out().replaceAll(devices, ""))
                .as(ran.err())
                .isEqualTo(local.out().replaceAll(devices, ""));
        assertThat(ran.err()).contains("Running Spark version", "kept 4 of 6 cells");
    }

    @Test
    void badInputOnAnExecutorIsStillBadInput() throws Exception {
        Files.writeString(folder.resolve("bad.txt"), "1\n2\nthree\n");

        Ran ran = tierlab("sim", "--spark", "local[1]", "--trace", "bad.txt", "--policy", "lru", "--dram", "1p");

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("bad.txt:3: ").doesNotContain("\tat ");
    }

    private static void buildPluginJar() throws IOException {
        String classPath = MODULE.resolve("tierlab-spark.jar").toString();
        String source = folder.resolve("Newest.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", classPath, source))
                .isZero();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Plugin-Id", "newest");
        manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("newest.jar")), manifest)) {
            jar.putNextEntry(new JarEntry("Newest.class"));
            Files.copy(folder.resolve("Newest.class"), jar);
            jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
            jar.write("Newest\n".getBytes(UTF_8));
        }
        Files.delete(folder.resolve("Newest.class"));
    }

    private static Ran tierlab(String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("shell/tierlab").toString()));
        command.addAll(List.of(arguments));
        return run(command.toArray(String[]::new));
    }

    private static Ran run(String... command) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_OPTS", QUICK_START + " " + QUICK_EXECUTORS);
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
        builder.environment().put("SPARK_HOME", MODULE.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ends").isTrue();
            return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
