// Yes and no, one-way and two-way, in service and out, however they are spelt.
import { anyOf, someOf, wordsIn } from './vocabulary';

const YES = anyOf('1( 0)?|true|t|yes|y|x|wahr|vrai|ja|j|oui|si|sim|verdadero|vero|tak|да|是');
const NO = anyOf('0( 0)?|false|f|no|n|falsch|faux|nein|non|nee|nao|falso|nie|нет|否');

export function yesOrNo(text: string): boolean | undefined {
  if (/^[✓✔]$/.test(text)) return true;
  const words = wordsIn(text);
  return text.startsWith('-') ? undefined : YES.test(words) || (NO.test(words) ? false : undefined);
}

export const isUnlimited = (text: string): boolean => /^(\+?inf(inity|inite)?|∞|unlimited)$/i.test(text);

type Way = 'forward' | 'backward' | 'both';

const WAYS: readonly (readonly [RegExp, Way])[] = [
  [/^(directed|one.?way|uni.?directional|simplex|forwards?|ft|--?>|→)$/i, 'forward'],
  [/^(-1|reversed?|backwards?|tf|<--?|←)$/i, 'backward'],
  [/^(undirected|mutual|two.?way|both( ways)?|bi.?directional|(full.)?duplex|--|<--?>|↔)$/i, 'both'],
];

/** From a word that needs no heading to be understood. */
export const wayNamed = (text: string) => WAYS.find(([words]) => words.test(text.trim()))?.[1];

/** A yes means one-way, or two-way where the heading is `negated`. */
export function wayOf(text: string, negated = false): Way | undefined {
  const named = wayNamed(text);
  const yes = named ? undefined : yesOrNo(text.trim());
  if (yes === undefined) return named;
  return yes === negated ? 'both' : 'forward';
}

/** Words that may head a column of yes and no, or stand in a column of statuses. */
export const IN = `in ?service|in use|in operation|active|enabled|operational|energi[sz]ed|online|in betrieb|aktiv|
  en service|actif|en servicio|activo|em servico|ativo|in servizio|in bedrijf`;
export const OUT = `out ?of ?service|not in service|oos|inactive|disabled|retired|abandoned|decommissioned|offline|
  removed|deleted|dismantled|demolished|ausser betrieb|hors service|fuera de servicio|fuori servizio`;
const IN_SERVICE = anyOf(`${IN}|in|on|up|ok|operating|working|existing|live|commissioned`);
const OUT_OF_SERVICE = anyOf(`${OUT}|out|off|down|cancell?ed|de ?energi[sz]ed|disconnected|failed|
  planned|proposed|future|under construction|geplant|inaktiv|inactif|inactivo|inativo`);
/** Words by which free text, such as "removed in 2021" or "Retirement date", says that something is gone. */
export const GONE = someOf(`out of (service|use|order)|not (yet )?(in (service|use)|built)|no longer|
  remov(ed|al)|(decommission|retire|abandon|demoli[st]|dismantl|mothball)\\w*|disused|scrapped|stillgelegt|
  au(ss|ß)er betrieb|hors service|fuera de servicio`);
const OPEN = anyOf('(normally )?open(ed)?|n (per )?o|offen|geoffnet|ouverte?|a[bp]i?ert[oa]');
const CLOSED = anyOf('(normally )?closed|n (per )?c|shut|geschlossen|fermee?|(cerrad|fechad|chius)[oa]');

/** An open pipe carries water and an open switch carries nothing, so these two words settle nothing alone. */
export const isOpenOrClosed = (text: string) => OPEN.test(wordsIn(text)) || CLOSED.test(wordsIn(text));

/** A yes, and the word "open", mean in service, or out of it where the heading is `negated`. */
export function serviceOf(text: string, negated = false): boolean | undefined {
  const words = wordsIn(text);
  if (IN_SERVICE.test(words) || OUT_OF_SERVICE.test(words) || GONE.test(words)) return IN_SERVICE.test(words);
  const yes = isOpenOrClosed(text) ? OPEN.test(words) : yesOrNo(text);
  return yes === undefined ? undefined : yes !== negated;
}
