// The MTTF as the area beneath the curve: term by term where it has a closed form, and else by strips.
import type { ClosedForm, LifeTerm } from '../../../engine/calls/time-traces';
import { ageingRate } from '../../../network/law';
import { subscript, superscript } from '../../../text/digits';
import { cutShort, joined, type Text, t, term } from '../../../text/prose';
import { workingOf } from '../../framework/by-hand';
import { type Frame, type Scene, sceneOf } from '../../framework/frame';
import { numeral } from '../../framework/notation';
import { at, type LessonTable } from '../../framework/table';
import { RESULT } from '../clock';
import { bracketed, decay, MTTF, R_T, T, waitAmong } from '../notation';
import { BETA, ETA, weibullDecay } from './kinds';
import { captioned, LINES, plot, type System } from './system';

const INTEGRAL = term('∫ R(t) dt', '\\int_0^\\infty R(t)\\,dt');
const GAMMA = term('Γ(1 + 1/β)', '\\Gamma(1 + 1/\\beta)');
const CAPTION = 'The area beneath the curve';

/** Terms that cancel to less than this share of their size would not give the MTTF back from six digits. */
const LEAST_LEFT = 0.01;

/** Each term, with its sign. */
const signed = (terms: readonly LifeTerm[], write: (term: LifeTerm, weight: string) => Text): Text =>
  terms.flatMap((term, index) => [
    term.weight < 0 ? (index ? ' − ' : '−') : index ? ' + ' : '',
    ...write(term, numeral(Math.abs(term.weight))),
  ]);

function sumText({ clock }: System, { shape, terms }: ClosedForm): Text {
  const sum = signed(terms, ({ rate, scale, power }, weight) => {
    const [factor, x] = [
      weight === '1' ? '' : `${weight}\u2009`,
      `${bracketed(clock.rate(rate)).replace(/^1$/, '')}t`,
    ];
    if (shape !== 1) return t`${factor}${weibullDecay('t', clock.count(scale), numeral(shape))}`;
    const spares = power > 1 ? `(${x})${superscript(power)}/${power}!\u2009` : power ? `(${x})\u2009` : '';
    return t`${factor}${spares}${decay(x)}`;
  });
  return t`${R_T} = ${sum}`;
}

/** The area beneath one term. */
export function areaRule({ shape, gamma, terms }: ClosedForm): Text {
  if (shape !== 1)
    return t`The area beneath ${weibullDecay('t', 'η', 'β')} is ${ETA} ${GAMMA}, and for ${BETA} = ${numeral(shape)} that is ${numeral(gamma)} ${ETA}.`;
  const spares = terms.some(({ power }) => power > 0)
    ? t`, also with a cold spare’s factor ${term('(at)^j/j!', '(at)^j/j!')}`
    : undefined;
  return t`The area beneath ${decay('at')} is ${term('1/a', '1/a')}${spares}.`;
}

function waitsFrame(system: System, { terms }: ClosedForm): Frame {
  const { clock, kinds, life } = system;
  const [own, ...others] = new Set(kinds.map(({ law }) => ageingRate(law)));
  const waits = terms.toReversed();
  const symbols = waits.map(({ rate }) =>
    own && !others.length ? [waitAmong(Math.round(rate / own))] : t`1/${bracketed(clock.rate(rate))}`,
  );
  const amounts = cutShort(
    waits.map(({ scale }) => clock.count(scale, RESULT)),
    3,
    ' + ',
  );
  return {
    sentence: t`The same number tells a story. The first failure comes after ${clock.time(at(waits, 0).scale, RESULT)} on average, while everything runs. Then less is left to fail, so the next wait is longer.`,
    formula: t`${MTTF} = ${joined(symbols, ' + ')} = ${amounts} = ${clock.time(life.mttf.value, RESULT)}`,
  };
}

