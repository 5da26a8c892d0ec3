// The rule's second part. A column that is not taken is passed over only if it cannot change the answer: it holds
// free text, dates, descriptions or measured quantities. Of any other, `lookOf` says what it looks like.
import { isFraction, parseGrouped } from '../../text/numbers';
import { GONE, isOpenOrClosed, serviceOf, wayOf, yesOrNo } from '../words/flags';
import { meaningOf } from '../words/headings';
import { namesRisks } from '../words/risk-headings';
import { anyOf, NODE, someOf, wordsIn } from '../words/vocabulary';
import { type Column, cellOf, isFigure, type Listing } from './column';
import { namesIn } from './risks/names';
import { chanceIn, isChance } from './values';

export type Look =
  | 'figure'
  | 'switch'
  | 'direction'
  | 'count'
  | 'group'
  | 'share'
  | 'component'
  | 'arcs'
  | 'timeUnit'
  | 'members'
  | 'nested';

const POWER = 'k?v|[km]var?|mva|kva|[km]wh?|ka|ohm|nom|voltage|reactance|impedance|resistance|susceptance';
const ELECTRICAL = someOf(`${POWER}|x( \\d)?$|pu`);
/** A heading with one of these is no chance, rate or repair time, whatever its other words. */
const UNITS = someOf(`${POWER}|bar|psi|kpa|mm|db|nm|[gmk]bps|l per s|lps|gpm|m 3|(min|max) pu|set|
  cost|price|eur|usd|gbp|date`);
export const QUANTITIES = someOf(`${UNITS.source}|^[bgxyz]|^pu|weight|value|
  length|len|dist|distance|km|m|mile|mi|ft|ms|hz|ratio|tap|ang(le)?|shift|degree|dia(meter)?|dn|size|width|height|depth|
  area|elev(ation)?|altitude|level|head|pressure|roughness|slope|volume|latency|delay|speed|velocity|load(ing)?|demand|
  flow|traffic|power|current|rating|capacity|loss|bandwidth|attenuation|efficiency|utili[sz]ation|factor|coeff(icient)?|
  temp(erature)?|lat(itude)?|long?(itude?)?|lng|betweenness|capex|opex|age|year|customer|population|phase|lane|core|
  fib(re|er)|metric|alpha|vkr?|df|i 0|gewicht|poids|peso|kosten|cout|cost[eo]|custo|lae?nge|longueur|lunghezza|lengte|
  comprimento|durchmesser|diametr[eo]|spannung|tension|长度|电压`);
const DESCRIPTIONS = someOf(`name|label|desc(ription)?|note|comment|remark|type|kind|class|category|model|
  make|material|conductor|insulation|lining|coating|soil|surface|terrain|construction|installation|overhead|underground|
  medium|technology|protocol|carrier|owner(ship)?|operator|provider|vendor|supplier|manufacturer|contractor|maintainer|
  contact|crew|team|engineer|inspector|by|client|service|use|function|role|tier|layer|priority|criticality|condition|
  grade|region|zone|district|country|province|county|city|town|street|road|address|location|feeder|ckt|port|interface|
  vlan|hop|splice|joint|time|colou?r|source|ref(erence)?|drawing|sheet|project|contract|version|key|index|unnamed|control|
  geocode|typ|tipo|art|werkstoff|materia(u|le)|eigentumer|betreiber|hersteller|bemerkung|eigenaar|proprietaire|
  propr?ietario|commentaire|observacion|类型|型号|材质|备注`);
/** What drawing tools and the Topology Zoo say of a graph's parts. The Zoo counts the links that it calls planned. */
const OF_TOOLS = anyOf(`link (status|note|type)|internal|hyperedge|doubted|selected|.*label|style|shape|
  .*(font|arrow|clip).*|pen ?(width|color)|constraint|fixed(size)?|regular|decorate|minlen|peripheries|sides|skew|
  distortion|margin|opacity|(shared )?(interaction|name)|physics|smooth|dashes|pin|v[xy]`);
