package dev.tierlab.dsl.internal.compile;

import dev.tierlab.base.CompiledClasses;
import dev.tierlab.dsl.TierlabScript;
import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.tools.GroovyClass;

/** The one place where Groovy is compiled, for scripts and for the prompt. */
public final class ScriptCompiler {
    /** What all source is compiled as, since a file's own name may be no class name, or the name of a class in it. */
    public static final String SOURCE_NAME = "TierlabUserScript.groovy";

    /**
     * What a source became.
     *
     * @param scriptClass empty if the source only declares classes
     */
    public record Compiled(ClassLoader classes, Optional<String> scriptClass, boolean declaresClasses) {
        public Optional<Script> script(Binding binding) {
            return scriptClass.map(name -> InvokerHelper.createScript(load(name), binding));
        }

        public Class<?> load(String name) {
            try {
                return classes.loadClass(name);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** The same before it is loaded. */
    record Bytecode(Map<String, byte[]> classes, Optional<String> scriptClass, boolean declaresClasses) {
        Compiled over(ClassLoader parent) {
            return new Compiled(new CompiledClasses(classes, parent), scriptClass, declaresClasses);
        }
    }

    private final CompilerConfiguration configuration = new CompilerConfiguration();

    public ScriptCompiler(CompilationCustomizer... extras) {
        configuration.setScriptBaseClass(TierlabScript.class.getName());
        configuration.addCompilationCustomizers(GroovyPluginCompiler.apiImports()
                .addStarImports("dev.tierlab.core")
                .addImports("tech.tablesaw.api.Table"));
        configuration.addCompilationCustomizers(extras);
    }

    /** The source can use the classes of the parent, and redefine them. */
    public Compiled compile(String source, ClassLoader parent) {
        return bytecodeOf(source, parent).over(parent);
    }

    Bytecode bytecodeOf(String source, ClassLoader parent) {
        CompilationUnit unit = new CompilationUnit(configuration, null, new GroovyClassLoader(parent, configuration));
        SourceUnit parsed = unit.addSource(SOURCE_NAME, source);
        unit.compile(Phases.CLASS_GENERATION);
        Map<String, byte[]> bytecode =
                unit.getClasses().stream().collect(Collectors.toMap(GroovyClass::getName, GroovyClass::getBytes));
        List<ClassNode> declared = parsed.getAST().getClasses();
        Optional<String> script = declared.stream()
                .filter(ClassNode::isScript)
                .map(ClassNode::getName)
                .findFirst();
        boolean declaresClasses = !declared.stream().allMatch(ClassNode::isScript);
        return new Bytecode(bytecode, script, declaresClasses);
    }
}
