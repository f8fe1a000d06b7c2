package org.jet86.dos.shell.interpreter;

import java.util.List;
import org.jet86.core.state.StateStream;
import org.jet86.dos.shell.api.Console;
import org.jet86.dos.shell.api.DosApi;
import org.jet86.dos.shell.text.Text;

/**
 * A line that is being typed. Each step takes one key.
 *
 * @param age how many commands back in the history the text came from
 * @param stem what had been typed before a run of Tabs
 * @param tabs the length of that run
 */
record LineEditor(String text, int cursor, boolean overwriting, int age, String stem, int tabs) implements Job {
    static final LineEditor EMPTY = new LineEditor("", 0, false, 0, "", 0);

    private static final int MAX_LENGTH = 255;
    private static final int ESCAPE = 0x1B;
    private static final int CTRL_BACKSPACE = 0x7F;
    private static final int F1 = Console.EXTENDED + 0x3B;
    private static final int F3 = Console.EXTENDED + 0x3D;
    private static final int HOME = Console.EXTENDED + 0x47;
    private static final int UP = Console.EXTENDED + 0x48;
    private static final int LEFT = Console.EXTENDED + 0x4B;
    private static final int RIGHT = Console.EXTENDED + 0x4D;
    private static final int END = Console.EXTENDED + 0x4F;
    private static final int DOWN = Console.EXTENDED + 0x50;
    private static final int INSERT = Console.EXTENDED + 0x52;
    private static final int DELETE = Console.EXTENDED + 0x53;
    private static final int CTRL_LEFT = Console.EXTENDED + 0x73;
    private static final int CTRL_RIGHT = Console.EXTENDED + 0x74;

    @Override
    public Kind kind() {
        return Kind.EDITOR;
    }

    @Override
    public void run(DosApi dos, Session session) {
        int key = dos.console.readKey();
        if (key == Console.END_OF_INPUT) {
            // One Ctrl-Z may be a slip. A console that nobody is at gives them for ever.
            key = dos.console.readKey();
        }
        if (key == Console.END_OF_INPUT) {
            dos.console.println("");
            session.exit(0);
            return;
        }
        if (key != '\r') {
            LineEditor next = key == '\t' ? complete(dos) : edit(key, session.history());
            redraw(dos.console, next);
            session.push(next);
            return;
        }
        dos.console.println(text.substring(cursor));
        if (Text.trim(text).isEmpty()) {
            Prompt.ask(dos, session, false);
        } else {
            session.addToHistory(text);
            Prompt.accept(dos, session, text);
        }
    }

    private LineEditor edit(int key, List<String> history) {
        String last = history.isEmpty() ? "" : history.get(history.size() - 1);
        return switch (key) {
            case '\b', CTRL_BACKSPACE -> replace(Math.max(0, cursor - 1), cursor, "");
            case DELETE -> replace(cursor, cursor + 1, "");
            case ESCAPE -> EMPTY;
            case HOME -> moveTo(0);
            case END -> moveTo(text.length());
            case LEFT -> moveTo(cursor - 1);
            case RIGHT -> cursor < text.length() ? moveTo(cursor + 1) : copyFrom(last, cursor + 1);
            case CTRL_LEFT -> moveTo(wordStart(-1));
            case CTRL_RIGHT -> moveTo(wordStart(1));
            case INSERT -> new LineEditor(text, cursor, !overwriting, age, "", 0);
            case UP -> recall(history, age + 1);
            case DOWN -> recall(history, age - 1);
            case F1 -> copyFrom(last, cursor + 1);
            case F3 -> copyFrom(last, last.length());
            default ->
                key >= ' ' && key < Console.EXTENDED
                        ? replace(cursor, overwriting ? cursor + 1 : cursor, String.valueOf((char) key))
                        : this;
        };
    }

    private LineEditor replace(int from, int to, String insertion) {
        String changed = text.substring(0, from) + insertion + text.substring(Math.min(to, text.length()));
        return changed.length() > MAX_LENGTH
                ? this
                : new LineEditor(changed, from + insertion.length(), overwriting, age, "", 0);
    }

    private LineEditor moveTo(int place) {
        return new LineEditor(text, Math.max(0, Math.min(place, text.length())), overwriting, age, "", 0);
    }

    private int wordStart(int direction) {
        int at = cursor + direction;
        while (at > 0 && at < text.length() && (text.charAt(at) == ' ' || text.charAt(at - 1) != ' ')) {
            at += direction;
        }
        return at;
    }

    /** DOS's template keys, which retype the last command from the cursor on. */
    private LineEditor copyFrom(String last, int end) {
        return cursor < last.length() ? replace(cursor, end, last.substring(cursor, end)) : this;
    }

    private LineEditor recall(List<String> history, int newAge) {
        if (newAge < 0 || newAge > history.size()) {
            return this;
        }
        String recalled = newAge == 0 ? "" : history.get(history.size() - newAge);
        return new LineEditor(recalled, recalled.length(), overwriting, newAge, "", 0);
    }

    private LineEditor complete(DosApi dos) {
        String typed = tabs == 0 ? text.substring(0, cursor) : stem;
        LineEditor next = replace(0, cursor, Completion.complete(dos, typed, tabs));
        return new LineEditor(next.text, next.cursor, overwriting, age, typed, tabs + 1);
    }

    /** Rewrites the line from its first change on, so that plain typing is plain echo. */
    private void redraw(Console console, LineEditor next) {
        int same = 0;
        while (same < Math.min(text.length(), next.text.length()) && text.charAt(same) == next.text.charAt(same)) {
            same++;
        }
        boolean changed = !text.equals(next.text);
        int from = Math.min(Math.min(cursor, same), next.cursor);
        int end = changed ? Math.max(text.length(), next.text.length()) : next.cursor;
        console.moveBack(cursor - from);
        console.print(Text.padRight(next.text, end).substring(from, end));
        console.moveBack(end - next.cursor);
    }

    @Override
    public Job exchange(StateStream state) {
        String saved = state.text("text", text);
        return new LineEditor(
                saved,
                state.int32("cursor", cursor, 0, saved.length()),
                state.flag("overwriting", overwriting),
                state.int32("age", age, 0, StateStream.MAX_COUNT),
                state.text("stem", stem),
                state.int32("tabs", tabs, 0, Integer.MAX_VALUE - 1));
    }
}