function closedFrames(system: System, form: ClosedForm): Frame[] {
  const { clock, life } = system;
  const { shape, gamma, terms } = form;
  const areas = signed(terms, ({ rate, scale }, weight) =>
    shape === 1
      ? t`${weight}/${bracketed(clock.rate(rate))}`
      : t`${weight === '1' ? '' : `${weight} × `}${clock.count(scale)}`,
  );
  const size = terms.reduce((sum, { area }) => sum + Math.abs(area), 0);
  return [
    {
      sentence: t`Put in each part’s law, with ${T} in ${clock.units}, and multiply out. That gives the whole curve as one formula.`,
      formula: sumText(system, form),
    },
    {
      sentence: t`${areaRule(form)}${terms.length > 1 ? ' So take the terms one at a time.' : ''}`,
      formula: t`${MTTF} = ${shape === 1 ? areas : t`${numeral(gamma)} × (${areas})`} = ${clock.time(life.mttf.value, RESULT)}`,
      quiz: life.mttf.value > LEAST_LEFT * size && {
        kind: 'number',
        prompt: t`${areaRule(form)} What is the system’s ${MTTF}, in ${clock.units}?`,
        hint: t`Find the area of each term, with its factor and its sign, and add them.`,
        formula: sumText(system, form),
        picture: captioned(system),
        answer: clock.of(life.mttf.value),
      },
    },
    ...(form.inTurn ? [waitsFrame(system, form)] : []),
  ];
}

export const STRIP_RULE = t`Add the system’s chances, with the first and the last at half weight, and multiply by the step in time.`;

function stripFrames(system: System, table: LessonTable): Frame[] {
  const { clock, life, trace, curve } = system;
  const points = trace.times.map(({ hours, system }) => [clock.of(hours), system.value.works] as const);
  const heights = points.map(
    ([, height], row) => numeral(height, RESULT) + (row % (points.length - 1) ? '' : '/2'),
  );
  const step = clock.count(at(trace.times, 1).hours);
  return [
    {
      sentence: t`With no short formula at hand, cut the area into strips. ${STRIP_RULE}`,
      formula: t`${MTTF} ≈ ${step} × (${cutShort(heights, 5, ' + ')}) = ${clock.time(trace.strips, RESULT)}`,
      table: { table },
      diagram: plot(
        system,
        CAPTION,
        [{ label: 'Strips', points, shaded: true }, curve],
        points.map(([x, y]) => ({ x, y })),
      ),
      quiz: {
        kind: 'number',
        prompt: t`Estimate the area from the table, by strips with straight tops. What ${MTTF} does that give, in ${clock.units}?`,
        hint: STRIP_RULE,
        picture: captioned(system),
        table: { table },
        answer: clock.of(trace.strips),
      },
    },
    {
      sentence: t`Narrower strips, carried on until nothing is left of the curve, close in on the true area.`,
      formula: t`${MTTF} = ${clock.time(life.mttf.value, RESULT)}`,
    },
  ];
}

/** The working of the table with R₁, R₂, … for the arcs, if it has nothing else in it. */
function inSymbols({ subject: { network }, trace }: System): Frame[] {
  const { system } = at(trace.times, 1);
  const firstArc = network.nodes.length;
  if (system.byHand?.some(({ terms }) => terms.some((leaf) => leaf < firstArc))) return [];
  const working = workingOf(system, 'works', (leaf, ofFailing) => {
    const sign = `R${subscript(leaf - firstArc + 1)}`;
    return ofFailing ? `(1 − ${sign})` : sign;
  });
  const sentence = t`To find the area, do the same working once more. This time leave each part’s curve as a symbol, with R₁ for that of a₁.`;
  return working ? [{ sentence, formula: t`${R_T} ${working.trim()}` }] : [];
}

export function areaScenes(system: System, table: LessonTable): Scene[] {
  const { life, trace, curve, clock } = system;
  const mean: Frame = {
    sentence: t`How long does the system last on average? Each ${clock.unit.name} adds to its life only if it still works then, which has chance ${R_T}. Adding those up gives the area beneath the curve.`,
    formula: t`${MTTF} = ${INTEGRAL}`,
  };
  const endless: Frame = {
    sentence: t`But this curve never comes down to 0, since parts that do not age can keep the system going for ever. Its area has no end, and neither has the mean life.`,
    formula: t`${MTTF} = ∞`,
  };
  const [picture, diagram] = [captioned(system), plot(system, CAPTION, [{ ...curve, shaded: true }])];
  const scene = (id: string, frames: readonly Frame[]): Scene =>
    sceneOf(
      id,
      frames.map((frame) => ({ line: LINES.area, picture, diagram, ...frame })),
    );
  if (life.mttf.value === Infinity) return [scene('mean', [mean, endless])];
  return trace.closedForm
    ? [scene('mean', [mean, ...inSymbols(system)]), scene('area', closedFrames(system, trace.closedForm))]
    : [scene('mean', [mean]), scene('area', stripFrames(system, table))];
}
