package org.jet86.machine.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jet86.devices.input.Key;
import org.jet86.machine.Machine;
import org.jet86.machine.chassis.Tempo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static final long MS = 1_000_000;

    private final Machine machine = Machine.builder("pc486").build();
    private final Session session = Internals.session(machine);

    @AfterEach
    void close() {
        machine.close();
    }

    @Test
    void aPacedGuestNeverGetsAheadOfTheHost() {
        assertThat(machine.waitForText(">", Duration.ofSeconds(5))).isTrue();
        session.pace();
        long startNs = System.nanoTime();
        assertThat(session.runFor(200 * MS)).isTrue();
        assertThat(System.nanoTime() - startNs).isGreaterThan(199 * MS);
    }

    @Test
    void anIdleGuestDozesUntilInputComes() {
        assertThat(machine.waitForText(">", Duration.ofSeconds(5))).isTrue();
        Pacer pacer = session.pace();
        assertThat(session.runUntil(pacer::isDozing, 2000 * MS)).isTrue();
        session.inputs().key(Key.Q, true);
        session.runFor(MS);
        assertThat(pacer.isDozing()).isFalse();
    }

    @Test
    void aPausedGuestStandsStillAndCanBeStopped() {
        session.pace().setRate(Pacer.Rate.PAUSED);
        CompletableFuture.runAsync(session::stop, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        assertThat(session.runFor(MS)).isFalse();
        assertThat(machine.elapsed()).isZero();
    }

    @Test
    void keysFromAnotherThreadAreStampedAsTheyAreDrainedAndReachTheGuest() {
        assertThat(machine.waitForText(">", Duration.ofSeconds(5))).isTrue();
        Inputs inputs = session.inputs();
        List<Long> stamps = new ArrayList<>();
        session.chassis()
                .inbox()
                .observe((channel, awaited, type, buffer, offset, length) ->
                        stamps.add(machine.elapsed().toNanos()));
        CompletableFuture.runAsync(() -> {
                    inputs.key(Key.Q, true);
                    inputs.key(Key.Q, false);
                })
                .join();
        long nowNs = machine.elapsed().toNanos();
        assertThat(machine.waitForText(">q", Duration.ofSeconds(1))).isTrue();
        assertThat(stamps).containsExactly(nowNs, nowNs);
    }

    @Test
    void aChangeOfSpeedIsAnInputEvent() {
        List<Long> rates = new ArrayList<>();
        session.chassis()
                .inbox()
                .observe((channel, awaited, type, buffer, offset, length) -> rates.add(buffer.getLong(offset)));
        long periodHz = session.chassis().clock().hz();
        session.setTempo(Tempo.fixed(session.mips() / 2));
        assertThat(rates).containsExactly(session.chassis().clock().hz());
        assertThat(rates.get(0)).isBetween(periodHz / 2 - 1, periodHz / 2 + 1);
    }
}
