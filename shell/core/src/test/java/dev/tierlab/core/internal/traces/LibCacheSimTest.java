package dev.tierlab.core.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibCacheSimTest {
    private static final int HEADER = 8192;
    private static final int[] OPS = {1, 13, 1, 9};

    @ParameterizedTest
    @CsvSource({"2,28", "3,36", "4,40", "5,44", "6,52", "7,68", "8,100"})
    void laterVersionsOfLcsHaveOps(int version, int recordBytes) {
        assertThat(Read.of(lcs(version, recordBytes)).requests())
                .containsExactly(
                        "0 read objects 0 4096", "1000000 write objects 4096 4096", "3000000 punch objects 12288 4096");
    }

    @Test
    void version1IsOracleGeneralUnderAHeaderAndBothSkipRecordsOfSize0() {
        byte[] file = lcs(1, 24);
        Read headless = Read.of(Arrays.copyOfRange(file, HEADER, file.length));

        assertThat(headless.untimed())
                .containsExactly("read objects 0 4096", "read objects 4096 4096", "read objects 12288 4096");
        assertThat(headless.notice()).contains("oracle-general").endsWith("records of size 0: 1");
        assertThat(Read.of(file).requests()).isEqualTo(headless.requests());
    }

    @Test
    void anLcsFileThatIsShortOrNewerIsNotPassedOver() {
        byte[] file = lcs(2, 28);

        assertThat(Read.of(Arrays.copyOf(file, HEADER + 28)).notice()).contains("ends after 1 of its 4 records");
        assertThatThrownBy(() -> Read.of(Arrays.copyOf(file, HEADER + 30))).hasMessageContaining("inside record 2");
        assertThatThrownBy(() -> Read.of(Arrays.copyOf(file, 5000))).hasMessageContaining("header is cut off");
        assertThatThrownBy(() -> Read.of(lcs(9, 36))).hasMessageContaining("version 9");
    }

    @Test
    void otherRecordsOf24BytesAreNotTakenForOracleGeneral() {
        Random random = new Random(1);
        IntToLongFunction timeOffsetAndSize = i -> i % 3 == 0 ? i : i % 3 == 1 ? 1L << 33 : 4096;
        IntToLongFunction addresses = i -> random.nextLong(1L << 36);
        IntToLongFunction mostlyZeros = i -> i == 1 ? -1 : 0;

        for (IntToLongFunction word : new IntToLongFunction[] {timeOffsetAndSize, addresses, mostlyZeros}) {
            ByteBuffer file = ByteBuffer.allocate(2400).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; file.hasRemaining(); i++) {
                file.putLong(word.applyAsLong(i));
            }
            assertThatThrownBy(() -> Read.of(file.array())).hasMessageContaining("no known format");
        }
    }

    /** A get, a write, a get of size 0 and a delete, of the ids 0 to 3 at as many seconds. */
    private static byte[] lcs(int version, int recordBytes) {
        ByteBuffer file = ByteBuffer.allocate(HEADER + OPS.length * recordBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.putLong(0x123456789abcdef0L).putLong(version).putLong(1).putLong(OPS.length);
        file.putLong(HEADER - 8, 0x123456789abcdef0L);
        for (int i = 0; i < OPS.length; i++) {
            file.position(HEADER + i * recordBytes).putInt(i).putLong(i).putInt(i == 2 ? 0 : 100);
            if (version >= 3) {
                file.putInt(0);
            }
            if (version >= 2) {
                file.putInt(OPS[i] | 7 << 8);
            }
            if (version >= 3) {
                file.putInt(60);
            }
            file.putLong(-1);
        }
        return file.array();
    }
}
