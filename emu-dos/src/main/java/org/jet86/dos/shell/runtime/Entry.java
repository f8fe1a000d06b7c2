package org.jet86.dos.shell.runtime;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** One answer in a step's journal: a call's registers, bytes read from memory, or the progress of a loop. */
final class Entry implements Stateful {
    static final int MEMORY = -1;
    static final int LOOP = -2;

    /** {@link #MEMORY}, {@link #LOOP} or the AX of a call. It shows whether a rerun asks the same question. */
    int question;

    long[] numbers;
    boolean finished;

    /** The text so far. */
    final StringBuilder pieces = new StringBuilder();

    private String text = "";

    Entry(int question, long... numbers) {
        this.question = question;
        this.numbers = numbers;
    }

    void finish() {
        text = pieces.toString();
        pieces.setLength(0);
        pieces.trimToSize();
        finished = true;
    }

    String text() {
        return text;
    }

    @Override
    public void exchange(StateStream state) {
        question = state.int32("question", question);
        int count = state.int32("count", numbers.length, 0, StateStream.MAX_COUNT);
        if (state.isLoading()) {
            numbers = new long[count];
        }
        state.longs("numbers", numbers);
        state.require(
                question == MEMORY || question == LOOP || Registers.couldBe(numbers),
                "numbers is not a set of registers");
        String stored = state.text("text", finished ? text : pieces.toString());
        finished = state.flag("finished", finished);
        if (state.isLoading()) {
            pieces.append(stored);
            if (finished) {
                finish();
            }
        }
    }
}
