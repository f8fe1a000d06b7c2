package org.jet86.frontend.window;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** A picture on the graphics card. */
final class Texture {
    private final int name = GL33C.glGenTextures();

    /** A Java array handed to the driver would hold up the garbage collector, and with it the CPU loop. */
    private IntBuffer copy = BufferUtils.createIntBuffer(0);

    private int[] held = {};
    private int width;
    private int height;

    Texture() {
        bind();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_LINEAR);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_CLAMP_TO_EDGE);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_CLAMP_TO_EDGE);
    }

    void bind() {
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
    }

    /** Takes pixels as 0xAARRGGBB, and returns the rows that differ from those it had. */
    Band update(int[] pixels, int newWidth, int newHeight) {
        boolean reshaped = newWidth != width || newHeight != height;
        width = newWidth;
        height = newHeight;
        Band band = reshaped ? new Band(0, height, height) : changedRows(pixels);
        if (band.isEmpty()) {
            return band;
        }
        if (held.length < width * height) {
            held = new int[width * height];
            copy = BufferUtils.createIntBuffer(held.length);
        }
        int start = band.first() * width;
        int rows = band.end() - band.first();
        System.arraycopy(pixels, start, held, start, rows * width);
        copy.limit(rows * width).put(0, pixels, start, rows * width);
        bind();
        int type = GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
        if (reshaped) {
            GL33C.glTexImage2D(GL33C.GL_TEXTURE_2D, 0, GL33C.GL_RGBA8, width, height, 0, GL33C.GL_BGRA, type, copy);
        } else {
            GL33C.glTexSubImage2D(GL33C.GL_TEXTURE_2D, 0, 0, band.first(), width, rows, GL33C.GL_BGRA, type, copy);
        }
        return band;
    }

    private Band changedRows(int[] pixels) {
        int count = width * height;
        int first = Arrays.mismatch(held, 0, count, pixels, 0, count);
        if (first < 0) {
            return Band.NONE;
        }
        int end = count;
        while (Arrays.equals(held, end - width, end, pixels, end - width, end)) {
            end -= width;
        }
        return new Band(first / width, end / width, height);
    }
}
