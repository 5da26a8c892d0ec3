// The graph, the current row, the sentence and the controls are in view together, in every lesson and at every size.
// Each lesson is measured at its wordiest step, quiz and ending among a few examples and the ten benchmarks.
// With LAYERCUT_ROOM=all, each section and each kind of quiz is measured on each network, which takes some minutes.
import { expect, test } from 'vitest';
import { range } from '../../web/lessons/framework/table';
import { LESSONS } from '../../web/lessons/index';
import { mark, solutionOf } from '../../web/lessons/practice/marking';
import { askingFrame, quizAfter } from '../../web/lessons/practice/predict';
import { plain } from '../../web/text/prose';
import { Refusal } from '../../web/text/refusal';
import { button, openPage, sizes } from '../support/browser';
import { open } from '../unit/lessons/support';

const NETWORKS = [
  'bridge',
  'ducts',
  'weibull-blocks',
  ...range(10, 1).map((number) => `benchmark-${number}`),
];
const everyNetwork = process.env.LAYERCUT_ROOM === 'all';

const length = (...texts) => texts.map((text) => plain(text ?? [])).join('').length;

function openUnlessDeclined(id, name) {
  try {
    return open(id, name);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function wordiestOf({ id, example }) {
  const wordiest = new Map();
  for (const name of new Set([...NETWORKS, example ?? 'bridge'])) {
    const steps = openUnlessDeclined(id, name);
    if (!steps) continue;
    const offer = (sort, words, keys, wrong) => {
      const key = everyNetwork ? `${name} ${sort}` : String([keys.includes('predict'), sort === 'Summary']);
      if (words > (wordiest.get(key)?.words ?? -1))
        wordiest.set(key, { words, wrong, link: `example=${name}&lesson=${id}&${keys}` });
    };
    for (const { first, rows, phases } of steps.scenes) {
      for (const step of range(Math.min(rows * phases, 40), first)) {
        const { sentence, formula } = steps.frame(step);
        const section = steps.sections.findLast((each) => each.first <= step).name;
        offer(section, length(sentence, formula), `step=${step}`);
        const quiz = quizAfter(steps, step);
        if (!quiz) continue;
        const wrong = [0, 1].find((index) => mark(steps.subject, quiz, index).verdict === 'wrong');
        const words = length(quiz.prompt, quiz.hint, askingFrame(steps, step, quiz).formula);
        offer(quiz.kind, words + String(solutionOf(quiz)).length, `step=${step}&predict=1`, wrong ?? 0);
      }
    }
  }
  return [...wordiest.values()];
}

const FRAMES = LESSONS.flatMap(wordiestOf);

/** Runs in the page. A quiz is measured with its hint, and then with its solution. */
async function faultsAt({ link, wrong }) {
  const find = (selector) => document.querySelector(selector);
  // The page renders in microtasks, and its layout can be measured without waiting for paint.
  const drawn = async () => {
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  };
  const within = (inner, { left, right, top, bottom }) =>
    inner.left >= left - 1.5 &&
    inner.right <= right + 1.5 &&
    inner.top >= top - 1.5 &&
    inner.bottom <= bottom + 1.5;
  const box = (selector) => find(selector)?.getBoundingClientRect();
  const faults = [];
  const inspect = (check) => {
    const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    for (const part of ['.graph-frame', '.learn-sentence', '.learn-controls'])
      check(within(box(part), screen), `${part} is off the screen`);
    check(box('.graph-frame').height >= 110, 'the graph is too low');
    const panel = box('.learn-right');
    if (find('.learn-answer'))
      check(within(box('.learn-answer'), box('.learn-narration')), 'the answer is cut off');
    if (find('.learn-formula')?.textContent)
      check(within(box('.learn-formula > p'), panel), 'the formula is cut off');
    if (find('.learn-diagram'))
      check(
        within(box('.learn-diagram'), panel) && box('.learn-diagram').height >= 60,
        'the diagram has no room',
      );
    const cell = box('tr[aria-current] [data-focus]') ?? box('tr[aria-current] td');
    if (!cell) return;
    const scroller = box('.learn-table-area .table-scroll');
    const below = { ...scroller.toJSON(), top: box('.learn-table th').bottom };
    // A cell that is wider than its table need only begin in view.
    const start = { ...cell.toJSON(), right: Math.min(cell.right, cell.left + 150) };
    check(within(start, below) && within(start, panel), 'the current row is hidden');
  };
  const measure = async (when) => {
    let fits = true;
    inspect((holds) => {
      fits &&= holds;
    });
    if (fits) return;
    // A table follows its row when it learns of a new size, which is just before the next paint.
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    inspect((holds, what) => holds || faults.push(`${link}${when}: ${what}`));
  };
  history.replaceState(null, '', `#${link}`);
  dispatchEvent(new PopStateEvent('popstate'));
  await drawn();
  if (!link.includes(`step=${find('[type=range]').value}`)) return [`${link} did not open`];
  await measure('');
  if (wrong === undefined) return faults;
  if (!find('.learn-answer')) find('.learn-forward').click();
  await drawn();
  const [field, check] = [find('.learn-answer input'), find('.learn-answer [type=submit]')];
  if (field) {
    field.value = '-77';
    field.dispatchEvent(new Event('input'));
  } else document.querySelectorAll('.learn-answer fieldset button')[check ? 0 : wrong].click();
  await Promise.resolve();
  check?.click();
  await drawn();
  await measure(', with the hint');
  find('.learn-give-up')?.click();
  await drawn();
  await measure(', with the solution');
  return faults;
}

test.each(Object.keys(sizes).flatMap((size) => [false, true].map((presenting) => [size, presenting])))(
  'on a %s (presenting: %s) every frame fits',
  { timeout: 900_000 },
  async (size, presenting) => {
    const page = await openPage('example=bridge', { touch: size === 'phone' || size === 'sideways' });
    if (presenting) {
      // A window that fills the screen cannot be given another size.
      await page.evaluate(() => {
        document.documentElement.requestFullscreen = async () => {};
      });
      await button(page, 'Present').click();
    }
    await page.setViewportSize(sizes[size]);
    const faults = [];
    for (const frame of FRAMES) faults.push(...(await page.evaluate(faultsAt, frame)));
    expect(FRAMES.length).toBeGreaterThan(2 * LESSONS.length);
    expect(faults).toEqual([]);
  },
);
