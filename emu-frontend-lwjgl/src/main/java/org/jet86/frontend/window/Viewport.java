package org.jet86.frontend.window;

/** Where the picture goes in a window, in pixels from the bottom left. */
record Viewport(int x, int y, int width, int height) {
    /** The largest 4:3 rectangle, centred. */
    static Viewport within(int windowWidth, int windowHeight) {
        int width = Math.min(windowWidth, windowHeight * 4 / 3);
        int height = Math.min(windowHeight, windowWidth * 3 / 4);
        return new Viewport((windowWidth - width) / 2, (windowHeight - height) / 2, width, height);
    }
}
