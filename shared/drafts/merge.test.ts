import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isUntouched, newDraft } from '@shared/alert/kept-draft';
import { contentOf } from '@shared/approvals/content';
import { mergeDrafts, sameDrafts } from './merge';
import { EMPTY_SHELF } from './shelf';

const write = (message = '') => newDraft('live', { plan: 'ga', authority: 'gema', message });
const shelfOf = (revision, ...drafts) => ({ revision, drafts, inHand: drafts[0]?.id });
const sentAs = (draft, here = false) => ({ id: draft.id, content: contentOf(draft), here });

const first = write('First');
const [ours, theirs] = ['Ours', 'Theirs'].map((message) => ({ ...first, message }));
const [blank, other] = [write(), write('Other')];
const seen = shelfOf(1, first);

test.each([
  ['a new device takes the draft', { desk: [blank], seen: EMPTY_SHELF, shelf: seen }, ['First']],
  [
    'one set aside stays so',
    { desk: [blank], seen: EMPTY_SHELF, shelf: { revision: 1, drafts: [first] } },
    ['', 'First'],
  ],
  ['New is not undone', { desk: [blank, first], shelf: seen }, ['', 'First']],
  ['a change there is taken', { desk: [first], shelf: shelfOf(2, theirs) }, ['Theirs']],
  ['a change here is kept', { desk: [ours], shelf: seen }, ['Ours']],
  ['two changes are both kept', { desk: [ours], shelf: shelfOf(2, theirs) }, ['Ours', 'Theirs'], 'changed-twice'],
  ['a lost answer is no conflict', { desk: [ours], offered: [theirs], shelf: shelfOf(2, theirs) }, ['Ours']],
  ['another draft waits its turn', { desk: [first], shelf: shelfOf(2, other, first) }, ['First', 'Other'], 'arrived'],
  [
    'one from before the shelf joins it',
    { desk: [other], seen: EMPTY_SHELF, shelf: seen },
    ['Other', 'First'],
    'arrived',
  ],
  ['one that was emptied there goes', { desk: [first], shelf: shelfOf(2) }, ['']],
  ['a change outlives a removal', { desk: [ours], shelf: shelfOf(2) }, ['Ours']],
  ['a restored database deletes nothing', { desk: [first], shelf: EMPTY_SHELF }, ['First']],
  ['a sent one goes, though its sender died', { desk: [first], shelf: seen, sent: [sentAs(first)] }, [''], 'sent'],
  [
    'so does an older version of it',
    { desk: [first], shelf: shelfOf(2, theirs), sent: [sentAs(theirs)] },
    [''],
    'sent',
  ],
  ['it never reaches a new device', { desk: [blank], seen: EMPTY_SHELF, shelf: seen, sent: [sentAs(first)] }, ['']],
  ['a change to it is set aside', { desk: [ours], shelf: shelfOf(2), sent: [sentAs(first)] }, ['', 'Ours'], 'sent'],
  ['its sender puts it away herself', { desk: [first], shelf: seen, sent: [sentAs(first, true)] }, ['First']],
])('%s', (_name, sides, messages, kind = undefined) => {
  const { desk, news } = mergeDrafts({ seen, sent: [], ...sides });
  expect(desk.map(({ message }) => message)).toEqual(messages);
  expect(news?.kind).toBe(kind);
  expect(new Set(desk.map(({ id }) => id)).size).toBe(desk.length);
});

test('however three devices write, send and lose touch, no word is lost and no sent draft is left in hand', () => {
  const act = fc.tuple(fc.nat(2), fc.constantFrom('type', 'type', 'new', 'send', 'sync', 'sync', 'unanswered sync'));
  fc.assert(
    fc.property(fc.array(act, { maxLength: 40, size: 'max' }), (acts) => {
      const devices = [0, 1, 2].map(() => ({ desk: [write()], seen: EMPTY_SHELF, offered: undefined }));
      const [typed, sent] = [[], []];
      let shelf = EMPTY_SHELF;

      function sync(device, answered = true) {
        const known = sent.map(({ draft, by }) => sentAs(draft, by === device));
        device.desk = mergeDrafts({ ...device, shelf, sent: known }).desk;
        const drafts = device.desk.filter((draft) => !isUntouched(draft));
        device.seen = shelf;
        if (!sameDrafts(drafts, shelf.drafts)) shelf = shelfOf(shelf.revision + 1, ...drafts);
        Object.assign(device, answered ? { seen: shelf, offered: undefined } : { offered: drafts });
      }

      for (const [index, kind] of acts) {
        const device = devices[index];
        const [held, ...aside] = device.desk;
        if (kind === 'type') {
          typed.push(`<${typed.length}>`);
          device.desk = [{ ...held, message: held.message + typed.at(-1) }, ...aside];
        } else if (kind.endsWith('sync')) sync(device, kind === 'sync');
        else if (!isUntouched(held)) {
          if (kind === 'send') sent.push({ draft: held, by: device });
          device.desk = [write(), ...(kind === 'new' ? [held] : []), ...aside];
        }
      }
      for (const device of [...devices, ...devices]) sync(device);

      for (const { desk } of devices) {
        const words = [...desk, ...sent.map(({ draft }) => draft)].map(({ message }) => message).join();
        expect(typed.filter((word) => !words.includes(word))).toEqual([]);
        expect(sent.map(({ draft }) => draft.id)).not.toContain(desk[0].id);
      }
    }),
    { numRuns: 500 },
  );
});
