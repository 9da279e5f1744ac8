/** The parts of Web Audio 1.1 that TypeScript's DOM library lacks. They are optional because some browsers lack them too. */

interface AudioContextOptions {
  sinkId?: string | { type: 'none' };
}

interface AudioContext {
  readonly sinkId?: string | { type: 'none' };
  setSinkId?(sinkId: string): Promise<void>;
  readonly playbackStats?: { readonly underrunEvents: number };
}
