package org.jet86.frontend.window;

/** The rows of a picture from {@code first} up to {@code end}, of {@code rows} in all, counted from the top. */
record Band(int first, int end, int rows) {
    static final Band NONE = new Band(0, 0, 1);

    boolean isEmpty() {
        return first >= end;
    }

    boolean isWhole() {
        return end - first == rows;
    }

    /** The part of a viewport that these rows can colour, with the neighbours that a filter blends them into. */
    Viewport within(Viewport viewport) {
        int top = Math.max(0, first - 1) * viewport.height() / rows;
        int bottom = (Math.min(rows, end + 1) * viewport.height() + rows - 1) / rows;
        return new Viewport(viewport.x(), viewport.y() + viewport.height() - bottom, viewport.width(), bottom - top);
    }
}
