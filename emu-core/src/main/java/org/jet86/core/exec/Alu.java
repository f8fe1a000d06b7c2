package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Flags;

/** Operations on values, which set the flags in the form that {@link Flags} describes. */
final class Alu {
    // The bits of a direction, for a shift or a rotation.
    static final int RIGHT = 0;
    static final int LEFT = 1;
    static final int SIGNED = 2;
    static final int THROUGH_CARRY = 4;

    private Alu() {}

    /** Sets the flags for a sum of unsigned operands, and returns it. */
    static int sum(Cpu cpu, int left, int right, int carry, int signShift) {
        long wide = Integer.toUnsignedLong(left) + Integer.toUnsignedLong(right) + carry;
        return setFlags(cpu, (int) wide, left ^ right, (int) (wide >>> (Integer.SIZE - signShift)), signShift);
    }

    static int difference(Cpu cpu, int left, int right, int borrow, int signShift) {
        long wide = Integer.toUnsignedLong(left) - Integer.toUnsignedLong(right) - borrow;
        return setFlags(cpu, (int) wide, left ^ right, (int) (wide >>> 63), signShift);
    }

    /** Sets SF, ZF and PF for a value, and clears the other flags. */
    static int logical(Cpu cpu, int value, int signShift) {
        return setFlags(cpu, value, value, 0, signShift);
    }

    static int incremented(Cpu cpu, int value, int signShift) {
        int carry = cpu.carry;
        int result = sum(cpu, value, 1, 0, signShift);
        restoreCarry(cpu, carry);
        return result;
    }

    static int decremented(Cpu cpu, int value, int signShift) {
        int carry = cpu.carry;
        int result = difference(cpu, value, 1, 0, signShift);
        restoreCarry(cpu, carry);
        return result;
    }

    /** Takes a count from 1 to 31. */
    static int shifted(Cpu cpu, int direction, int value, int count, int signShift) {
        int result;
        if (direction == LEFT) {
            int before = value << signShift << (count - 1);
            result = withFlags(cpu, value << count, before >>> 31, (before ^ before << 1) >>> 31, signShift);
        } else if (direction == RIGHT) {
            int before = value >>> (count - 1);
            result = withFlags(cpu, before >>> 1, before & 1, before << signShift >>> 31, signShift);
        } else {
            int before = value << signShift >> signShift >> (count - 1);
            result = withFlags(cpu, before >> 1, before & 1, 0, signShift);
        }
        return result;
    }

    /** Takes a count that is not zero. */
    static int rotated(Cpu cpu, int direction, int operand, int count, int signShift) {
        long value = Integer.toUnsignedLong(operand);
        int bits = Integer.SIZE - signShift;
        boolean throughCarry = (direction & THROUGH_CARRY) != 0;
        boolean left = (direction & LEFT) != 0;
        int width = throughCarry ? bits + 1 : bits;
        int steps = count < width ? count : count % width;
        int leftSteps = left ? steps : width - steps;
        long ring = throughCarry ? value | (long) cpu.carry << bits : value;
        long rotated = ring << leftSteps | ring >>> (width - leftSteps);
        int top = (int) (rotated >>> (bits - 1)) & 1;
        int carry = throughCarry ? (int) (rotated >>> bits) & 1 : left ? (int) rotated & 1 : top;
        int overflow = top ^ (left ? carry : (int) (rotated >>> (bits - 2)) & 1);
        cpu.carry = carry;
        cpu.aux = Flags.withOverflow(cpu.result, cpu.aux, carry, overflow);
        return (int) rotated;
    }

    /** Sets SF, ZF and PF for a value, CF and OF as given, and clears AF. */
    static int withFlags(Cpu cpu, int value, int carry, int overflow, int signShift) {
        int result = value << signShift >> signShift;
        cpu.result = result;
        cpu.aux = Flags.auxFor(result, carry, overflow);
        cpu.carry = carry;
        return result;
    }

    /** Changes CF alone. OF is derived from it, and so needs making up for. */
    static void restoreCarry(Cpu cpu, int carry) {
        cpu.aux ^= (cpu.carry ^ carry) << 31;
        cpu.carry = carry;
    }

    private static int setFlags(Cpu cpu, int value, int operandsXor, int carry, int signShift) {
        int result = value << signShift >> signShift;
        cpu.result = result;
        cpu.aux = operandsXor << signShift >> signShift;
        cpu.carry = carry;
        return result;
    }
}
