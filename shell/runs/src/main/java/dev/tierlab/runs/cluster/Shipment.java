package dev.tierlab.runs.cluster;

import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.runs.sweep.Journal;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;

/** All that an executor needs besides its cells: the plugins, what the script declared, and the cells already done. */
public final class Shipment implements Serializable {
    final Equipment equipment;

    /** The same for as long as one driver sends the same equipment. */
    final String equipmentId;

    final Wording wording;

    private final boolean journalIsKept;
    private final Map<String, Measurements> earlier;

    Shipment(String driver, Equipment equipment, Wording wording, Journal journal) {
        this.equipment = equipment;
        this.wording = wording;
        equipmentId = driver + " " + equipment.checksum();
        journalIsKept = journal.isKept();
        earlier = journal.earlier();
    }

    /** On an executor. The folder is one that the cluster removes. */
    public BatchReport replay(Batch batch, Path scratch) {
        return Host.THIS_JVM.replay(this, batch, scratch);
    }

    Journal journal(BiConsumer<String, Measurements> keeper) {
        return new Journal(journalIsKept, earlier, keeper);
    }
}
