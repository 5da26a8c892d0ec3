// The hazard rate: its three shapes in a part, and what becomes of them in a system.
import type { PackedNetwork } from '../../../engine/pack';
import { weibull } from '../../../network/examples/over-time';
import { ageingRate } from '../../../network/law';
import { t, term } from '../../../text/prose';
import type { Curve, Diagram } from '../../framework/diagram';
import { type Frame, oneStep, type Quiz, type Scene } from '../../framework/frame';
import { at } from '../../framework/table';
import { alone } from '../clock';
import { LAMBDA, partWords, T } from '../notation';
import { BETA } from './kinds';
import { type Ageing, captioned, plot, type System } from './system';

const H = term('h(t)', 'h(t)', 'The hazard rate: how fast those that still work at time t are failing.');
const SLOPE = term('−R′(t)/R(t)', '-R\\,\\text{′}(t)/R(t)');
const WEIBULL = term('(β/η)(t/η)^(β − 1)', '(\\beta/\\eta)(t/\\eta)^{\\beta-1}');

/** Three Weibull units of one scale. */
const SHAPES = [
  { label: 'Constant', shape: 1 },
  { label: 'Wearing out', shape: 3 },
  { label: 'Early failures', shape: 0.5 },
];

/** That of a part with a constant rate, so that its own line is among them, if the axis has room for it. */
function scaleOf({ kinds, end }: System): number {
  const means = kinds.map(({ law }) => 1 / (ageingRate(law) ?? 0));
  return means.find((mean) => mean > end / 10 && mean < end) ?? end / 2;
}

const shapeLines = (system: System, line: (unit: PackedNetwork) => Curve['points']): Curve[] =>
  SHAPES.map(({ label, shape }) => ({ label, points: line(alone(weibull(shape, scaleOf(system)), 0)) }));

const hazardLine = ({ subject, clock, end }: System, network: PackedNetwork): Curve['points'] =>
  clock.line(end, (times) =>
    subject.core.exactHazards(network, times).map(({ hazard }) => hazard.value * clock.unit.hours),
  );

const hazardPlot = ({ clock, end }: System, caption: string, lines: Curve[], top: number): Diagram => ({
  kind: 'curves',
  caption,
  x: clock.axis(end),
  y: { label: `h(t), per ${clock.unit.name}`, domain: [0, top] },
  lines,
});

function shapeQuiz(system: System, kind: Ageing | undefined): Quiz | undefined {
  return (
    kind && {
      kind: 'choice',
      prompt: t`A unit has ${kind.words}. If it still works later on, is it then more or less likely to fail in the next ${system.clock.unit.name}?`,
      hint: t`The shape ${BETA} decides. A constant rate is the same as ${BETA} = 1.`,
      picture: captioned(system, undefined, kind.parts),
      options: ['Less likely', 'Just as likely', 'More likely'],
      answer: 1 + Math.sign((kind.shape ?? 1) - 1),
    }
  );
}

function shapeFrame(system: System, index: number): Frame {
  const { subject, kinds, clock } = system;
  const trend = Math.sign(at(SHAPES, index).shape - 1);
  const alike = kinds.filter(({ shape }) => shape && Math.sign(shape - 1) === trend);
  const parts = alike.flatMap(({ parts }) => parts);
  const sentences = [
    t`The hazard rate ${H} is how fast the survivors fail at age ${T}. Where it is constant, failures strike at random, and an old unit is as good as new.`,
    t`Where it rises, the unit wears out, as bearings and batteries do. That is a Weibull life with a shape ${BETA} above 1.`,
    t`Where it falls, flawed units fail early and the sound ones go on, as in new electronics. That is a shape ${BETA} below 1.`,
  ];
  const lines = shapeLines(system, (unit) => hazardLine(system, unit)).slice(0, index + 1);
  return {
    sentence: t`${at(sentences, index)}${parts.length ? ` So it is with ${partWords(subject, parts)}.` : ''}`,
    formula: index
      ? t`${H} = ${WEIBULL}, here with ${BETA} = ${at(SHAPES, index).shape}`
      : t`${H} = ${SLOPE} = ${LAMBDA}`,
    picture: captioned(system, undefined, parts),
    diagram: hazardPlot(
      system,
      'The hazard rates of three model units',
      lines.map((line, each) => ({ ...line, main: each === index })),
      4 / clock.of(scaleOf(system)),
    ),
    quiz: shapeQuiz(system, alike[0]),
  };
}

export const shapeScenes = (system: System): Scene[] => [
  { id: 'shapes', rows: SHAPES.length, frame: (row) => shapeFrame(system, row) },
  oneStep('shaped', () => ({
    sentence: t`The hazard rate shapes the curve. Early failures drop at once, and then linger. A unit that wears out holds up well, and then falls steeply.`,
    picture: captioned(system),
    diagram: plot(
      system,
      'The curves of the three model units',
      shapeLines(system, (unit) => system.clock.survival(system.subject.core, unit, system.end)),
    ),
  })),
];

/** Rates that differ by less than this share look the same in a plot. */
const ALIKE = 1.05;

/** So many times its floor is enough of a bathtub's walls. With more, the first would not show. */
const WALLS = 8;

const isBathtub = (rates: readonly number[]): boolean =>
  Math.min(at(rates, 0), at(rates, rates.length - 1)) > ALIKE * Math.min(...rates);

function trendWords({ kinds }: System, rates: readonly number[]): string {
  const [first, last, least, most] = [
    at(rates, 0),
    at(rates, rates.length - 1),
    Math.min(...rates),
    Math.max(...rates),
  ];
  const isConstant = kinds.every(({ shape }) => shape === 1);
  if (isConstant && most <= least * (1 + 1e-9))
    return 'Here it is constant: any failure that matters ends the system, so the rates just add.';
  if (isConstant && last > ALIKE * first)
    return 'Every unit’s rate is constant, yet the system’s climbs: the longer it has run, the likelier it is that a spare is gone.';
  if (isBathtub(rates))
    return 'Here it falls as the early failures pass, and rises later on. That is the bathtub curve.';
  return 'It blends those of the parts, and leans toward whichever is likeliest to end the system at that time.';
}

export function systemHazardFrame(system: System): Frame {
  const points = hazardLine(system, system.packed);
  const rates = points.map(([, rate]) => rate);
  // Early failures may start without bound.
  const most = 1.15 * Math.max(...rates.slice(Math.floor(rates.length / 10)));
  const top = isBathtub(rates) ? Math.min(most, WALLS * Math.min(...rates)) : most;
  return {
    sentence: t`The system has a hazard rate of its own. ${trendWords(system, rates)}`,
    formula: t`${H} = ${SLOPE}`,
    picture: captioned(system),
    diagram: hazardPlot(system, 'The system’s hazard rate', [{ points, main: true }], top || 1),
  };
}
