package org.jet86.frontend.window;

import java.util.Objects;
import org.jet86.core.BadInputException;
import org.jet86.devices.input.Key;
import org.jet86.devices.input.Mouse;
import org.jet86.frontend.controls.Controls;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** The host's window, with a current OpenGL 3.3 context. It belongs to the main thread, as macOS demands. */
final class Window implements AutoCloseable {
    private static final int MIN_WIDTH = 320;
    private static final int MIN_HEIGHT = 240;
    private static final int SIZE_STEP = 120;

    private final long handle;
    private final int[] x = new int[1];
    private final int[] y = new int[1];
    private final int[] width = new int[1];
    private final int[] height = new int[1];
    private boolean damaged = true;
    private boolean captured;
    private double cursorX = Double.NaN;
    private double cursorY;

    Window(String title) {
        initialise();
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
        GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_AUTO_ICONIFY, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHintString(GLFW.GLFW_X11_CLASS_NAME, "Jet86");
        int firstHeight = firstHeight();
        handle = GLFW.glfwCreateWindow(firstHeight * 4 / 3, firstHeight, title, MemoryUtil.NULL, MemoryUtil.NULL);
        if (handle == MemoryUtil.NULL) {
            BadInputException failure = unavailable("OpenGL 3.3 is not available (" + lastError() + ")");
            GLFW.glfwTerminate();
            throw failure;
        }
        GLFW.glfwSetWindowSizeLimits(handle, MIN_WIDTH, MIN_HEIGHT, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
        GLFW.glfwMakeContextCurrent(handle);
        GL.createCapabilities();
        GLFW.glfwSwapInterval(1);
        GLFW.glfwSetWindowRefreshCallback(handle, window -> damaged = true);
        GLFW.glfwSetFramebufferSizeCallback(handle, (window, newWidth, newHeight) -> damaged = true);
    }

    static BadInputException unavailable(String cause) {
        return new BadInputException("cannot open a window: " + cause + "; use --headless to run without one");
    }

    /** From any thread: ends a wait in {@link #awaitEvents}. */
    static void wake() {
        GLFW.glfwPostEmptyEvent();
    }

    /** Hands the keyboard's and the mouse's events to the controls, during each {@link #awaitEvents}. */
    void connect(Controls controls) {
        GLFW.glfwSetKeyCallback(handle, (window, code, scanCode, action, modifiers) -> onKey(controls, code, action));
        GLFW.glfwSetMouseButtonCallback(handle, (window, button, action, modifiers) -> {
            int bit =
                    switch (button) {
                        case GLFW.GLFW_MOUSE_BUTTON_LEFT -> Mouse.LEFT;
                        case GLFW.GLFW_MOUSE_BUTTON_RIGHT -> Mouse.RIGHT;
                        case GLFW.GLFW_MOUSE_BUTTON_MIDDLE -> Mouse.MIDDLE;
                        default -> 0;
                    };
            controls.mouseButton(bit, action == GLFW.GLFW_PRESS);
        });
        GLFW.glfwSetCursorPosCallback(handle, (window, newX, newY) -> {
            if (!Double.isNaN(cursorX)) {
                controls.mouseMoved(newX - cursorX, newY - cursorY);
            }
            cursorX = newX;
            cursorY = newY;
        });
        GLFW.glfwSetWindowFocusCallback(handle, (window, focused) -> {
            cursorX = Double.NaN;
            if (!focused) {
                controls.focusLost();
            }
        });
    }

    void awaitEvents(long ns) {
        if (ns > 0) {
            GLFW.glfwWaitEventsTimeout(ns / 1e9);
        } else {
            GLFW.glfwPollEvents();
        }
    }

    boolean shouldClose() {
        return GLFW.glfwWindowShouldClose(handle);
    }

    /** Whether the window has been resized or uncovered since the last call. */
    boolean takeDamage() {
        boolean was = damaged;
        damaged = false;
        return was;
    }

    /** The size in the monitor's own pixels, which on a HiDPI screen is not the window's. */
    Viewport viewport() {
        int[] across = new int[1];
        int[] down = new int[1];
        GLFW.glfwGetFramebufferSize(handle, across, down);
        return Viewport.within(across[0], down[0]);
    }

    void swapBuffers() {
        GLFW.glfwSwapBuffers(handle);
    }

    @Nullable
    PartialSwap findPartialSwap() {
        return PartialSwap.find(handle);
    }

    boolean isFullscreen() {
        return GLFW.glfwGetWindowMonitor(handle) != MemoryUtil.NULL;
    }

    /** Keeps the monitor's own mode, so that the switch is quick and other windows stay where they are. */
    void setFullscreen(boolean fullscreen) {
        if (fullscreen) {
            GLFW.glfwGetWindowPos(handle, x, y);
            GLFW.glfwGetWindowSize(handle, width, height);
            long monitor = monitorAt(x[0] + width[0] / 2, y[0] + height[0] / 2);
            if (monitor != MemoryUtil.NULL) {
                GLFWVidMode mode = Objects.requireNonNull(GLFW.glfwGetVideoMode(monitor));
                GLFW.glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
            }
        } else {
            GLFW.glfwSetWindowMonitor(handle, MemoryUtil.NULL, x[0], y[0], width[0], height[0], GLFW.GLFW_DONT_CARE);
        }
        GLFW.glfwSwapInterval(1);
        cursorX = Double.NaN;
        damaged = true;
    }

    boolean isMouseCaptured() {
        return captured;
    }

    void setMouseCaptured(boolean capture) {
        captured = capture;
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_CURSOR, capture ? GLFW.GLFW_CURSOR_DISABLED : GLFW.GLFW_CURSOR_NORMAL);
        if (GLFW.glfwRawMouseMotionSupported()) {
            // DOS mouse drivers and games do their own acceleration.
            GLFW.glfwSetInputMode(handle, GLFW.GLFW_RAW_MOUSE_MOTION, capture ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
        }
        double[] newX = new double[1];
        double[] newY = new double[1];
        GLFW.glfwGetCursorPos(handle, newX, newY);
        cursorX = newX[0];
        cursorY = newY[0];
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }

    private static void onKey(Controls controls, int code, int action) {
        Key key = KeyMap.of(code);
        if (key != null) {
            switch (action) {
                case GLFW.GLFW_PRESS -> controls.keyDown(key);
                case GLFW.GLFW_RELEASE -> controls.keyUp(key);
                default -> controls.keyRepeated(key);
            }
        }
    }

    private static void initialise() {
        if (Platform.get() == Platform.LINUX) {
            boolean x11 = isSet("DISPLAY");
            if (!x11 && !isSet("WAYLAND_DISPLAY")) {
                throw unavailable("there is no display");
            }
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, x11 ? GLFW.GLFW_PLATFORM_X11 : GLFW.GLFW_PLATFORM_WAYLAND);
        }
        if (!GLFW.glfwInit()) {
            throw unavailable("there is no display (" + lastError() + ")");
        }
    }

