package dev.tierlab.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClassPathTest {
    @Test
    void itIsNarrowedOnlyWhileTheSearchLastsEvenIfThatFails() {
        String whole = System.getProperty("java.class.path");
        Path first = ClassPath.entries().get(0);

        assertThatThrownBy(() -> ClassPath.narrowedTo(first::equals, () -> {
                    throw new IllegalStateException(System.getProperty("java.class.path"));
                }))
                .hasMessage(first.toString());
        assertThat(System.getProperty("java.class.path")).isEqualTo(whole);
    }
}
