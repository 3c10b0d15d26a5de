package dev.tierlab.plugins.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.testkit.PolicyContract;
import dev.tierlab.testkit.Walk;
import dev.tierlab.testkit.Walked;
import org.junit.jupiter.api.Test;

class NbmTest extends PolicyContract {
    NbmTest() {
        super(Nbm.class);
    }

    @Test
    void readsGoToDramAndWritesToNvmSoASyncStoresNothing() {
        Walked end = walk().play("r1 w2 sync");

        assertThat(end.dram()).isEqualTo("1");
        assertThat(end.nvm()).isEqualTo("2");
        assertThat(end.stored()).isEmpty();
    }

    @Test
    void aWriteMovesThePageFromDram() {
        Walked end = walk().play("r1 w1@0+8");

        assertThat(end.dram()).isEmpty();
        assertThat(end.nvm()).isEqualTo("1");
        assertThat(end.get("nvm_bytes_written")).isEqualTo(4096 + 8);
    }

    @Test
    void aPageThatWasNeverReadIsDroppedWhenItLeavesNvm() {
        Walked end = walk().play("w1 w2");

        assertThat(end.stored()).isEqualTo("1");
        assertThat(end.dram()).isEmpty();
    }

    @Test
    void aPageThatWasReadTakesAFreeDramFrame() {
        assertThat(walk().play("w1 r1 w2").dram()).isEqualTo("1");
        assertThat(walk().with("fill_free_dram", false).play("w1 r1 w2").dram()).isEmpty();
    }

    @Test
    void aPageLeavingNvmDisplacesOnlyOneThatWasReadEarlier() {
        assertThat(walk().play("r3 w1 r1 w2").dram()).isEqualTo("1");
        assertThat(walk().play("w1 r1 r3 w2").dram()).isEqualTo("3");
        assertThat(walk().with("always_displace", true).play("w1 r1 r3 w2").dram())
                .isEqualTo("1");
    }

    @Test
    void aPageLeavingNvmNeverDisplacesThePageBeingWritten() {
        Walked end = walk().play("r2 w1 r1 w2");

        assertThat(end.dram()).isEmpty();
        assertThat(end.nvm()).isEqualTo("2");
        assertThat(end.fetched()).isEqualTo("2");
    }

    @Test
    void aPageLeavingNvmKeepsItsPlaceInTheReadList() {
        assertThat(walk().dram(2).play("r3 w1 r1 r4 w2 r5").dram()).isEqualTo("4 5");
    }

    private static Walk walk() {
        return Walk.of(Nbm.class).dram(1).nvm(1);
    }
}
