// From the parts' curves to the system's, and the lives that are read from it.
import { inPartOrder } from '../../../network/parts';
import { criterionText, isTwoTerminal } from '../../../network/question';
import { redundancyText } from '../../../network/redundancy';
import { risksOf } from '../../../network/risks';
import { plain, t } from '../../../text/prose';
import { capital } from '../../../text/wording';
import { BY_HAND } from '../../framework/by-hand';
import { type Frame, type Lesson, oneStep, type Worksheet } from '../../framework/frame';
import { decimal } from '../../framework/notation';
import type { LessonTable } from '../../framework/table';
import { RESULT } from '../clock';
import { LAMBDA, MTTF, partSign, R_T, T } from '../notation';
import { areaRule, areaScenes, STRIP_RULE } from './area';
import { partScene, tabled, timeScenes, timeTable, WORKED_TIMES } from './curves';
import { shapeScenes, systemHazardFrame } from './hazard';
import { BETA, CONSTANT_RULE, ETA, WEIBULL_RULE } from './kinds';
import { B10, lifeText, readingScene, twinScene } from './missions';
import { practiceBlocks } from './practice';
import { type Ageing, captioned, plot, type System, systemOf } from './system';

/** Every part that can fail, for a page that has no graph to point at. */
function partsInWords({ subject, kinds, packed }: System): string {
  const { core, network } = subject;
  const fixed = inPartOrder({
    arcs: core.arcProbabilities(packed),
    nodes: core.nodeProbabilities(packed),
    risks: core.riskProbabilities(packed),
  }).flatMap((p, part) =>
    p < 1 ? `${partSign(subject, part)}: a fixed chance of working, ${decimal(p)}.` : [],
  );
  const ageing = kinds.map(({ parts, law, words }) => {
    const units = law.units ? `${redundancyText(law)}, each with ` : '';
    return `${parts.map((part) => partSign(subject, part)).join(', ')}: ${units}${plain(words)}.`;
  });
  const risks = risksOf(network).map((_, risk) =>
    capital(`risk ${subject.riskName(risk)} takes out ${subject.memberNames(risk).join(', ') || 'nothing'}.`),
  );
  const question = isTwoTerminal(network) ? [] : [`The system works while ${criterionText(network)}.`];
  return [...ageing, ...fixed, ...risks, ...question].join(' ');
}

const isByHand = ({ filled, law }: Ageing): boolean => filled !== undefined && !law.units;

/** What a calculator and series and parallel steps cannot give, the sheet supplies. */
function worksheetOf(system: System, table: LessonTable): Worksheet {
  const { trace, life, clock } = system;
  const kinds = tabled(system);
  const reduces = trace.times.every(({ system }) => system.byHand);
  const form = reduces && kinds.every(isByHand) ? trace.closedForm : undefined;
  const columns = table.columns.map((column, index) => {
    const kind = kinds[index - 1];
    return { ...column, given: kind ? !isByHand(kind) : !reduces };
  });
  const rules = [
    [CONSTANT_RULE, t`At a constant rate ${LAMBDA}`],
    [WEIBULL_RULE, t`With a Weibull shape ${BETA} and scale ${ETA}`],
  ] as const;
  const byStrips = !form && life.mttf.value < Infinity;
  const result = clock.time(form ? life.mttf.value : trace.strips, RESULT);
  return {
    givens: [
      ...rules.flatMap(([rule, when]) =>
        kinds.some((kind) => kind.rule === rule) ? [t`${when}, ${rule}.`] : [],
      ),
      ...(reduces ? [BY_HAND] : []),
      ...(form
        ? [t`For the ${MTTF}, write the system’s ${R_T} as a formula, and multiply it out. ${areaRule(form)}`]
        : []),
      ...(byStrips ? [t`Estimate the ${MTTF} by strips. ${STRIP_RULE}`] : []),
    ],
    tables: [
      { ...table, columns, rowCount: byStrips ? table.rowCount : Math.min(table.rowCount, WORKED_TIMES + 1) },
    ],
    results: form || byStrips ? [{ label: t`${MTTF}${byStrips ? ', by strips' : ''}`, value: result }] : [],
    distinctBy: result,
  };
}

export const lifetimes: Lesson = {
  id: 'lifetimes',
  title: 'Lifetimes',
  motivation: 'How long will it last?',
  idea: [
    t`A part is likelier to last a day than a year. So its reliability is not one number but a curve, ${R_T}, which falls as the time ${T} goes by.`,
    t`At any one time each part has a plain chance, and we know how to solve that. Time after time, this draws the system’s own curve. The area beneath it is the mean life.`,
  ],
  algorithm: [
    t`At a time ${T}, find each part’s ${R_T} from its law.`,
    t`Solve the network with those chances.`,
    t`Repeat for other times, and join the points.`,
    t`The ${MTTF} is the area beneath that curve.`,
    t`It falls to 0.9 at ${B10}, and to 0.5 at the median.`,
  ],
  mostCoordinates: 40,
  limit: 'Up to 40 parts, unless they are very densely connected.',
  legend: { current: false },
  scopes: ['two-terminal', 'terminals'],
  risks: 'taken',
  ownTimes: true,
  example: 'two-pumps',
  another: practiceBlocks,

  script(subject) {
    const system = systemOf(subject);
    const { life, curve, clock } = system;
    const [times, twin, picture] = [timeTable(system), twinScene(system), captioned(system)];
    const summary = (): Frame => ({
      sentence: t`Solve the network one time at a time, and read every life from its curve. The ${MTTF} is only the area: for a mission, ask for ${R_T} at that mission’s length.`,
      formula: t`${MTTF} = ${lifeText(system, life.mttf.value)}, ${B10} = ${lifeText(system, life.b10.value)}, median = ${lifeText(system, life.median.value)}`,
      picture,
      table: { table: times },
      diagram: plot(
        system,
        'The system’s life',
        [{ ...curve, shaded: true }],
        [
          { x: clock.of(life.b10.value), y: 0.9, label: 'B10' },
          { x: clock.of(life.median.value), y: 0.5, label: 'median' },
        ].filter(({ x }) => x > 0),
      ),
    });
    return {
      scenes: [
        'Parts',
        partScene(system),
        'Hazard',
        ...shapeScenes(system),
        'System',
        ...timeScenes(system, times),
        oneStep('hazard', () => systemHazardFrame(system)),
        'MTTF',
        ...areaScenes(system, times),
        'B10 and median',
        readingScene(system),
        'Short missions',
        twin.scene,
      ],
      summary,
      tables: [times, twin.table],
      worksheet: worksheetOf(system, times),
      givenParts: { picture: captioned(system, () => ''), words: partsInWords(system) },
    };
  },
};
