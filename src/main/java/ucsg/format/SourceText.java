package ucsg.format;

/** The text that token offsets point into, as it grows. A stream drops it. */
final class SourceText {
    private final StringBuilder text = new StringBuilder();
    private final boolean kept;

    private SourceText(boolean kept) {
        this.kept = kept;
    }

    static SourceText kept() {
        return new SourceText(true);
    }

    static SourceText dropped() {
        return new SourceText(false);
    }

    /** Adds text, and returns the offset at which it starts. */
    int add(CharSequence more) {
        int offset = text.length();
        if (kept) {
            text.append(more);
        }
        return offset;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
