package dev.tierlab.core.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TableVariantsTest {
    @Test
    void aCommaInTheNameOfAProcessDoesNotShiftAnEtwEvent() {
        Read read = Read.of("""
                BeginHeader
                EndHeader
                DiskRead, 1000, a,b.exe ( 400), 12, 0xfa01, 0x1000, 0x200, 500, 1, 0x43
                DiskRead, 1000, a.exe ( 400), 12, 0xfa01, 0x1000, 0x200, 500, 1, 0x43
                """);

        assertThat(read.requests()).hasSize(2).containsOnly(read.requests().get(1));
        assertThat(read.requests().get(0)).endsWith(" 4096 512");
    }

    @Test
    void rdAndWrAreAReadAndAWriteOfAnAddress() {
        assertThat(Read.of("0x1a00 RD\n0x2b00 WR\n").requests())
                .isEqualTo(Read.of("0x1a00 R\n0x2b00 W\n").requests());
    }

    @Test
    void libCacheSimsDumpMayUseTheNamesOfItsRequestsFields() {
        assertThat(Read.of("# clock_time,obj_id,obj_size\n1,5,10\n2,6,10\n").requests())
                .isEqualTo(Read.of("# time,object,size\n1,5,10\n2,6,10\n").requests());
    }

    @Test
    void theHintSaysHowToReadHexadecimalThatHasNoLetters() {
        assertThatThrownBy(() -> Read.of("0 10000000\n1 10001000\n")).hasMessageContaining("hex=COLUMN");
    }
}
