package org.jet86.frontend.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jet86.devices.sound.Mixer;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.AL11;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.ALCapabilities;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTPauseDevice;
import org.lwjgl.openal.SOFTSourceResampler;
import org.lwjgl.system.MemoryUtil;

/** The default sound device, with one streaming source. One thread uses it. */
final class OpenAlStream implements Voice, AutoCloseable {
    private static final int BUFFERS = 80;
    private static final int MIXES_PER_SECOND = 100;

    private final long device;
    private final long context;
    private final int source;
    private final int[] free = new int[BUFFERS];
    private final boolean canRest;
    private int freeCount = BUFFERS;
    private boolean resting;

    OpenAlStream() throws IOException {
        device = ALC10.alcOpenDevice((ByteBuffer) null);
        if (device == MemoryUtil.NULL) {
            throw new IOException("no sound device");
        }
        context = ALC10.alcCreateContext(
                device, new int[] {ALC10.ALC_FREQUENCY, Mixer.RATE, ALC10.ALC_REFRESH, MIXES_PER_SECOND, 0});
        if (context == MemoryUtil.NULL || !ALC10.alcMakeContextCurrent(context)) {
            ALC10.alcCloseDevice(device);
            throw new IOException("the sound device cannot be used");
        }
        ALCCapabilities ofDevice = ALC.createCapabilities(device);
        ALCapabilities capabilities = AL.createCapabilities(ofDevice);
        canRest = ofDevice.ALC_SOFT_pause_device;
        source = AL10.alGenSources();
        AL10.alGenBuffers(free);
        if (capabilities.AL_SOFT_source_resampler) {
            // They are listed from worst to best. The default would dull the treble whenever the speed is not 1.
            int best = AL10.alGetInteger(SOFTSourceResampler.AL_NUM_RESAMPLERS_SOFT) - 1;
            AL10.alSourcei(source, SOFTSourceResampler.AL_SOURCE_RESAMPLER_SOFT, best);
        }
        if (capabilities.AL_SOFT_direct_channels) {
            // Otherwise stereo is placed on virtual loudspeakers for headphones.
            AL10.alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, AL10.AL_TRUE);
        }
    }

    @Override
    public int waitingFrames() {
        for (int done = AL10.alGetSourcei(source, AL10.AL_BUFFERS_PROCESSED); done > 0; done--) {
            free[freeCount++] = AL10.alSourceUnqueueBuffers(source);
        }
        return (BUFFERS - freeCount) * BLOCK_FRAMES - AL10.alGetSourcei(source, AL11.AL_SAMPLE_OFFSET);
    }

    @Override
    public void queue(ByteBuffer block) {
        if (freeCount > 0) {
            int buffer = free[--freeCount];
            AL10.alBufferData(buffer, AL10.AL_FORMAT_STEREO16, block, Mixer.RATE);
            AL10.alSourceQueueBuffers(source, buffer);
        }
    }

    @Override
    public void play() {
        if (resting) {
            resting = false;
            SOFTPauseDevice.alcDeviceResumeSOFT(device);
        }
        AL10.alSourcePlay(source);
    }

    @Override
    public void hold() {
        AL10.alSourcePause(source);
        if (hasRunDry()) {
            rewind();
        }
    }

    @Override
    public void rest() {
        if (canRest && !resting) {
            resting = true;
            SOFTPauseDevice.alcDevicePauseSOFT(device);
        }
    }

    @Override
    public boolean hasRunDry() {
        return AL10.alGetSourcei(source, AL10.AL_SOURCE_STATE) == AL10.AL_STOPPED;
    }

    /** Until this, the source would count every new block as played. */
    @Override
    public void rewind() {
        waitingFrames();
        AL10.alSourceRewind(source);
    }

    @Override
    public void setSpeed(double speed) {
        AL10.alSourcef(source, AL10.AL_PITCH, (float) speed);
    }

    @Override
    public void close() {
        rewindAndFree();
        ALC10.alcMakeContextCurrent(MemoryUtil.NULL);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }

    private void rewindAndFree() {
        AL10.alSourceStop(source);
        rewind();
        AL10.alDeleteSources(source);
        AL10.alDeleteBuffers(free);
    }
}
