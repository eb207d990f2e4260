package ucsg.format;

/** Something wrong at a line of a source. */
record Fault(int line, String message) {
    private static final int LONGEST_QUOTE = 60;

    static Fault expected(int line, String expected, String found) {
        return new Fault(line, "expected " + expected + ", but found " + quote(found));
    }

    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }
}
