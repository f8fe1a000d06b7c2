package org.jet86.machine.saving;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jet86.core.BadInputException;

/** Words for what went wrong with a file. */
final class Failures {
    private Failures() {}

    static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }

    /** A refusal of a file, or else the damage in it that made some part fail. */
    static BadInputException of(Path file, Throwable e) {
        String cause = e instanceof BadInputException ? "" : "it is damaged, or does not fit this release of Jet86: ";
        return new BadInputException(printable(file + ": " + cause + e.getMessage()), e);
    }

    /** The line says where the failure was, so that it is enough for a bug report. */
    static BadInputException afterLoading(Path file, RuntimeException e) {
        String place = "";
        for (StackTraceElement frame : e.getStackTrace()) {
            if (place.isEmpty() && frame.getClassName().startsWith("org.jet86.")) {
                place = " at " + frame.getFileName() + ":" + frame.getLineNumber();
            }
        }
        return new BadInputException(
                printable(file + ": probably damaged, as the machine that was loaded from it has failed;"
                        + " if Jet86 wrote it, please report this: " + e + place),
                e);
    }

    /** Text from someone else's file must not steer the terminal. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            shown.append(Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? '?' : c);
        }
        return shown.toString();
    }
}
