package org.jet86.frontend.window;

import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeGLX;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/**
 * Shows a part of the back buffer and leaves the rest of the window alone, by GLX_MESA_copy_sub_buffer. It is for
 * Mesa's software renderers, where each pixel drawn costs CPU time. A graphics card is better left to swap, with vsync.
 */
final class PartialSwap {
    private final long function;
    private final long display;
    private final long drawable;

    private PartialSwap(long function, long window) {
        this.function = function;
        display = GLFWNativeX11.glfwGetX11Display();
        drawable = GLFWNativeGLX.glfwGetGLXWindow(window);
    }

    /** For the window whose context is current; null where it is not to be had or not worth having. */
    static @Nullable PartialSwap find(long window) {
        String renderer = String.valueOf(GL33C.glGetString(GL33C.GL_RENDERER));
        boolean software = renderer.startsWith("llvmpipe") || renderer.startsWith("softpipe");
        if (!software || !GLFW.glfwExtensionSupported("GLX_MESA_copy_sub_buffer")) {
            return null;
        }
        long function = GLFW.glfwGetProcAddress("glXCopySubBufferMESA");
        return function == MemoryUtil.NULL ? null : new PartialSwap(function, window);
    }

    void show(Viewport part) {
        // LWJGL has no binding for it. Its nearest caller has one argument more, which a C function ignores.
        JNI.invokePPV(display, drawable, part.x(), part.y(), part.width(), part.height(), 0, function);
    }
}
