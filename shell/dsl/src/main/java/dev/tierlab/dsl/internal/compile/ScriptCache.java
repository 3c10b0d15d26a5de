package dev.tierlab.dsl.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tierlab.base.ClassPath;
import dev.tierlab.dsl.internal.compile.ScriptCompiler.Bytecode;
import dev.tierlab.dsl.internal.compile.ScriptCompiler.Compiled;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps compiled scripts from one run to the next. A file starts with all that its bytecode was made from, and has
 * gzip's checksum. So one that is stale, damaged, half written or another script's is only a miss, and needs no lock.
 */
public final class ScriptCache {
    /** The launcher names a folder that may be written to. */
    public static final String PROPERTY = "tierlab.cache";

    /** A script's file is chosen by a hash, so the folder never has more. */
    static final int FILES = 256;

    static final int MOST_FILE_BYTES = 1 << 18;

    private final Path folder;
    private final List<Path> classPath;

    ScriptCache(Path folder, List<Path> classPath) {
        this.folder = folder;
        this.classPath = classPath;
    }

    /** As the {@link ScriptCompiler} would. A script sees the class path alone, so no plugin has a part in it. */
    public static Compiled compile(String source) {
        ClassLoader parent = ScriptCache.class.getClassLoader();
        Function<String, Bytecode> compiler = text -> new ScriptCompiler().bytecodeOf(text, parent);
        String cache = System.getProperty(PROPERTY, "");
        Bytecode code = cache.isEmpty()
                ? compiler.apply(source)
                : new ScriptCache(Path.of(cache, "scripts"), ClassPath.entries()).get(source, compiler);
        return code.over(parent);
    }

    Bytecode get(String source, Function<String, Bytecode> compiler) {
        // A folder's classes can change unseen.
        if (classPath.stream().anyMatch(Files::isDirectory)) {
            return compiler.apply(source);
        }
        byte[] key = (setting() + source).getBytes(UTF_8);
        Path file = folder.resolve(Math.floorMod(Arrays.hashCode(key), FILES) + ".gz");
        return read(file, key).orElseGet(() -> {
            Bytecode code = compiler.apply(source);
            write(file, key, code);
            return code;
        });
    }

    /** All but the source that the compiler's work depends on. */
    private String setting() {
        StringBuilder text = new StringBuilder();
        for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
            if (name.startsWith("groovy.") || name.equals("java.home") || name.equals("java.runtime.version")) {
                text.append(name + "=" + System.getProperty(name) + "\n");
            }
        }
        for (Path entry : classPath) {
            File jar = entry.toFile();
            text.append(jar + " " + jar.length() + " " + jar.lastModified() + "\n");
        }
        return text + "\n";
    }

    private static Optional<Bytecode> read(Path file, byte[] key) {
        try (InputStream stored = Files.newInputStream(file);
                InputStream unpacked = new GZIPInputStream(stored)) {
            // The checksum is at the end.
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
            if (in.readInt() != key.length || !Arrays.equals(in.readNBytes(key.length), key)) {
                return Optional.empty();
            }
            Map<String, byte[]> classes = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            Optional<String> scriptClass = Optional.of(in.readUTF()).filter(name -> !name.isEmpty());
            return Optional.of(new Bytecode(classes, scriptClass, in.readBoolean()));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private void write(Path file, byte[] key, Bytecode code) {
        try {
            byte[] content = packed(key, code);
            if (content.length <= MOST_FILE_BYTES) {
                // It has the text of scripts that others may not be allowed to read.
                Files.setPosixFilePermissions(
                        Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
                Files.write(file, content);
            }
        } catch (IOException | UnsupportedOperationException e) {
            // The next run compiles the script again.
        }
    }

    private static byte[] packed(byte[] key, Bytecode code) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(content))) {
            out.writeInt(key.length);
            out.write(key);
            out.writeInt(code.classes().size());
            for (Map.Entry<String, byte[]> each : code.classes().entrySet()) {
                out.writeUTF(each.getKey());
                out.writeInt(each.getValue().length);
                out.write(each.getValue());
            }
            out.writeUTF(code.scriptClass().orElse(""));
            out.writeBoolean(code.declaresClasses());
        }
        return content.toByteArray();
    }
}
