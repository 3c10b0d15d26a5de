package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public surface is what the manual describes, and no more. */
class ApiDocsTest {
    static Stream<Class<?>> types() {
        return PublicSurface.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void theManualDescribesEveryPublicTypeAndNamesItsMembers(Class<?> type) throws IOException {
        String description = descriptionOf(
                type.getCanonicalName().substring(type.getPackageName().length() + 1));

        assertThat(description).as("a row or a section for it").isNotEmpty();
        assertThat(PublicSurface.membersOf(type).filter(ApiDocsTest::isItsOwn).map(Member::getName))
                .allSatisfy(name -> assertThat(description).containsPattern("`" + name + "[`(]"));
    }

    private static String descriptionOf(String name) throws IOException {
        String pages =
                Files.readString(Repo.path("docs/plugin-api.md")) + Files.readString(Repo.path("docs/library.md"));
        String quoted = Pattern.quote("`" + name + "`");
        return Pattern.compile("(?m)^\\| " + quoted + ".*|^### " + quoted + "[^#]*")
                .matcher(pages)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
    }

    /** Not a constructor, an enum's usual method, or one that it inherits the meaning of. */
    private static boolean isItsOwn(Member member) {
        Class<?> type = member.getDeclaringClass();
        boolean inherited = Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.of(parent.getMethods()))
                .anyMatch(method -> method.getName().equals(member.getName()));
        return !(member instanceof Constructor) && !inherited && !(type.isEnum() && member instanceof Method);
    }
}
