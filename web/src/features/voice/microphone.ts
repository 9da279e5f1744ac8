/** The server sets the level. What a browser does for telephone calls would only blur the words, and hide any tones. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
const BITS_PER_SECOND = 128_000;
/** Longer than the time between two readings of the meter, so that no peak is missed. */
const METER_SAMPLES = 8192;

const CAUSES: Record<string, string> = {
  NotAllowedError: 'The browser did not allow the microphone. Allow it in the site settings, beside the address bar.',
  NotFoundError: 'No microphone was found. Plug one in, or upload a recording.',
  OverconstrainedError: 'That microphone is not connected. Plug it in, or choose another.',
  NotReadableError: 'The microphone cannot be opened. Close any other program that is using it.',
};

export interface Microphone {
  /** Of the last moment, with full scale at 1. */
  peak(): number;
  /** Begins a take. `onTake` gets it once the returned function is called, unless the microphone closes first. */
  record(onTake: (file: File) => void): () => void;
  close(): void;
}

/** Opens an input, or the system's default for ''. Nothing that it hears is played. */
export async function openMicrophone(deviceId: string, onLost: () => void): Promise<Microphone> {
  if (!isSecureContext)
    throw new Error('A browser records only on HTTPS or on this computer. Upload a recording instead.');
  const stream = await navigator.mediaDevices
    .getUserMedia({ audio: { ...UNPROCESSED, ...(deviceId && { deviceId: { exact: deviceId } }) } })
    .catch((cause: unknown) => {
      throw new Error(CAUSES[(cause as Error).name] ?? 'The microphone cannot be opened. Try again.', { cause });
    });
  const context = new AudioContext({ sinkId: { type: 'none' } });
  // A phone's browser holds back a context that no tap made, and the meter would stay flat.
  void context.resume().catch(() => undefined);
  const analyser = new AnalyserNode(context, { fftSize: METER_SAMPLES });
  const samples = new Float32Array(METER_SAMPLES);
  context.createMediaStreamSource(stream).connect(analyser);
  for (const track of stream.getTracks()) track.onended = onLost;

  return {
    peak() {
      analyser.getFloatTimeDomainData(samples);
      return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    },
    record(onTake) {
      const recorder = new MediaRecorder(stream, { audioBitsPerSecond: BITS_PER_SECOND });
      recorder.start();
      // A recorder also stops when its microphone is unplugged. That half of a message is never handed over.
      return () => {
        recorder.ondataavailable = ({ data }) => onTake(new File([data], 'take'));
        recorder.stop();
      };
    },
    close() {
      for (const track of stream.getTracks()) track.stop();
      void context.close();
    },
  };
}
