export function wordSet(words: string): (word: string) => boolean {
  const known = new Set(words.toLowerCase().split(/\s+/));
  return (word) => known.has(word.toLowerCase());
}

/** Short words that are written in capitals for stress, and are no initials. */
export const isShortWord =
  wordSet(`a act add age ago aid air all am an and any are arm as ash ask at bad bag ban bar bay be
  bed big box boy bus but buy by can cap car cat cut dad dam day did die do dog dry due ear eat elm end eye far few fit fix
  flu fly fog for fox gas get go got gun gym had has hat he her him his hit hot how i ice icy if ill in inn is it its jaw job
  key kit law lay leg let lid lie lip lit log lot low man map may me men mix mom mud my new no nor not now oak of off oil old
  on one or our out own pay per pet put ran raw red rip row run saw say sea see set she sit six sky so son sun tag tan tap ten
  the tie tip to too top tow toy try two up us use van via war was way we web wet who why wig yes yet you zip zoo`);

/** Words with which the sentences of a warning begin, and names do not. */
export const opensSentence =
  wordSet(`a all an anyone avoid be boil bring call check contact dial do don't drive evacuate
  everyone expect find follow for get go he her his if it keep leave listen lock look monitor move never no people please
  prepare remain report residents see seek she shut stay take text that the there these they this those travel tune turn use
  visit wait watch we wear when you your`);

/** These end a name or a time. */
const completes =
  wordSet(`baptist bridge church elementary ema extension jail library methodist sheriff sheriff's station
  ave avenue blvd boulevard pkwy parkway rd
  n s e w ne nw se sw nb sb eb wb est edt cst cdt akst akdt et ct eastern central
  monday tuesday wednesday thursday friday saturday sunday`);

/** These show that a sentence goes on where every word is in capitals. */
const links =
  wordSet(`and are at between from has have in is near of old on or per through to today tomorrow tonight until
  was were will with`);

/** Whether the sentence goes on after an abbreviation's period, judging by what follows it. */
export function carriesOn(next: string): boolean {
  const word = /^ ([A-Z][\w']*)/.exec(next)?.[1];
  if (word === undefined) return /^(?:[,;:)/-]| [a-z\d(&#])/.test(next);
  return completes(word) || (links(word) && word === word.toUpperCase());
}

/** After one of these, a lone letter is a name. */
export const isLettered = wordSet(`zone zones area areas building lot gate sector route level wing hall unit plan type
  hepatitis avenue`);
