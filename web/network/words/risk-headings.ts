// Headings that speak of risks: "Duct" and "SRLG 2" name them, "Duct MTBF" gives a figure, and "Links" lists members.
import { isFigureField } from '../law';
import { meaningOf } from './headings';
import type { Meaning } from './roles';
import { anyOf, NODE, someOf, wordsIn } from './vocabulary';

/** The kinds that say that parts fail together, and not through what. */
export const ANY_RISK = 'risk';
export const COMMON_MODE = 'common mode';

/** By kind, its words. Each kind numbers its risks afresh. */
const SURE = {
  [COMMON_MODE]: `common ?(mode|cause)|ccf|cccg|cmf|cm(?= \\p{L})|(cause|mode) communs?e?|(causa|modo) comu[nm]e?|
    gemeinsame ursache`,
  [ANY_RISK]: `shared ?risk ?(link|node|resource)? ?group|srl?g|srng|(shared ?)?risk|fate sharing|(failure|fault) domain|
    risque|risiko|risiken|riesgo|risco|rischi|rischio|risico`,
  duct: '(sub ?)?duct|leerrohr|kabelkanal|fourreaux?|ducto|duto|canalizacion|cavidotto',
  conduit: 'conduit',
  trench: 'trench|(kabel)?graben|tranchee|zanja',
  tower: 'tower|pylone?|mast|torre|(common|shared) structure',
  tunnel: 'tunnel',
};
/** Parts may have one of these in common and still fail apart. */
const UNSURE = {
  route: 'route|trasse',
  corridor: 'corridor|right of way',
  pole: 'pole',
  bridge: 'bridge',
  supply: '(power )?suppl(y|ie)|power (feed|source)|psu|ups|powered by',
  dependency: 'depends on|dependenc(y|ie)|hazard|threat',
  sheath: 'sheath|bundle',
  group: 'group|groupe|grupp?[eo]',
};

const BEFORE = 'shared?s?|common|same|primary|secondary|main|second|other|cable|fibre|fiber|link|node|site';
const AFTER = `s|groups?|ids?|names?|no|nr|number|ref|code|tags?|list|membership|(row|line|section|bank|route)(?! \\p{L}{4})`;

const KINDS = Object.entries({ ...SURE, ...UNSURE }).map(([kind, words]) => {
  const word = `(?<word>${anyOf(words).source.slice(1, -1)})(?<plural>e?s)?`;
  const ordinal = '(?: (?<ordinal>\\d\\d?(?! per)|[ab]))?';
  return [
    kind,
    new RegExp(`(?:^| )(?:(?:${BEFORE}) )*${word}(?: (?:${AFTER}))*${ordinal}(?= |$)`, 'u'),
  ] as const;
});

/** Every row of words is tried as a header, and nearly all fail this one test. */
const ANY_KIND = someOf(Object.values({ ...SURE, ...UNSURE }).join('|'));

export interface RiskHeading {
  readonly kind: string;
  /** What to put before a risk's number, as in "Duct 7". */
  readonly label: string;
  /** The 2 of "SRLG 2". */
  readonly ordinal?: string;
  /** Whether parts that have one in common surely fail together. */
  readonly sure?: boolean;
  readonly plural?: boolean;
  /** Its other words. A heading without any names risks. */
  readonly rest?: string;
  /** The figure of a risk that those words give or suggest. */
  readonly meaning?: Meaning;
}

/** Of a risk, a bare "rate" or "duration" can only be that of its failures. */
export function riskFigureIn(words: string): Meaning | undefined {
  const isBare = /^(mean |average )?(rate|frequency|duration|events?|occurrences?)\b/.test(words);
  const meaning = meaningOf(isBare ? `failure ${words.replace(/occurrence/, 'event')}` : words);
  if (!meaning || !isFigureField(meaning.figure)) return undefined;
  // A rate without a unit is as likely a year's as an hour's.
  return meaning.figure === 'failureRate' && !meaning.scale ? { ...meaning, doubtful: true } : meaning;
}

/** Textbooks of power systems write λc and rc, or λ12 and r12. */
const speltOut = (words: string): string =>
  words
    .replace(/^(λ|lambda) ?(c|cm|cc|12)\b/, 'common mode failure rate')
    .replace(/^r ?(c|cm|cc|12) (?=h|day|min)/, 'common mode repair time ');

export function riskHeadingOf(heading: string): RiskHeading | undefined {
  const words = speltOut(wordsIn(heading));
  const [kind, pattern] = (ANY_KIND.test(words) && KINDS.find(([, each]) => each.test(words))) || [];
  if (!kind || !pattern) return undefined;
  const { word = '', plural, ordinal } = pattern.exec(words)?.groups ?? {};
  const label = /^(sr|cc|cm)/.test(word) ? word.toUpperCase() : word.replace(/^./, (at) => at.toUpperCase());
  const said = {
    kind,
    label,
    ordinal,
    sure: kind in SURE || /^(shared|common) /.test(words),
    plural: plural !== undefined,
  };
  const rest = words.replace(pattern, '').trim();
  // As in "Duct / SRLG", and "Common mode with".
  const other = rest.replace(/^(per|or|and) | (per|or|and)$/, '');
  if (/^(with)?$/.test(rest) || KINDS.some(([, each]) => each.exec(other)?.[0] === other)) return said;
  return { ...said, rest, meaning: riskFigureIn(rest) };
}

/** What the heading says, if it is wholly that of a column of risks' names. */
export function namesRisks(heading: string): RiskHeading | undefined {
  const said = riskHeadingOf(heading);
  return said?.rest ? undefined : said;
}

/** Of a column that is known to name risks, whatever its heading. */
export const riskKindOf = (heading: string): RiskHeading =>
  namesRisks(heading) ?? {
    kind: wordsIn(heading).replace(/( (id|name|no|\d+))+$/, ''),
    label: heading.replace(/[ _]*\d+$/, ''),
  };

const membersHeading = (words: string) =>
  anyOf(
    `((member|affected|affects|carried) )?(${words})(e?s| s)?( ([\\dab]|ids?|names?|nos?|numbers?|list|affected|carried|in \\w+))?`,
  );

const MEMBERS = [
  ['arcs', membersHeading('link|line|arc|edge|branch|pipe|cable|circuit|span|leitung(en)?|liaison|enlace')],
  ['nodes', membersHeading(NODE)],
  ['parts', membersHeading('member|part|component|element|asset|affect|affected|carrie|takes out|contain')],
] as const;

/** What a column of that heading lists, in a table of risks. */
export const membersNamed = (heading: string) =>
  MEMBERS.find(([, words]) => words.test(wordsIn(heading)))?.[0];
