import { cpus } from 'node:os';

const BENCHES: Record<string, () => Promise<unknown>> = {
  decoder: async () => (await import('./decoder')).benchDecoder(),
  worklet: async () => (await import('./worklet')).benchWorklet(),
  speech: async () => (await import('./speech')).benchSpeech(),
  text: async () => (await import('./text')).benchText(),
  words: async () => (await import('./words')).benchWords(),
  typists: async () => (await import('./typists')).benchTypists(),
  page: async () => (await import('./page')).benchPage(),
  map: async () => (await import('./map')).benchMap(),
  sound: async () => (await import('./sound')).benchSound(),
  console: async () => (await import('./console')).benchConsole(),
  'console-memory': async () => (await import('./console')).benchConsoleMemory(),
  release: async () => (await import('./release')).benchRelease(),
  ipaws: async () => (await import('./ipaws')).benchIpaws(),
  feed: async () => (await import('./feed')).benchFeed(),
  agencies: async () => (await import('./agencies')).benchAgencies(),
  history: async () => (await import('./history')).benchHistory(),
  log: async () => (await import('./log')).benchLog(),
  memory: async () => (await import('./release')).benchMemory(),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in BENCHES));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const [name, run] of Object.entries(BENCHES)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log();
  await run();
}
