import { writeWav } from '@shared/audio/wav';

/** Hums one syllable for each character that it is given, as a WAV file at 22,050 Hz. */
const HUMMER = `
    const { readFileSync, writeFileSync } = require('node:fs');
    const samples = Int16Array.from({ length: 4410 * readFileSync(0, 'utf8').trim().length }, (_, at) => 3000 * Math.sin(at / 9) * Math.sin(at * Math.PI / 4410) ** 2);
    const head = Buffer.from('${Buffer.from(writeWav({ sampleRate: 22050, samples: new Float32Array() })).toString('hex')}', 'hex');
    const wav = Buffer.concat([head, Buffer.from(samples.buffer)]);
    if (process.argv[1]) writeFileSync(process.argv[1], wav); else process.stdout.write(wav);`;

export const node = (script, ...words) => [process.execPath, '-e', script, ...words];

export const hummer = (...words) => node(HUMMER, ...words);
