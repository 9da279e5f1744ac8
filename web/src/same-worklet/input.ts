import { DECODER_PROCESSOR, type FromDecoder } from './decoder-messages';
import processorUrl from './decoder-processor?worker&url';

/** What is meant for speech would treat a burst as noise, or as an echo of our own output. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };

/** Long enough to ride out a busy moment without dropping a bit. */
const BUFFER_SECONDS = 0.1;

interface Listener {
  onMessage: (message: FromDecoder) => void;
  onLost: () => void;
}

/** Decodes one input until the function that it resolves to is called. Nothing is recorded or played. */
export async function openInput(deviceId: string, { onMessage, onLost }: Listener): Promise<() => void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    audio: { deviceId: { exact: deviceId }, ...UNPROCESSED },
  });
  const context = new AudioContext({ sinkId: { type: 'none' }, latencyHint: BUFFER_SECONDS });
  const close = (): void => {
    for (const track of stream.getTracks()) track.stop();
    if (context.state !== 'closed') void context.close();
  };
  try {
    await context.audioWorklet.addModule(processorUrl);
  } catch (error) {
    close();
    throw error;
  }
  const decoder = new AudioWorkletNode(context, DECODER_PROCESSOR, {
    numberOfOutputs: 0,
    channelCount: 1,
    channelCountMode: 'explicit',
  });
  decoder.port.onmessage = ({ data }: MessageEvent<FromDecoder>) => onMessage(data);
  decoder.onprocessorerror = onLost;
  for (const track of stream.getTracks()) track.onended = onLost;
  context.createMediaStreamSource(stream).connect(decoder);
  return close;
}
