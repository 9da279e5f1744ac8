import { monitorEventLoopDelay } from 'node:perf_hooks';
import { audioSeconds, writeWav } from '@shared/audio/wav';
import { spokenForm } from '@shared/speech/spoken-form';
import { createSpeaker } from '@server/speech/speaker';

/** About 90 s when spoken. The places and numbers are made up. */
export const LONG_MESSAGE = `A freight train has left the track beside US-33, 2 miles north of Sample Creek, and one car is leaking
chlorine. The gas is heavier than air, and can burn the eyes and lungs. A west wind of 10 mph is carrying it toward the town.
Everyone between SR 7 and the river must leave now. Drive south, away from the railroad, and do not stop to pack.
Take medicine, glasses and pets. If you cannot leave, go to the highest room in the house, shut every window and door,
turn off the furnace, and lay wet towels along the gaps. Do not go into a basement. I-75 is closed in both directions until
at least 5:30 PM. A shelter is open at the high school, 1205 N. Main St., and buses will leave from the library every 15 minutes.
Children at the elementary school have already been taken to the shelter, so do not go to the school to fetch them.
Anyone who is coughing or short of breath should call 911. For all other questions call (740) 555-0142, and keep the
emergency lines free. Check on neighbors who are elderly, or who may not have heard this message.
Deputies are going from door to door, and will help anyone who has no car. Do not return home until
the fire chief says that it is safe.`;

export async function benchSpeech(): Promise<void> {
  const speaker = createSpeaker();
  const rows: Record<string, object> = {};
  async function measure(name: string, work: () => Promise<number>): Promise<void> {
    const stalls = monitorEventLoopDelay({ resolution: 1 });
    stalls.enable();
    const start = performance.now();
    const seconds = await work();
    const readyMs = performance.now() - start;
    stalls.disable();
    rows[name] = {
      'sound, s': Math.round(seconds),
      'ready in, ms': Math.round(readyMs),
      'longest stall, ms': Math.round(stalls.max / 1e6),
    };
  }

  const speak = async (): Promise<number> => audioSeconds(await speaker.speak(spokenForm(LONG_MESSAGE)));
  await measure('first message', speak);
  await measure('next message', speak);
  const wav = writeWav(await speaker.speak(spokenForm(LONG_MESSAGE)));
  await measure('checking a recording', async () => {
    const take = await speaker.prepareTake(wav);
    if (!take.ok) throw new Error(take.reason);
    return audioSeconds(take.value);
  });
  await speaker.close();

  console.log("Speech: the built-in voice, and how long the server's main thread was kept waiting");
  console.table(rows);
}
