package dev.tierlab.dsl.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.dsl.internal.compile.ScriptCompiler.Bytecode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCacheTest {
    private Path folder;
    private Path jar;
    private ScriptCache cache;
    private int compilations;

    @BeforeEach
    void open(@TempDir Path home) throws IOException {
        folder = home.resolve("cache/scripts");
        jar = Files.writeString(home.resolve("a.jar"), "classes");
        cache = new ScriptCache(folder, List.of(jar));
    }

    @Test
    void aLaterRunGetsTheVeryBytecodeThatWasCompiled() {
        ClassLoader parent = getClass().getClassLoader();
        for (String source : List.of("class A {}; [1].each { println new A() }", "class OnlyA {}")) {
            Bytecode first = cache.get(source, text -> new ScriptCompiler().bytecodeOf(text, parent));

            assertThat(new ScriptCache(folder, List.of(jar)).get(source, this::compile))
                    .usingRecursiveComparison()
                    .isEqualTo(first);
        }
        assertThat(compilations).isZero();
    }

    @Test
    void scriptsThatShareAFileNeverGetEachOthersCode() throws IOException {
        for (int number = 0; number < 2 * ScriptCache.FILES; number++) {
            assertGetsItsOwn("println " + number);
        }

        assertThat(files()).hasSizeBetween(2, ScriptCache.FILES);
    }

    @Test
    void anotherBuildOrGroovyPropertyCompilesAgain() throws IOException {
        assertGetsItsOwn("x");
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        assertGetsItsOwn("x");
        System.setProperty("groovy.unheard.of", "true");
        try {
            assertGetsItsOwn("x");
        } finally {
            System.clearProperty("groovy.unheard.of");
        }

        assertThat(compilations).isEqualTo(3);
    }

    @Test
    void aFileThatIsCutShortOrDamagedIsMadeAgain() throws IOException {
        assertGetsItsOwn("x");
        Path file = files().get(0);
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 4;
            Files.write(file, damaged);
            assertGetsItsOwn("x");

            Files.write(file, Arrays.copyOf(whole, at));
            assertGetsItsOwn("x");
            assertThat(file).hasBinaryContent(whole);
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsDoneWithout() {
        cache = new ScriptCache(jar.resolve("scripts"), List.of(jar));
        assertGetsItsOwn("x");
        assertGetsItsOwn("x");

        assertThat(compilations).isEqualTo(2);
    }

    @Test
    void nothingIsKeptOfAHugeScriptOrWithAFolderOnTheClassPath() {
        byte[] noise = new byte[ScriptCache.MOST_FILE_BYTES];
        new Random(1).nextBytes(noise);
        cache.get("x", text -> new Bytecode(Map.of("A", noise), Optional.empty(), true));
        new ScriptCache(folder, List.of(jar.getParent())).get("x", this::compile);

        assertThat(folder).doesNotExist();
    }

    @Test
    void onlyItsOwnerCanReadIt() throws IOException {
        assertGetsItsOwn("x");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    private void assertGetsItsOwn(String source) {
        assertThat(cache.get(source, this::compile).classes().get("A")).isEqualTo(source.getBytes(UTF_8));
    }

    private Bytecode compile(String source) {
        compilations++;
        return new Bytecode(Map.of("A", source.getBytes(UTF_8)), Optional.of("A"), false);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
