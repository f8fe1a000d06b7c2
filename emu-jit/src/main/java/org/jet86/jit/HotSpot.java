package org.jet86.jit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import org.jet86.jit.runtime.Region;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Chooses which of HotSpot's compilers gets a region. Left to itself, HotSpot has C1 add counters for C2 to every
 * branch, which doubles the time of the many regions that never reach C2. No flag turns them off for some methods
 * alone, so this uses the JVM's diagnostic WhiteBox interface, where {@code config/jvm.options} has enabled it.
 */
final class HotSpot {
    private static final String ENABLED_PROPERTY = "jet86.whitebox";

    /** The JVM binds its functions to a class of this name, which the boot loader must have defined. */
    private static final String WHITE_BOX = "jdk.test.whitebox.WhiteBox";

    private static final String REGISTER = "registerNatives";
    private static final String ENQUEUE = "enqueueMethodForCompilation0";
    private static final String QUEUE_SIZE = "getCompileQueueSize";

    private static final int TIER_PLAIN_C1 = 1;
    private static final int TIER_PROFILING_C1 = 3;
    private static final int TIER_C2 = 4;
    private static final int METHOD_ENTRY = -1;

    /** Null if the JVM does not offer it. */
    static final @Nullable HotSpot INSTANCE = connect();

    private final Method enqueue;
    private final Method queueSize;

    private HotSpot(Class<?> whiteBox) throws ReflectiveOperationException {
        whiteBox.getMethod(REGISTER).invoke(null);
        enqueue = whiteBox.getMethod(ENQUEUE, Executable.class, int.class, int.class);
        queueSize = whiteBox.getMethod(QUEUE_SIZE, int.class);
        // This fails if the functions were not bound.
        queueSize.invoke(null, TIER_C2);
    }

    /** Has C1 compile a region with no counters, so that it stays as it is. Returns whether it did. */
    boolean compilePlainly(Region region) {
        return compile(region, TIER_PLAIN_C1);
    }

    /** Starts a region on its way to C2, unless it would have to wait there in its slowest form. Returns which. */
    boolean promote(Region region) {
        return call(queueSize, TIER_C2).equals(0) && compile(region, TIER_PROFILING_C1);
    }

    private boolean compile(Region region, int tier) {
        try {
            Method run = region.getClass().getDeclaredMethod("run", int.class, int.class);
            return call(enqueue, run, tier, METHOD_ENTRY).equals(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object call(Method function, Object... arguments) {
        try {
            return function.invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable HotSpot connect() {
        try {
            return Boolean.getBoolean(ENABLED_PROPERTY) ? new HotSpot(defineWhiteBox()) : null;
        } catch (ReflectiveOperationException | LinkageError e) {
            // Another JVM, or one built without the interface.
            return null;
        }
    }

    private static Class<?> defineWhiteBox() throws ReflectiveOperationException {
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_NATIVE;
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, WHITE_BOX.replace('.', '/'), null, "java/lang/Object", null);
        type.visitMethod(access, REGISTER, "()V", null, null);
        type.visitMethod(access, ENQUEUE, "(Ljava/lang/reflect/Executable;II)Z", null, null);
        type.visitMethod(access, QUEUE_SIZE, "(I)I", null, null);
        byte[] bytes = type.toByteArray();
        Class<?> unsafe = Class.forName("jdk.internal.misc.Unsafe");
        Method define = unsafe.getMethod(
                "defineClass",
                String.class,
                byte[].class,
                int.class,
                int.class,
                ClassLoader.class,
                ProtectionDomain.class);
        return (Class<?>) define.invoke(
                unsafe.getMethod("getUnsafe").invoke(null), WHITE_BOX, bytes, 0, bytes.length, null, null);
    }
}
