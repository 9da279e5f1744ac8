interface Processor {
  readonly port: MessagePort;
}

/** What the processors use of AudioWorkletGlobalScope. TypeScript's DOM library leaves it out. */
interface WorkletScope {
  AudioWorkletProcessor: new () => Processor;
  registerProcessor(name: string, processor: new (options: never) => Processor): void;
  readonly sampleRate: number;
  readonly currentTime: number;
}

export const scope = globalThis as unknown as WorkletScope;