    private static boolean isSet(String variable) {
        return !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
    }

    private static String lastError() {
        PointerBuffer description = PointerBuffer.allocateDirect(1);
        GLFW.glfwGetError(description);
        return Objects.requireNonNullElse(MemoryUtil.memUTF8Safe(description.get(0)), "no reason was given");
    }

    /** A share of the desktop, and so the same to the eye at any pixel density. */
    private static int firstHeight() {
        long monitor = GLFW.glfwGetPrimaryMonitor();
        int[] across = new int[1];
        int[] down = new int[1];
        if (monitor != MemoryUtil.NULL) {
            GLFW.glfwGetMonitorWorkarea(monitor, null, null, across, down);
        }
        int room = Math.min(down[0], across[0] * 3 / 4) * 4 / 5;
        return Math.max(2 * MIN_HEIGHT, room - room % SIZE_STEP);
    }

    private static long monitorAt(int pointX, int pointY) {
        PointerBuffer monitors = GLFW.glfwGetMonitors();
        int[] left = new int[1];
        int[] top = new int[1];
        while (monitors != null && monitors.hasRemaining()) {
            long monitor = monitors.get();
            GLFWVidMode mode = GLFW.glfwGetVideoMode(monitor);
            GLFW.glfwGetMonitorPos(monitor, left, top);
            if (mode != null
                    && pointX >= left[0]
                    && pointX < left[0] + mode.width()
                    && pointY >= top[0]
                    && pointY < top[0] + mode.height()) {
                return monitor;
            }
        }
        return GLFW.glfwGetPrimaryMonitor();
    }
}