const GROUP = `srl?g|risk|shared?|common|ccf|group|(sub)?duct|conduit|trench|corridor|route|right of way|tower|pole|sheath|
  bundle|tunnel|trasse|graben|grupp?[eo]|groupe|fourreau|tranchee|ducto|zanja|canalizacion`;
const GROUPS = someOf(GROUP);
/** The parameters of the usual models of common-cause failure. */
const SHARES = someOf('(beta|β|alpha|α|coupling|dependenc[ey]) (factor|fraction)|correlation');
const COMPONENTS = anyOf(
  '(component|block|equipment|element|part|item|device|asset|unit|pump|transformer|server|sensor)( (id|name|tag|ref))?',
);
export const COUNTS = someOf(`parallel\\w*|circuits|ckts|lines|cables|pipes|links|pumps|units|systems|
  count|qty|quantity|multiplicity|redundan\\w+|anzahl|stromkreise|nombre de|cantidad|circuitos|ternas?|回路数`);
const DIRECTIONS = someOf(`dir|direct(ion\\w*|ed)|orientation|(?<!of )way|richtung|sens|
  check valve|cv|nrv|non return|diode|reversible`);
const STATUS = someOf(`status|(?<!^)state|lifecycle|scenario|variant|position|
  \\w*zustand|\\w*stellung|etat|statut|estado|stato|状态`);
const FURTHER_END = anyOf(`(\\w+ )?(bus|node)( \\d)?|from|to|via( (${NODE}))?`);
const SAYS_OUT = someOf(
  `${GONE.source}|normally.open|open point|^(tie( switch)?|stand.?by)$|^(planned|proposed|under construction)`,
);
const TIME_UNIT = /(?<=\d) ?(h|hrs?|hours?|days?|min|yrs?|years?|FIT)$/;
const SAYS_SHARED = someOf(`(same|shared?s?|common) (\\w+ )?(${GROUP})`);

/** A switch has no more values than this, and a count is no greater. */
const FEW = 12;

/** 1, 2, 3, … down the rows names nothing. */
export function countsRows({ values, filled }: Column): boolean {
  const first = values.has('0') ? 0 : 1;
  return filled === values.size && [...values].every((text, at) => Number(text) === first + at);
}

/** Power engineers number the circuits between two buses from 1, and name the feeder on each of its sections. */
export const isLocal = (column: Column): boolean =>
  (/^circuit(?!s)/i.test(column.heading) && column.every((text) => /^(\d\d?|\D)$/.test(text))) ||
  (/^feeder/i.test(column.heading) && column.filled > column.values.size);

/** The words of the other headings, and of the sheet's name. */
function around({ heading }: Column, { table, columns, names }: Listing): string[] {
  const headings = table?.headings ?? columns.slice(0, 100).map((other) => other.heading);
  const words = [...headings, ...names].filter((other) => other !== heading).map(wordsIn);
  return words.includes('y') ? words.filter((each) => each !== 'x') : words;
}

/** Whether a bare P or Q is a power: `surely` beside the other of the two, unless they sum to 1. */
export function isPower(column: Column, listing: Listing): 'surely' | 'perhaps' | undefined {
  const isBare = ({ heading }: Column) => /^[pq]( p ?u)?$/.test(wordsIn(heading));
  const words = isBare(column) ? around(column, listing) : [];
  if (!words.some((each) => ELECTRICAL.test(each) || /\bbus/.test(each))) return undefined;
  const bare = listing.columns.filter(isBare).slice(0, 2);
  const sums = listing.items.map((item) => bare.map(({ heading }) => chanceIn(cellOf(item, heading) ?? '')));
  if (bare[1]) return sums.some(([p = 0, q = 1 - p]) => Math.abs(p + q - 1) > 0.01) ? 'surely' : undefined;
  // A small p is Layercut's own word, and a line's voltage or rating is only a further column.
  const among = listing.owner === 'arcs' ? /^x\b|reactance/ : ELECTRICAL;
  return /^[pq]$/.test(column.heading) && !words.some((each) => among.test(each)) ? undefined : 'perhaps';
}

