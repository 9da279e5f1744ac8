import { MAX_MESSAGE_CHARACTERS } from '@shared/alert/draft';
import { readAloud } from '@shared/speech/guesses';
import { listAny } from '@shared/text/words';
import { Failure } from '@server/failure';
import { loadDictionary } from '@server/speech/dictionary';
import { EXIT, type Exit } from './exit';
import { plainLines } from './terminal';

export async function sayCommand(words: string[], { json }: { json?: boolean }): Promise<Exit> {
  const text = words.join(' ');
  if (text.length > MAX_MESSAGE_CHARACTERS) {
    throw new Failure(`A message holds at most ${MAX_MESSAGE_CHARACTERS.toLocaleString('en-US')} characters.`);
  }
  const { spoken, unsure } = readAloud(text, [], await loadDictionary());
  const doubts = unsure.map(
    ({ written, readings }) => `Unsure of "${written}"${readings.length > 1 ? `: ${listAny(readings)}` : ''}.`,
  );
  console.log(
    json ? JSON.stringify({ spoken, unsure: unsure.map(({ written }) => written) }) : plainLines([spoken, ...doubts]),
  );
  return EXIT.success;
}
