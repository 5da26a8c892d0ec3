// The words of headings, in the languages that engineers' tables most often use.
import { HOURS_A_YEAR } from '../figure';

const NO_LETTER = /[^\p{L}\p{N}]+/gu;

/** A name without its letter case, spaces and punctuation. */
export const plainName = (name: string) => name.normalize('NFKC').toLowerCase().replace(NO_LETTER, '');

/** German, Dutch, Chinese and Japanese join words that other languages keep apart. */
const STEMS =
  /(ausfall|storungs|reparatur|wahrscheinlichkeit|faal|storings|故障|失效|概率|確率|修复|修理|时间|時間|平均|小时|容量|年)/g;

/** In lower case, without accents or punctuation: "FailureRate (1/yr)" is "failure rate 1 per yr". */
export const wordsIn = (text: string): string =>
  text
    .slice(0, 200)
    .replace(/ \((column \d+|sheet .*)\)$/, '')
    .replace(/10(\^|\*\*)6|10⁶|\b1e\+?0?6|million/gi, ' 1000000 ')
    .replace(/\bp\. ?a\b/gi, ' per year ')
    .replace(/\b1 ?[-−–] ?(?=\p{L})/gu, ' not ')
    .replace(/\bno(\.|\.? of\b)(?= \p{L})/giu, 'number')
    .replace(/(?<=\p{L}\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/\(0 ?(-|–|to|\.\.) ?1\)/g, ' ')
    .replace(/\/|\^-1|−1/g, ' per ')
    .replaceAll('%', ' percent ')
    .replace(STEMS, ' $1 ')
    .replace(NO_LETTER, ' ')
    .trim();

const either = (words: string): string => `(?:${words.trim().replace(/\s*\|\s*/g, '|')})`;

/** Matches a text that is one of these. */
export const anyOf = (words: string): RegExp => new RegExp(`^${either(words)}$`, 'u');

/** Matches a text that has one of these among its words, or its plural. */
export const someOf = (words: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\d])${either(words)}(?:e?s)?(?![\\p{L}\\d])`, 'imu');

/** What nodes are called. */
export const NODE = `node|bus|busbar|vertex|site|station|substation|city|junction|manhole|router|switch|device|location|
  point|pop|tank|reservoir|knoten|standort|noeud|poste|nodo|nudo|barra|knoop|节点|母线`;

const IDEAS = {
  mtbf: 'mtbf|mttf|mtbo|tmef',
  mttr: 'mttr|mdt|mtrs|tmpr',
  unavailable: `unavail|unavailability|unreliability|indisponib.*|(nicht|un)verfue?gbarkeit|inaffidabilita|efor|
    qfail|pfail|pof|不可用率|不可用度`,
  available: `reliability|availability|avail|uptime|fiabili.*|confiabilidade?|disponibili.*|affidabilita|
    zuverlae?ssigkeit|verfue?gbarkeit|betrouwbaarheid|beschikbaarheid|niezawodnosc|dostepnosc|надежность|
    готовность|可靠度|可靠性|可用率|可用度|信頼度|稼働率`,
  chance:
    'p|pr|prob|probabili.*|chance|likelihood|wahrscheinlichkeit|kans|prawdopodobienstwo|вероятность|概率|確率',
  works: 'works?|working|success|survival|up|operating|operation|functioning|fonctionnement|funcionamiento',
  fails: `fail|fails|failed|failing|failures?|broken|outages?|out|faults?|trips?|breaks?|bursts?|cuts?|down|interruptions?|pannes?|defaillances?|
    fall[oa]s?|falhas?|averias?|guast[oi]|ausfall|ausfae?lle|storungs|storungen|faal|storings|awarii|отказа|отказов|故障|失效`,
  downtime: 'downtime',
  event: 'f|occ|events?',
  rate: 'rate|frequency|freq|intensity|taux|tasa|taxa|tasso|frequence|frecuencia|hae?ufigkeit|frequentie|интенсивность|率',
  lambda: 'lambda|λ',
  fit: 'fits?',
  repair:
    'repairs?|restore|restoration|recovery|recover|repara.*|reparo|riparazione|naprawy|восстановления|修复|修理',
  time: 'time|duration|dauer|zeit|duree|temps|tiempo|tempo|duracion|duracao|durata|duur|czas|время|时间|時間',
  until: 'between|to|until|entre|zwischen|tra',
  capacity: 'capacity|cap|capacite|capacidade?|capacita|kapazitae?t|capaciteit|przepustowosc|容量',
  length: 'length|len|distance|lae?nge|longueur|longitud|comprimento|lunghezza|lengte',
  per: 'per|pro|par|por|je|annual|annually|yearly|annuel|annuelle|anual',
  percent: 'percent|percentage|pct|prozent',
  forced: 'forced',
  filler: `of|the|in|that|it|mean|average|avg|expected|estimated|independent|own|link|line|arc|edge|branch|pipe|cable|node|component|
    number|1|pu|fraction|de|du|la|di|der|en|moyen|moyenne|medi[oa]|mittlere|平均|次`,
};

export type Idea = keyof typeof IDEAS;

const IDEA_PATTERNS = Object.entries(IDEAS).map(([idea, words]) => [idea as Idea, anyOf(words)] as const);

export const ideaOf = (word: string): Idea | undefined =>
  IDEA_PATTERNS.find(([, words]) => words.test(word))?.[0];

const YEAR = `y|yrs?|years?|p?a|annum|annual(ly)?|yearly|annuel(le)?|anual|jahre?n?|ans?|annees?|anos?|ann[oi]|
  jaar|год|年`;

export const TIME_UNITS = (
  [
    ['second', 1 / 3600, 'sec|secs|seconds?'],
    ['minute', 1 / 60, 'mins?|minutes?|minuten|minutos|minuti'],
    ['hour', 1, 'h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|ч|小时'],
    ['day', 24, 'd|days?|tage?n?|jours?|dias?|giorni|dagen'],
    ['week', 168, 'wks?|weeks?|wochen?'],
    ['month', HOURS_A_YEAR / 12, 'months?|monate?|mois|mes|meses'],
    ['year', HOURS_A_YEAR, YEAR],
  ] as const
).map(([name, hours, words]) => ({ name, hours, words: anyOf(words) }));

export const timeUnitOf = (word: string) => TIME_UNITS.find(({ words }) => words.test(word));