/** The first rule that holds gives the look. A rule without one passes the column over. */
type Rule = readonly [holds: unknown, look?: Look];

function forNumbers(column: Column, numbers: readonly number[], listing: Listing): Rule[] {
  const [words, said] = [wordsIn(column.heading), meaningOf(column.heading)];
  const within = (least: number, most: number) => numbers.every((value) => value >= least && value <= most);
  const [isLetter, isPercent] = [said?.weak || /^p\b/.test(words), words.includes('percent')];
  const isWhole = numbers.every(Number.isInteger) && !isPercent;
  const isImpedance = /^[rc]( \d| pu)?$/.test(words) && ELECTRICAL.test(around(column, listing).join('\n'));
  const isId = column.filled === numbers.length && (said?.figure === 'name' || /(id|\bn[or]o?)$/.test(words));
  return [
    [UNITS.test(words) || isImpedance || isLocal(column) || isPower(column, listing) === 'surely'],
    [isFigure(said?.figure) && isLetter && !column.every((text) => isChance(text, said))],
    [isFigure(said?.figure), 'figure'],
    [QUANTITIES.test(words) && !STATUS.test(words)],
    [COUNTS.test(words) && within(0, 100) && !within(1, 1), 'count'],
    [!isWhole && (within(0, isPercent ? 100 : 1) || within(90, 100)), 'figure'],
    [!isWhole || isId || (countsRows(column) && (column.filled > 4 || /^(column|unnamed)/.test(words)))],
    [within(-1, 1) && ((numbers.length === 1 && column.filled >= listing.items.length) || words === 'key')],
    [within(0, 1) || STATUS.test(words), 'switch'],
    [within(-1, 1), 'direction'],
    // A third number after two nodes is by custom a weight.
    [DESCRIPTIONS.test(words) || words === 'column 3'],
    [within(0, 4) || (within(0, FEW) && numbers.includes(1)), 'count'],
  ];
}

function forWords(column: Column, values: readonly string[], { items }: Listing): Rule[] {
  const [text, words, few] = [values.join('\n'), wordsIn(column.heading), values.length <= FEW ? values : []];
  const varies = values.length > 1 || column.filled < items.length;
  const isOut = (each: string) => serviceOf(each) === false && yesOrNo(each) === undefined && each.length > 3;
  const isSwitch = few[0] && (STATUS.test(words) || few.every((each) => serviceOf(each) !== undefined));
  return [
    [SAYS_OUT.test(text) || (varies && isSwitch), 'switch'],
    [few.some((each) => (isOpenOrClosed(each) ? varies && each.length > 2 : isOut(each))), 'switch'],
    [
      /^(directed|cv)$|\b(one.?way|unidirectional|check valve|non.return)\b|^\w+ ?(<?-?>|<-|[→←↔]) ?\w+$/im.test(
        text,
      ),
      'direction',
    ],
    [varies && /^(both|forward|reverse|[→←↔]|<?->|<-)$/im.test(text), 'direction'],
    [/\b((double|twin).circuit|(\d ?x|in) parallel)|^([1n][+:]1|2n)$/im.test(text), 'count'],
    [COUNTS.test(words) && /^([2-9] ?x|x ?[2-9]|double|twin|two|triple)$/im.test(text), 'count'],
    [SAYS_SHARED.test(text), 'group'],
    [/\bunits?$/.test(words) && /\b(min(ute)?|day|week|month|y(ea)?r)s?$/im.test(text), 'timeUnit'],
    [DESCRIPTIONS.test(words) || QUANTITIES.test(words) || isLocal(column)],
    [/^[\d.,]+ ?(\/ ?|per )(y|a\b|h)/im.test(text), 'figure'],
    // Under a heading that is not understood, codes that recur may be groups, and two words a switch.
    [!varies || column.filled === values.length],
    [values.every((each) => /^\p{L}+\W?\d+([,; ]|$)/u.test(each)) || GROUPS.test(text), 'group'],
    [values.length <= 2 && !/[\d ]/.test(text), 'switch'],
  ];
}

