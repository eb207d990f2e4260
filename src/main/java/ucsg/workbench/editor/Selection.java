package ucsg.workbench.editor;

/**
 * A cursor on one token, or a range of tokens.
 *
 * @param anchor the token where the range began
 * @param cursor the token at its moving end
 * @param ranged whether the tokens are selected; a bare cursor stands for the whole group under it
 */
public record Selection(int anchor, int cursor, boolean ranged) {
    public static Selection at(int token) {
        return new Selection(token, token, false);
    }

    public static Selection over(int anchor, int cursor) {
        return new Selection(anchor, cursor, true);
    }

    public int start() {
        return Math.min(anchor, cursor);
    }

    public int end() {
        return Math.max(anchor, cursor) + 1;
    }

    public boolean covers(int token) {
        return ranged && start() <= token && token < end();
    }
}
