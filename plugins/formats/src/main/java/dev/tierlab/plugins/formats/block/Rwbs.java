package dev.tierlab.plugins.formats.block;

/** What a block event asks of the device, as bits. The name is that of the column of letters that tools print. */
public final class Rwbs {
    public static final int NOT_LETTERS = -1;

    static final int READ = 1;
    static final int WRITE = 2;
    static final int DISCARD = 4;
    static final int FLUSH = 8;
    static final int FORCED = 16;

    private Rwbs() {}

    /** The letters are an F for a flush before, the operation, and then flags, of which F is a forced write (FUA). */
    public static int of(String letters) {
        int bits = 0;
        int operationAt = 0;
        for (int i = 0; i < letters.length(); i++) {
            char letter = Character.toUpperCase(letters.charAt(i));
            if (letter < 'A' || letter > 'Z') {
                return NOT_LETTERS;
            } else if (letter == 'F') {
                bits |= i == 0 ? FLUSH : FORCED;
                operationAt = i == 0 ? 1 : operationAt;
            } else if (i == operationAt) {
                bits |= letter == 'R' ? READ : letter == 'W' ? WRITE : letter == 'D' ? DISCARD : 0;
            }
        }
        return bits;
    }

    public static boolean movesData(int bits) {
        return (bits & (READ | WRITE)) != 0;
    }
}
