package dev.tierlab.plugins.formats.text;

import java.util.Locale;

/** What a column can be for, with the names that commonly say so. */
public enum Role {
    TIME("time|timestamp|ts|seconds|arrival|(?:clock|arrival|issue|start|req|request)time"),
    OP("op|operation|opcode|(?:op|io|req|request|access)?type|rw|readwrite|rwbs"
            + "|direction|cmd|command|action|iswrite|isread"),
    FILE("file|filename|filepath|fileid|path|inode"),
    DEVICE("host|hostname|(?:dev|device|disk|volume)(?:id|no|number|name)?|lun|asu"),
    OFFSET("(?:start|first|byte|sector)?(?:offset|address|addr|position|lba|lbn|lpn|sector"
            + "|blkno|(?:block|page)(?:id|no|number)?)"),
    SIZE("(?:io|req|request)?(?:size|length|len)|n?bytes|n?sectors|nrsectors?|(?:byte|sector)count"),
    ID("id|key|(?:obj|object)(?:id)?"),
    REPEAT("opcount|repeats?|repeatcount|repetitions");

    private final String names;

    Role(String names) {
        this.names = names;
    }

    String names() {
        return names;
    }

    /** The option that names this column. */
    public String option() {
        return name().toLowerCase(Locale.ROOT);
    }
}
