package dev.tierlab.plugins.formats.binary;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.BadInputException;
import dev.tierlab.plugins.formats.Harness;
import dev.tierlab.plugins.formats.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BlockReaderTest {
    private static final Harness BINARY = new Harness("binary").named();

    @Test
    void aLaterVersionIsRefusedByNumber() {
        byte[] bytes = Samples.resource("version-1.tlb");
        bytes[11] = 4;
        assertThatThrownBy(() -> BINARY.read(bytes)).hasMessageContaining("version 4 of the binary format");
    }

    @Test
    void everyFlippedByteEveryCutAndAnyTailIsRefused() {
        byte[] good = Samples.resource("version-1.tlb");
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            assertRefused(flipped);
            assertRefused(Arrays.copyOf(good, at));
        }
        assertRefused(Arrays.copyOf(good, good.length + 1));
    }

    private static void assertRefused(byte[] bytes) {
        assertThatThrownBy(() -> BINARY.read(bytes)).isInstanceOf(BadInputException.class);
    }
}
