import { normalized } from '@shared/text/normalize';

/** Flite tells the senses of a word apart badly, so each of these gets the one that a warning nearly always means. */
const USUAL_SENSES = {
  live: 'l ih1 v',
  close: 'k l ow1 z',
  read: 'r iy1 d',
  reading: 'r iy1 d ih0 ng',
  wind: 'w ih1 n d',
  wound: 'w uw1 n d',
  wounds: 'w uw1 n d z',
  tear: 't ih1 r',
  suspect: 's ah1 s p eh0 k t',
  suspects: 's ah1 s p eh0 k t s',
  object: 'aa1 b jh eh0 k t',
  objects: 'aa1 b jh eh0 k t s',
  lead: 'l iy1 d',
  use: 'y uw1 z',
};

const AFTER_SUBJECT = String.raw`(?<=\b(?:s?he|who|that|which|one|child|family|suspect|it) )`;

/** Where a word has its other sense, and a spelling that Flite says in that way. */
const OTHER_SENSES: readonly (readonly [RegExp, string])[] = [
  [
    /\blive(?= (?:wires?|power|lines?|electric\w*|fire|ammunition|rounds?|updates?|coverage|video|stream|broadcast|animals?|oaks?|test|alert)\b)|(?<=\b(?:is|are|be|as|go|going|watch|streaming|considered) )live\b/gi,
    'lyve',
  ],
  [
    new RegExp(
      String.raw`${AFTER_SUBJECT}lives\b|(?<!\b(?:their|your|our|save|of|many|and) )\blives(?= (?:in|on|at|near|with|alone|nearby|here|there)\b(?! (?:risk|stake|danger)))`,
      'gi',
    ),
    'livs',
  ],
  [
    /\bclose(?= (?:to (?!traffic|the public|all)|(?:by(?! [a-z]+ [AP]-M| noon| midnight)|contact|call|range|proximity|watch|eye|enough|together)\b))(?<!\b(?:will|to|may|must) close)|(?<=\b(?:too|very|stay|is|are|get|getting|come|how) )close\b/gi,
    'cloce',
  ],
  [
    /\blead(?= (?:pipes?|paint|poisoning|levels?|dust|contamination|exposure|in (?:the )?(?:water|drinking))\b)|(?<=\b(?:of|for|contains?) )lead\b/gi,
    'led',
  ],
  [
    /(?<=\b(?:the|of|in|for|its|their|your|water|phone|emergency|personal|official|outdoor|nonessential|limit) )use\b(?! (?:the|a|an|your|only|caution|bottled)\b)/gi,
    'yoose',
  ],
  [/\btear(?= (?:down|up|off|open|apart|through)\b)/gi, 'tare'],
];

/** Flite's form for additions to its lexicon. */
export const LEXICON = Object.entries({ ...USUAL_SENSES, cloce: 'k l ow1 s', yoose: 'y uw1 s' })
  .map(([word, phones]) => `${word} : ${phones}\n`)
  .join('');

/** Flite knows only ASCII, and reads a lone A as the article even in "zone A is closed". */
export function forFlite(text: string): string {
  const plain = normalized(text, 'NFKD')
    .replace(/[^ -~]/g, '')
    .replace(/(?<=\w )A(?= )/g, 'eigh');
  return OTHER_SENSES.reduce((sofar, [pattern, spelling]) => sofar.replace(pattern, spelling), plain);
}
