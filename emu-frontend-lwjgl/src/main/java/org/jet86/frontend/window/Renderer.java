package org.jet86.frontend.window;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jet86.frontend.controls.Picture;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Scales the guest's picture and the overlay into the window. */
final class Renderer {
    private final Map<Picture, Integer> programs = new EnumMap<>(Picture.class);

    Renderer() {
        // The vertex shader makes its own corners, but a core profile draws nothing without a vertex array.
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
        GL33C.glBlendFuncSeparate(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA, GL33C.GL_ZERO, GL33C.GL_ONE);
        GL33C.glClearColor(0, 0, 0, 1);
    }

    void draw(Viewport viewport, Texture screen, Picture picture, @Nullable Texture overlay) {
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
        GL33C.glViewport(viewport.x(), viewport.y(), viewport.width(), viewport.height());
        fill(viewport, screen, picture);
        if (overlay != null) {
            GL33C.glEnable(GL33C.GL_BLEND);
            fill(viewport, overlay, Picture.SHARP);
            GL33C.glDisable(GL33C.GL_BLEND);
        }
    }

    /** Confines drawing to a part of the window, or with null to all of it. */
    void clip(@Nullable Viewport part) {
        if (part == null) {
            GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
        } else {
            GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
            GL33C.glScissor(part.x(), part.y(), part.width(), part.height());
        }
    }

    private void fill(Viewport viewport, Texture texture, Picture picture) {
        int program = programs.computeIfAbsent(picture, Renderer::link);
        GL33C.glUseProgram(program);
        GL33C.glUniform2f(GL33C.glGetUniformLocation(program, "outputSize"), viewport.width(), viewport.height());
        texture.bind();
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    }

    private static int link(Picture picture) {
        int program = GL33C.glCreateProgram();
        String header = "#version 330 core\n#define " + picture.name() + "\n";
        GL33C.glAttachShader(program, compile(GL33C.GL_VERTEX_SHADER, header + source("picture.vert")));
        GL33C.glAttachShader(program, compile(GL33C.GL_FRAGMENT_SHADER, header + source("picture.frag")));
        GL33C.glLinkProgram(program);
        if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw Window.unavailable("the OpenGL driver refused a shader: "
                    + GL33C.glGetProgramInfoLog(program).strip());
        }
        return program;
    }

    private static int compile(int kind, String source) {
        int shader = GL33C.glCreateShader(kind);
        GL33C.glShaderSource(shader, source);
        GL33C.glCompileShader(shader);
        return shader;
    }

    private static String source(String name) {
        try (InputStream in = Objects.requireNonNull(Renderer.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
