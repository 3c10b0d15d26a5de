package dev.tierlab.dsl.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.Binding;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class ScriptCompilerTest {
    private final ScriptCompiler compiler = new ScriptCompiler();
    private final ClassLoader root = getClass().getClassLoader();

    @Test
    void theBytecodeOfEveryClassCanBeReadFromItsLoader() throws IOException {
        ClassLoader first = compiler.compile("class A { def f() { [1].each { it } } }", root)
                .classes();
        ClassLoader second = compiler.compile("class B extends A {}", first).classes();

        for (String name : new String[] {"A.class", "A$_f_closure1.class", "B.class"}) {
            try (InputStream code = second.getResourceAsStream(name)) {
                assertThat(code.readAllBytes()).startsWith(0xCA, 0xFE, 0xBA, 0xBE);
            }
        }
    }

    @Test
    void aClassCanBeRedefined() {
        ClassLoader first = compiler.compile("class A { int n = 1 }", root).classes();
        ClassLoader second = compiler.compile("class A { int n = 2 }", first).classes();

        Object n = compiler.compile("new A().n", second)
                .script(new Binding())
                .orElseThrow()
                .run();

        assertThat(n).isEqualTo(2);
    }
}