/** "A", "P-101" and "Pump B" each name one thing, whereas "Cable" names a type. */
const isTag = (text: string): boolean =>
  /^\p{L}[\p{L} _-]{0,40}\d+\p{L}?$|(^|[ _-])\p{Lu}$/u.test(text) && yesOrNo(text) === undefined;

/** Whether the same component may stand on several rows. */
const repeatsComponents = ({ values, filled }: Column, words: string): boolean =>
  filled > values.size &&
  (words === 'component' ||
    (COMPONENTS.test(words) && [...values].some(isTag)) ||
    (words === 'label' && [...values].every((text) => /^\p{Lu}$/u.test(text))));

function lookAmongParts(column: Column, listing: Listing, nodes: ReadonlySet<string>): Look | undefined {
  const [values, words, said] = [[...column.values], wordsIn(column.heading), meaningOf(column.heading)];
  const numbers = values.flatMap((text) => parseGrouped(text.replace(TIME_UNIT, '')) ?? []);
  const isNumeric = numbers.length * 2 > values.length;
  const isKnown = (isNumeric ? QUANTITIES : /\b(type|material|size|owner)\b/).test(words);
  const saysYes = () => !isKnown && values.some((text) => wayOf(text) !== 'both');
  const isGroup = GROUPS.test(words) && !isKnown && !isFigure(said?.figure);
  const members = isGroup
    ? values.flatMap((text) => text.replace(/[[\]"']/g, '').split(/ ?[,;|+/] ?|(?<=\d) /))
    : [];
  const isShared = column.filled > values.length || new Set(members).size < members.length;
  const mayName = !isNumeric && !isKnown && !DESCRIPTIONS.test(words) && said?.figure !== 'name';
  const rules: Rule[] = [
    [values.length === 0 || listing.table?.aliases?.includes(column.heading)],
    [!listing.tabular && (OF_TOOLS.test(words) || (words === 'group' && listing.owner === 'nodes'))],
    [GONE.test(words) && saysYes(), 'switch'],
    [DIRECTIONS.test(words) && saysYes(), 'direction'],
    [!isNumeric && repeatsComponents(column, words), 'component'],
    [isNumeric && SHARES.test(words) && numbers.some((value) => value > 0), 'share'],
    [isGroup && column.every(isFraction), 'figure'],
    [isGroup && (isShared || /shar|common|same/.test(words)), 'group'],
    [listing.owner === 'arcs' && FURTHER_END.test(words), 'arcs'],
    [mayName && values.filter((text) => nodes.has(text)).length * 2 > values.length, 'arcs'],
    ...(isNumeric ? forNumbers(column, numbers, listing) : forWords(column, values, listing)),
  ];
  return rules.find(([holds]) => holds)?.[1];
}

/** A risk has no direction and no count, so less can change the answer. The `parts` are the names of arcs and nodes. */
function lookAmongRisks(column: Column, listing: Listing, parts: ReadonlySet<string>): Look | undefined {
  const [values, look] = [[...column.values], lookAmongParts(column, listing, new Set())];
  const lists = (text: string) => /\p{L}/u.test(text) && namesIn(text).every((name) => parts.has(name));
  const isDescription = DESCRIPTIONS.test(wordsIn(column.heading));
  const rules: Rule[] = [
    [!isDescription && values.filter(lists).length * 2 > values.length, 'members'],
    [look === 'group' && namesRisks(column.heading)?.sure, 'nested'],
    [look === 'switch' && values.some((text) => serviceOf(text) === false) && !isDescription, look],
    [look === 'figure' || look === 'timeUnit', look],
  ];
  return rules.find(([holds]) => holds)?.[1];
}

/** Nothing, if the column may be passed over. */
export const lookOf = (column: Column, listing: Listing, names: ReadonlySet<string>): Look | undefined =>
  (listing.key === undefined ? lookAmongParts : lookAmongRisks)(column, listing, names);
