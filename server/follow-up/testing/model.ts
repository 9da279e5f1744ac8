/**
 * What the public has been told, worked out the slow and obvious way: one ninth of one county at a time, by reading the
 * whole history again for each question. A message is `{id, kind, earlier, ninths, issuedAt, expiresAt, aborted}`.
 */

export const ninthsOf = (locations) =>
  locations.flatMap((code) => (code[0] === '0' ? [...'123456789'].map((part) => part + code.slice(1)) : code));

const firstOf = (message) => (message.earlier ? firstOf(message.earlier) : message);
const isWarning = ({ kind }) => kind !== 'all-clear' && kind !== 'correction';
/** The all clear or correction that a run of corrections goes back to. */
const firstRetraction = (message) => (isWarning(message.earlier) ? message : firstRetraction(message.earlier));
const callsOff = (message) => !isWarning(message) && !callsOff(message.earlier);

function laterIn(history, message, ninth) {
  return history
    .slice(history.indexOf(message) + 1)
    .filter((later) => firstOf(later) === firstOf(message) && !later.aborted && later.ninths.includes(ninth));
}

const ends = (message) => callsOff(message) && firstRetraction(message).kind === 'all-clear';
const vouches = (message) => !isWarning(message) && !callsOff(message) && !ends(message.earlier);

/** To take back a false alarm is to go back to the all clear before it, if nothing has raised the alarm since that. */
function allClearUnder(history, message, ninth) {
  if (!vouches(message)) return undefined;
  const before = laterIn(history.slice(0, history.indexOf(message)), firstOf(message), ninth);
  const last = before.findLast((each) => ends(each) || !(callsOff(each) || vouches(each)));
  return last && ends(last) ? last : undefined;
}

function contradicts(history, later, message, ninth) {
  if (isWarning(later) || callsOff(later) === callsOff(message)) return false;
  return !(ends(message) && allClearUnder(history, later, ninth));
}

export function fateIn(history, message, ninth, now) {
  const later = laterIn(history, message, ninth);
  const uncovered = later.length > 0 && allClearUnder(history, later.at(-1), ninth);
  const last = later.includes(uncovered) ? uncovered : later.at(-1);
  if (callsOff(message)) {
    if (later.some((each) => contradicts(history, each, message, ninth))) return 'false';
  } else if (last && callsOff(last)) {
    return (isWarning(message) ? firstRetraction(last) : last).kind === 'all-clear' ? 'ended' : 'false';
  }
  if (later.some(({ kind }) => kind === 'update')) return 'updated';
  const repeat = later.findLast(({ kind }) => kind === 'repeat');
  return isWarning(message) && repeat?.expiresAt > now ? 'repeated' : 'stands';
}

const holds = (fate) => fate === 'stands' || fate === 'repeated';

function referencesOf(history, followUp) {
  const before = history.slice(0, history.indexOf(followUp));
  return before.filter(
    (message) =>
      firstOf(message) === firstOf(followUp) &&
      !message.aborted &&
      message.expiresAt > followUp.issuedAt &&
      message.ninths.every(
        (ninth) =>
          (!isWarning(message) && followUp.ninths.includes(ninth)) ||
          !holds(fateIn([...before, followUp], message, ninth, followUp.issuedAt)),
      ),
  );
}

/** `{id, type, references}` for each message on the feed. */
export function feedOf(history, now) {
  return history.flatMap((message) => {
    const entry = (type, references) => ({
      id: message.id,
      type,
      references: [...new Set(references.map(({ id }) => id))],
    });
    if (message.expiresAt <= now) return [];
    if (message.aborted) return entry('Cancel', [message]);
    const fates = message.ninths.map((ninth) => fateIn(history, message, ninth, now));
    if (fates.some(holds)) {
      const references = ['update', 'all-clear'].includes(message.kind) ? referencesOf(history, message) : [];
      return entry(references.length > 0 ? 'Update' : 'Alert', references);
    }
    const denied = message.ninths.filter((_, index) => fates[index] === 'false');
    const corrections = denied.map((ninth) =>
      laterIn(history, message, ninth).findLast((later) => contradicts(history, later, message, ninth)),
    );
    const correction = history.findLast((each) => corrections.includes(each));
    return correction ? entry('Cancel', [message, ...referencesOf(history, correction)]) : [];
  });
}

/** Whether a new warning for these ninths repeats one. An aborted header is held by decoders too. */
export function isRepeated(history, ninths, now) {
  return history.some(
    (message) =>
      isWarning(message) &&
      message.expiresAt > now &&
      message.ninths.some((ninth) => ninths.includes(ninth) && fateIn(history, message, ninth, now) === 'stands'),
  );
}
