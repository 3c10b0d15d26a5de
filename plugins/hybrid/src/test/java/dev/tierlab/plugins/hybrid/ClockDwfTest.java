package dev.tierlab.plugins.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.testkit.PolicyContract;
import dev.tierlab.testkit.Walk;
import dev.tierlab.testkit.Walked;
import org.junit.jupiter.api.Test;

class ClockDwfTest extends PolicyContract {
    ClockDwfTest() {
        super(ClockDwf.class);
    }

    @Test
    void readMissesGoToNvmAndWriteMissesToDram() {
        Walked end = walk().play("r1 w2");

        assertThat(end.nvm()).isEqualTo("1");
        assertThat(end.dram()).isEqualTo("2");
    }

    @Test
    void aWriteMovesThePageToDramAndDramsVictimToNvm() {
        Walked end = walk().play("r1 w2 w1");

        assertThat(end.dram()).isEqualTo("1");
        assertThat(end.nvm()).isEqualTo("2");
        assertThat(end.get("nvm_request_writes")).isEqualTo(0);
    }

    @Test
    void nvmIsAClock() {
        assertThat(walk().play("r1 r2 r1 r3").nvm()).isEqualTo("1 3");
        // Both were hit, so the hand comes round to page 1, which LRU would keep.
        assertThat(walk().play("r1 r2 r2 r1 r3").nvm()).isEqualTo("2 3");
    }

    @Test
    void makingRoomNeverEvictsThePageBeingWritten() {
        Walked end = walk().play("r1 r2 w3 w1");

        assertThat(end.hits()).isEqualTo("...H");
        assertThat(end.dram()).isEqualTo("1");
        assertThat(end.nvm()).isEqualTo("3");
    }

    @Test
    void dramOverlooksAPageThatIsWrittenMoreThanTheMean() {
        assertThat(walk().dram(2).play("w1 w2 w3 w2 w4").dram()).isEqualTo("2 4");
        assertThat(walk().dram(2).with("expiration", 0).play("w1 w2 w3 w2 w4").dram())
                .isEqualTo("3 4");
        assertThat(walk().dram(2).with("hot_factor", 2).play("w1 w2 w3 w2 w4").dram())
                .isEqualTo("3 4");
    }

    @Test
    void syncedDataIsStoredBeforeItLeavesNvmForDram() {
        assertThat(walk().play("w1 w2 w1").stored()).isEmpty();
        assertThat(walk().play("w1 w2 sync w1").stored()).isEqualTo("2 1");
    }

    private static Walk walk() {
        return Walk.of(ClockDwf.class).dram(1).nvm(2);
    }
}
