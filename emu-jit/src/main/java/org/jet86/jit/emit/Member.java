package org.jet86.jit.emit;

import org.objectweb.asm.Opcodes;

/** A field or method that generated code uses, with the opcode that reads or calls it. */
record Member(int opcode, String owner, String name, String descriptor) {
    static final String GENERATED = "org/jet86/jit/emit/Generated";
    static final String REGION = "org/jet86/jit/runtime/Region";

    private static final String CORE = "org/jet86/core/";
    private static final String CPU = CORE + "cpu/Cpu";
    private static final String SEGMENT = CORE + "cpu/Segment";
    private static final String FLAGS = CORE + "cpu/Flags";
    private static final String MMU = CORE + "cpu/Mmu";
    private static final String INTERPRETER = CORE + "exec/Interpreter";
    private static final String X87 = CORE + "x87/Registers";
    private static final String LINK = "org/jet86/jit/runtime/Link";

    static final Member EIP = field(CPU, "eip", "I");
    static final Member RESULT = field(CPU, "result", "J");
    static final Member AUX = field(CPU, "aux", "I");
    static final Member CARRY = field(CPU, "carry", "I");
    static final Member SYSTEM_FLAGS = field(CPU, "systemFlags", "I");
    static final Member INTERRUPT_REQUESTED = field(CPU, "interruptRequested", "Z");
    static final Member CPU_STAMP = field(CPU, "stamp", "J");
    static final Member FUEL = field(CORE + "time/Clock", "fuel", "J");

    static final Member SELECTOR = field(SEGMENT, "selector", "I");
    static final Member BASE = field(SEGMENT, "base", "I");
    static final Member LIMIT = field(SEGMENT, "limit", "I");
    static final Member LOW_RAM_END = field(SEGMENT, "lowRamEnd", "I");
    static final Member READ_END = field(SEGMENT, "readEnd", "J");
    static final Member WRITE_END = field(SEGMENT, "writeEnd", "J");
    static final Member ALLOWS = method(SEGMENT, "allows", "(IIZ)Z");
    static final Member LOAD_REAL = method(SEGMENT, "loadReal", "(I)V");

    static final Member PARITY = function(FLAGS, "parity", "(J)I");
    static final Member OVERFLOW = function(FLAGS, "overflow", "(JII)I");
    static final Member WITH_OVERFLOW = function(FLAGS, "withOverflow", "(JIII)I");
    static final Member PACK_FLAGS = function(FLAGS, "pack", "(JII)I");
    static final Member RESULT_OF = function(FLAGS, "resultOf", "(I)J");
    static final Member AUX_OF = function(FLAGS, "auxOf", "(I)I");

    static final Member READ_BUS = method(MMU, "readBus", "(II)I");
    static final Member WRITE_BUS = method(MMU, "writeBus", "(III)V");
    static final Member READ_PORT = method(INTERPRETER, "readPort", "(II)I");
    static final Member WRITE_PORT = method(INTERPRETER, "writePort", "(III)V");

    static final Member REGION_STAMP = field(GENERATED, "stamp", "J");
    static final Member IS_VALID = method(GENERATED, "isValid", "()Z");
    static final Member LEAVE = method(GENERATED, "leave", "(I)I");
    static final Member CALL_OUT = method(GENERATED, "callOut", "(I)I");
    static final Member FINISH_CALL = method(GENERATED, "finishCall", "(IL" + LINK + ";II)Z");
    static final Member CALL = method(LINK, "call", "(IIJI)I");

    static final Member X87_TOP = field(X87, "top", "I");
    static final Member X87_CONTROL = field(X87, "control", "I");
    static final Member X87_STATUS = field(X87, "status", "I");
    static final Member X87_PLAIN = field(X87, "plain", "Z");
    static final Member X87_STATUS_WORD = method(X87, "statusWord", "()I");
    static final Member X87_ROUND = function(CORE + "x87/Control", "round", "(DI)D");

    static Member field(String owner, String name, String descriptor) {
        return new Member(Opcodes.GETFIELD, owner, name, descriptor);
    }

    static Member method(String owner, String name, String descriptor) {
        return new Member(Opcodes.INVOKEVIRTUAL, owner, name, descriptor);
    }

    static Member function(String owner, String name, String descriptor) {
        return new Member(Opcodes.INVOKESTATIC, owner, name, descriptor);
    }
}
