package org.jet86.dos.kernel;

import org.jet86.core.cpu.Guest;
import org.jet86.core.cpu.TrapRange;
import org.jet86.core.cpu.Traps;

/** The steps that the kernel's guest code asks of Java. {@code layout.inc} has the same numbers. */
final class KernelTraps implements TrapRange {
    private static final int BOOT = 0x0400;
    private static final int CALL = 0x0401;
    private static final int RETURN = 0x0402;
    private static final int WRITE = 0x0403;
    private static final int READ_BYTE = 0x0404;
    private static final int POLL = 0x0405;
    private static final int EDIT_START = 0x0406;
    private static final int EDIT_KEY = 0x0407;
    private static final int TAKE_LINE = 0x0408;
    private static final int LINE_TYPED = 0x0409;
    private static final int BREAK = 0x040A;
    private static final int BREAK_ANSWER = 0x040B;
    private static final int DEVICE_ERROR = 0x040C;
    private static final int ERROR_ANSWER = 0x040D;
    private static final int IOCTL_ERROR = 0x040E;
    private static final int READ_SECTORS = 0x040F;
    private static final int WRITE_SECTORS = 0x0410;
    private static final int MULTIPLEX = 0x0411;
    private static final int START_CLOCK = 0x0412;
    private static final int CLOCK_DEVICE = 0x0413;
    private static final int FIRST_PROGRAM = 0x0414;
    private static final int FINISH = 0x0415;
    private static final int SHELL_COMMAND = 0x0416;
    private static final int DIVIDE_ERROR = 0x0417;

    private final Kernel kernel;
    private final Boot boot;
    private final Launcher launcher;
    private final Errors errors;
    private final ConsoleCalls console;
    private final SystemCalls system;
    private final Dispatcher dispatcher;
    private final LineEditor editor;
    private final Multiplex multiplex;

    KernelTraps(Kernel kernel, Boot boot, Launcher launcher) {
        this.kernel = kernel;
        this.boot = boot;
        this.launcher = launcher;
        errors = new Errors(kernel);
        console = new ConsoleCalls(kernel);
        system = new SystemCalls(kernel, errors);
        dispatcher = new Dispatcher(kernel, errors, console, system);
        editor = new LineEditor(kernel.data, kernel.table);
        multiplex = new Multiplex(kernel);
    }

    void register(Traps traps) {
        traps.register(BOOT, DIVIDE_ERROR, this);
    }

    @Override
    public void onTrap(int id, Guest guest) {
        switch (id) {
            case BOOT -> {
                if (!launcher.givesWayToDisk()) {
                    boot.installKernel();
                    system.boot();
                    editor.boot();
                    boot.start();
                }
            }
            case CALL -> dispatcher.call();
            case RETURN -> {
                int result = guest.ax();
                kernel.frames.leave();
                guest.setAx(result);
            }
            case WRITE -> console.write();
            case READ_BYTE -> console.input(true);
            case POLL -> console.input(false);
            case EDIT_START -> editor.start();
            case EDIT_KEY -> editor.key();
            case TAKE_LINE -> editor.takeLine();
            case LINE_TYPED -> editor.lineTyped();
            case BREAK -> errors.beforeBreakHandler();
            case BREAK_ANSWER -> errors.breakHandlerReturned();
            case DEVICE_ERROR -> errors.deviceError();
            case ERROR_ANSWER -> errors.handlerAnswered();
            case IOCTL_ERROR -> errors.ioctlError();
            case READ_SECTORS -> dispatcher.driveCalls().transferSectors(false);
            case WRITE_SECTORS -> dispatcher.driveCalls().transferSectors(true);
            case MULTIPLEX -> multiplex.call();
            case START_CLOCK -> kernel.clock.start();
            case CLOCK_DEVICE -> kernel.clock.serveDevice();
            case FIRST_PROGRAM -> launcher.prepareFirstProgram();
            case FINISH -> launcher.finish();
            case SHELL_COMMAND -> launcher.prepareCommand();
            default -> kernel.processes.terminate(Processes.BY_CONTROL_C);
        }
    }
}
