import type { Finding, Fix } from '@shared/alert/finding';
import { retracts } from '@shared/alert/kind';
import { error, federal, warning } from '@shared/plans/cite';
import type { Case } from '@shared/plans/rules/rule';
import { senderStanding } from '@shared/plans/standing';
import { eventName, isTestEvent } from '@shared/same/event-codes';
import { matchesIn } from '@shared/text/matches';
import { normalized } from '@shared/text/normalize';
import { bareWords } from '@shared/text/words';
import { around, ownTexts, textsOf } from './texts';

/** These match `bareWords`, in which "isn't" is "isn t". The second language is Spanish. */
const CLAIMS_TO_BE_REAL =
  /\b(?:(?:(?:not|isn ?t) (?:just |only |merely )?an?|is not?) (?:drill|test|exercise|rehearsal|practice|simulation)|this is (?:an? |the |for )?(?:real|actual)|no es (?:una? )?(?:simulacro|prueba|ejercicio)|es una emergencia real)\b/;

const DRILL = '(?:drill|test|exercise|rehearsal|simulation|simulacro|ejercicio|prueba)';
const CLAIMS_TO_BE_A_DRILL = new RegExp(
  String.raw`\b(?:${[
    `(?:this|it|(?:this|the) (?:message|alert)|the following) (?:is|was|has been) (?:only |just |merely |part of )?an? (?:(?!real|actual|(?:we|they|to|not|while|until|after|pending) )[a-z]{1,14} ){0,3}?${DRILL}(?! (?:site|facility|range|well|plant))`,
    `(?<dup>${DRILL}|testing) \\k<dup>(?: \\k<dup>)?`,
    `(?:end(?: of)?(?: the)?|(?:is|are) (?:conducting|holding|running) an?(?: [a-z]{1,14})?) (?:drill|exercise)(?! (?:road|site))`,
    '(?:is|are) testing (?:[a-z]{1,14} ){0,3}(?:alert|warning|notification) system|testing (?:1 ?2 ?3|one two)',
    '(?:just|only) (?:testing|practicing|trying (?:this|it|things) out)(?! (?:the |for )?(?:water|air|soil))',
    '(?:had this|if this had) been an? (?:real|actual) [a-z]{1,14}',
    '(?:training|practice) (?:only|alert|message)|mock (?:disaster|alert|emergency|drill|evacuation|incident|attack)',
    `for (?:${DRILL}|training|testing|practice) (?:purposes|use)`,
    '(?:this is not|there is no) (?:an? )?(?:real|actual) (?:emergency|alert|event|incident)',
    `(?<!no )es (?:s[oó]lo )?una? ${DRILL}`,
  ].join('|')})\b`,
);
/** A correction may well say these of the alert that it takes back. */
const NAMES_A_DRILL = new RegExp(
  String.raw`(?<!\b(?:not|no|isn t|on|during|from|after) (?:just |only )?(?:an? )?)\b(?:${DRILL} (?:message|alert|only|inject|scenario)|(?:training|tabletop|functional|full scale|graded) (?:exercise|drill)|(?:only|just) an? ${DRILL}|(?<!water |sewer )system test|simulated \w{1,20}|(?:ignore|disregard) this (?:message|alert)(?! if| unless)|please (?:ignore|disregard)(?: this)?$)\b`,
);
/** The word by itself, as a stamp: "DRILL:", "***TEST***". */
const STAMP = new RegExp(
  String.raw`(?<=(?:^|[.!:\n*(\[#=]|\s[-–—/])\s{0,3})(?:${DRILL}|testing)(?=\s{0,3}(?:[.!:*)\]#=\n]|[-–—/]{1,3}\s|$))`,
  'i',
);
const SHOUTED_STAMP =
  /(?<=^\s{0,9})(?:DRILL|TEST|EXERCISE)(?= [A-Z][a-z])|(?<=[a-z][.!]? )(?:DRILL|TEST|EXERCISE)(?=[.!]?\s{0,9}$)/;

