package ucsg;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Spoils a file as slips of the hand and broken transfers do. */
public final class Damage {
    private static final String SYNTAX = "()[]<>{}\"'\\/_#|&;:,.*?+=@!- \t\n\n\r0019OBIT";

    private Damage() {}

    /** The bytes after a few random cuts, repeats, insertions and changes. */
    public static byte[] to(byte[] sound, Random random) {
        StringBuilder file = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int slips = 1 + random.nextInt(4); slips > 0 && !file.isEmpty(); slips--) {
            int at = random.nextInt(file.length());
            int end = Math.min(file.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
            String mark = String.valueOf(SYNTAX.charAt(random.nextInt(SYNTAX.length())));
            switch (random.nextInt(12)) {
                case 0 -> file.setLength(at);
                case 1 -> file.setCharAt(at, (char) random.nextInt(256));
                case 2 -> file.insert(at, mark.repeat(random.nextInt(3000)));
                case 3, 4 -> file.insert(random.nextInt(file.length()), file.substring(at, end));
                case 5, 6, 7 -> file.delete(at, end);
                case 8, 9 -> file.replace(at, at + 1, mark);
                default -> file.insert(at, mark);
            }
        }
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
