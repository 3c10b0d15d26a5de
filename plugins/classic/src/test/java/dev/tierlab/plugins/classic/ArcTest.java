package dev.tierlab.plugins.classic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.testkit.PolicyContract;
import dev.tierlab.testkit.Walk;
import org.junit.jupiter.api.Test;

class ArcTest extends PolicyContract {
    ArcTest() {
        super(Arc.class);
    }

    @Test
    void aScanDoesNotEvictAPageSeenTwice() {
        assertThat(walk().play("r1 r1 r2 r3 r4 r1").hits()).isEqualTo(".H...H");
    }

    @Test
    void aGhostInB1MakesT2GiveUpAFrame() {
        assertThat(walk().play("r1 r1 r2 r3 r2").dram()).isEqualTo("2 3");
    }

    @Test
    void aGhostInB2TakesTheFrameBack() {
        assertThat(walk().play("r1 r1 r2 r3 r2 r1").dram()).isEqualTo("1 2");
    }

    @Test
    void aPageLeavesNoGhostWhenT1FillsTheCache() {
        // As a ghost, page 1 would come back into T2 and be the victim of page 4.
        assertThat(walk().play("r1 r2 r3 r1 r4").dram()).isEqualTo("1 4");
        assertThat(walk().play("r1 r2 r3 r1 r4 r5").dram()).isEqualTo("4 5");
    }

    @Test
    void aDeleteLeavesTheGhostsAlone() {
        assertThat(walk().play("log:r1 log:r1 r2 r3 delete r2 r4").dram()).isEqualTo("2 4");
    }

    private static Walk walk() {
        return Walk.of(Arc.class).dram(2);
    }
}
