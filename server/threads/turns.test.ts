import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Superseded, Turns } from './turns';

/** Jobs are named "agency/person:what", and each runs until the test ends it. */
function queue(...tools) {
  const turns = new Turns(...(tools.length > 0 ? tools : ['main']));
  const [started, ends] = [[], []];
  const ask = (name, claim = {}) => {
    const [slot, key] = name.split(':');
    const work = (tool) => {
      started.push(tool === 'main' ? name : `${name} on ${tool}`);
      return new Promise((resolve, reject) => ends.push(key === 'fails' ? reject : () => resolve(name)));
    };
    const asked = { agencyId: slot.split('/')[0], personId: slot, slot, key, size: 1, awaited: false, ...claim };
    return turns.run(asked, work).catch((error) => error);
  };
  const drain = async () => {
    for (await setImmediate(); ends.length > 0; await setImmediate()) ends.shift()();
    return started;
  };
  return { ask, drain, started };
}

test("only a person's newest job waits", async () => {
  const { ask, drain } = queue();
  const answers = ['a/1:first', 'a/1:second', 'a/1:third'].map((name) => ask(name));
  expect(await answers[1]).toBeInstanceOf(Superseded);
  expect(await drain()).toEqual(['a/1:first', 'a/1:third']);
  expect(await answers[2]).toBe('a/1:third');
});

test('agencies take turns, however many people one has', async () => {
  const { ask, drain } = queue();
  for (const name of ['a/1', 'a/2', 'a/3', 'b/1', 'b/2', 'c/1']) ask(name);
  expect(await drain()).toEqual(['a/1', 'b/1', 'c/1', 'a/2', 'b/2', 'a/3']);
});

test('the smallest goes first in a round, and a large job still has its turn', async () => {
  const { ask, drain } = queue();
  for (const [name, size] of Object.entries({ 'a/1': 9, 'b/1': 9, 'c/1': 1, 'c/2': 1 })) ask(name, { size });
  expect(await drain()).toEqual(['a/1', 'c/1', 'b/1', 'c/2']);
});

test('an awaited job waits only for the one under way', async () => {
  const { ask, drain } = queue();
  for (const name of ['a/1', 'b/1', 'c/1']) ask(name);
  ask('a/2', { awaited: true, size: 9 });
  expect(await drain()).toEqual(['a/1', 'a/2', 'b/1', 'c/1']);
});

test('a job that comes to be awaited moves up, takes the spare, and is done once', async () => {
  const { ask, drain, started } = queue('main', 'spare');
  const answers = ['a/1', 'b/1', 'c/1:draft'].map((name) => ask(name));
  await setImmediate();
  expect(started).toEqual(['a/1']);
  const again = ask('c/1:draft', { awaited: true });
  expect(await drain()).toEqual(['a/1', 'c/1:draft on spare', 'b/1']);
  expect([await answers[2], await again]).toEqual(['c/1:draft', 'c/1:draft']);
});

test('one person never holds both tools', async () => {
  const { ask, drain, started } = queue('main', 'spare');
  ask('a/1:typed');
  ask('a/1:reviewed', { awaited: true });
  ask('a/1:sample', { awaited: true, slot: 'another' });
  ask('a/2', { awaited: true });
  await setImmediate();
  expect(started).toEqual(['a/1:typed', 'a/2 on spare']);
  expect((await drain()).slice(2)).toEqual(['a/1:reviewed', 'a/1:sample']);
});

test('typing does not put off what the same person awaits, and a failure frees the tool', async () => {
  const { ask, drain } = queue();
  ask('a/1:fails');
  ask('b/1:reviewed', { awaited: true });
  ask('b/1:typed');
  expect(await drain()).toEqual(['a/1:fails', 'b/1:reviewed', 'b/1:typed']);
});
