package org.jet86.devices.video;

import java.util.Arrays;

/**
 * One picture, in the adapter's own dots and scan lines: a VGA's 320x200 is 640x400. Whatever its size, it fills a
 * 4:3 screen.
 */
public final class Frame {
    /** The alpha bits of every pixel. */
    public static final int OPAQUE = 0xFF00_0000;

    private int[] pixels = {OPAQUE};
    private int width = 1;
    private int height = 1;
    private long periodNs = 1;
    private long timeNs;
    private long sequence;

    Frame() {}

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** 0xFFRRGGBB, row after row with no padding. The array may be longer than the picture. */
    public int[] pixels() {
        return pixels;
    }

    /** One pixel, as 0xRRGGBB. */
    public int rgb(int x, int y) {
        return pixels[y * width + x] & ~OPAQUE;
    }

    /** The guest time from one frame to the next. */
    public long periodNs() {
        return periodNs;
    }

    public double refreshHz() {
        return 1e9 / periodNs;
    }

    /** The guest time at which the beam finished it. */
    public long timeNs() {
        return timeNs;
    }

    /** Counts the frames published, from 1; the blank frame before the first has 0. */
    public long sequence() {
        return sequence;
    }

    void reshape(int width, int height, long periodNs) {
        this.width = width;
        this.height = height;
        this.periodNs = periodNs;
        if (pixels.length < width * height) {
            pixels = new int[width * height];
        }
    }

    /** Copies in as much of a line as fits. */
    void place(int[] line, int length, int x, int y) {
        int start = Math.max(0, x);
        int end = Math.min(width, x + length);
        if (y >= 0 && y < height && start < end) {
            System.arraycopy(line, start - x, pixels, y * width + start, end - start);
        }
    }

    void stamp(long sequence, long timeNs) {
        this.sequence = sequence;
        this.timeNs = timeNs;
    }

    boolean looksLike(Frame other) {
        int count = width * height;
        return width == other.width
                && height == other.height
                && periodNs == other.periodNs
                && Arrays.equals(pixels, 0, count, other.pixels, 0, count);
    }

    void copyFrom(Frame other) {
        reshape(other.width, other.height, other.periodNs);
        System.arraycopy(other.pixels, 0, pixels, 0, width * height);
    }

    /** A copy with each line repeated. */
    Frame copy(int repeats) {
        Frame copy = new Frame();
        copy.reshape(width, height * repeats, periodNs);
        copy.stamp(sequence, timeNs);
        for (int y = 0; y < copy.height; y++) {
            System.arraycopy(pixels, y / repeats * width, copy.pixels, y * width, width);
        }
        return copy;
    }
}