/** A drill that said "this is not a drill" set off Hawaii's false missile alert of 2018. */
export function* wordingMatchesPurpose(subject: Case): Iterable<Finding> {
  const { draft } = subject;
  for (const { field, name, words } of textsOf(subject)) {
    const plain = normalized(words, 'NFKC');
    const bare = bareWords(plain);
    if (draft.mode !== 'live' || isTestEvent(draft.event)) {
      const said = CLAIMS_TO_BE_REAL.exec(bare)?.[0].replace('isn t', 'isn’t');
      if (said)
        yield error(field, `Remove "${said}". A test or exercise must never claim to be real.`, federal('11.45(a)'));
      continue;
    }
    const named = retracts(draft.follows?.kind) ? null : NAMES_A_DRILL.exec(bare);
    const said = (CLAIMS_TO_BE_A_DRILL.exec(bare) ?? named ?? STAMP.exec(plain) ?? SHOUTED_STAMP.exec(plain))?.[0];
    // No fix is offered: to strike the words out would send the drill as real.
    const message = `The ${name} says "${said ?? ''}", but this goes out as a real alert. To rehearse, use Practice.`;
    if (said) yield warning(field, message, federal('11.45(a)'));
  }
}

const OPTIONAL =
  /\b(?:voluntar(?:y|ily)|optional|voluntaria|(?:not|non)[ -](?:mandatory|required)|if (?:you|they) (?:wish|choose|want|prefer)|no evacuation (?:is|has been) (?:needed|ordered|required))\b/gi;
const OF_LEAVING = /evac|\b(?:leav|go\b|order|sal[gi])|^\s*(?:this|it)\b/i;
const NOT_YET =
  /\b(?:evacuation (?:warning|watch|advisory|is (?:recommended|advised|suggested))|(?:recommended|precautionary) evacuation|(?:prepared?|ready) (?:to (?:leave|evacuate|go)|for (?:an? )?(?:possible )?evacuation)|do not evacuate(?=[.!]|$| yet| at this time)|(?:may|might) (?:want|wish|need|have) to (?:leave|evacuate)|consider (?:leaving|evacuating)|(?:encouraged|advised) to (?:leave|evacuate)|(?:recommends?|suggests?) (?:that )?(?:\w{1,20} ){0,3}(?:leav|evacuat)\w{1,4})\b/i;
const ORDERED =
  /(?<!\b(?:not|non|no)[ -])\b(?:mandatory|obligatoria|must (?:leave|evacuate|go))\b(?!(?: \w+){0,2} (?:may|might|could) (?:follow|come|be))/i;
const NOW =
  /\b(?:evacuation order|order(?:s|ed) (?!an? voluntary)|(?:leave|evacuate|go|get out)(?: [\w']{1,20}){0,4} (?:now|immediately|at once))/i;

/** Beside an order to leave now, "if you want" in another sentence may be about the pets. */
function hedgeIn(words: string): RegExpExecArray | null {
  const optional = [...matchesIn(words, OPTIONAL)];
  if (!NOW.test(words)) return optional[0] ?? NOT_YET.exec(words);
  const isOfLeaving = ({ index }: RegExpExecArray): boolean => {
    const { before, after } = around(words, index, index);
    return OF_LEAVING.test(before + after);
  };
  return optional.find(isOfLeaving) ?? null;
}

/** Stations announce this code as "Evacuation Immediate", whatever the words go on to say. */
export function* evacuationIsImmediate(subject: Case): Iterable<Finding> {
  const { plan, draft, standing } = subject;
  if (draft.event !== 'EVI' || retracts(draft.follows?.kind)) return;
  const milder = ['LAE', 'CEM'].find((code) => senderStanding(plan, draft, code).kind === standing.kind);
  const fixes: Fix[] =
    milder && standing.kind !== 'refused' && !draft.follows
      ? [{ label: `Send as ${eventName(milder)}`, changes: { event: milder } }]
      : [];
  for (const { field, name, words } of ownTexts(subject)) {
    const hedge = hedgeIn(words);
    if (!hedge || ORDERED.test(words)) continue;
    if (/\b(?:not|no longer|isn.t|no es) (?:an? )?$/i.test(around(words, hedge.index, hedge.index).before)) continue;
    const message = `The ${name} says "${hedge[0]}", but this code is announced as Evacuation Immediate. Order people to leave, or choose another code.`;
    yield { ...warning(field, message, federal('11.31(e)')), fixes };
  }
}
