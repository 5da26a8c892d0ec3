// Yes and no, one-way and two-way, in service and out, however they are spelt.
import { anyOf, wordsIn } from './vocabulary';

const YES = anyOf('1( 0)?|true|t|yes|y|x|wahr|vrai|ja|j|oui|si|sim|verdadero|vero|tak|да|是');
const NO = anyOf('0( 0)?|false|f|no|n|falsch|faux|nein|non|nee|nao|falso|nie|нет|否');

export function yesOrNo(text: string): boolean | undefined {
  if (/^[✓✔]$/.test(text)) return true;
  const words = wordsIn(text);
  return text.startsWith('-') ? undefined : YES.test(words) || (NO.test(words) ? false : undefined);
}

export type Way = 'forward' | 'backward' | 'both';

const WAYS: readonly (readonly [RegExp, Way])[] = [
  [/^(directed|one.?way|uni.?directional|simplex|forwards?|ft|--?>|→)$/i, 'forward'],
  [/^(-1|reversed?|backwards?|tf|<--?|←)$/i, 'backward'],
  [/^(undirected|mutual|two.?way|both( ways)?|bi.?directional|(full.)?duplex|--|<--?>|↔)$/i, 'both'],
];

/** From a word that needs no heading to be understood. */
export const wayNamed = (text: string): Way | undefined =>
  WAYS.find(([words]) => words.test(text.trim()))?.[1];

/** A yes means one-way, or two-way where the heading is `negated`. */
export function wayOf(text: string, negated = false): Way | undefined {
  const named = wayNamed(text);
  const yes = named ? undefined : yesOrNo(text.trim());
  if (yes === undefined) return named;
  return yes === negated ? 'both' : 'forward';
}

const IN_SERVICE =
  anyOf(`in|on|up|ok|in ?service|in use|in operation|active|enabled|operational|operating|working|existing|
  energi[sz]ed|live|online|commissioned|in betrieb|aktiv|en service|actif|en servicio|activo|ativo|in servizio`);
const OUT_OF_SERVICE =
  anyOf(`out|off|down|out ?of ?service|not in service|oos|inactive|disabled|retired|abandoned|removed|
  deleted|demolished|dismantled|disused|mothballed|scrapped|not in use|not built|cancell?ed|
  decommissioned|de ?energi[sz]ed|offline|disconnected|failed|planned|proposed|future|under construction|
  ausser betrieb|stillgelegt|geplant|inaktiv|hors service|inactif|fuera de servicio|inactivo|inativo|fuori servizio`);

const REMOVAL =
  /\b(out of (service|use|order)|not (yet )?(in (service|use)|built)|no longer|(decommission|retire|abandon|demoli[st]|dismantl|mothball)\w*|removed|removal|disused|scrapped|stillgelegt|ausser betrieb|hors service|fuera de servicio)\b/;

/** Whether free text, such as "removed in 2021" or "Retirement date", says that something is gone. */
export const mentionsRemoval = (text: string): boolean => REMOVAL.test(wordsIn(text));

/** An open pipe carries water and an open switch carries nothing, so these two words settle nothing alone. */
export const isOpenOrClosed = (text: string): boolean => /^(normally )?(open|closed)$/.test(wordsIn(text));

/** A yes, and the word "open", mean in service, or out of it where the heading is `negated`. */
export function serviceOf(text: string, negated = false): boolean | undefined {
  const words = wordsIn(text);
  if (IN_SERVICE.test(words) || OUT_OF_SERVICE.test(words)) return IN_SERVICE.test(words);
  const yes = isOpenOrClosed(text) ? words.endsWith('open') : yesOrNo(text);
  return yes === undefined ? undefined : yes !== negated;
}
