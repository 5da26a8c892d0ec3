import { writeFile } from 'node:fs/promises';
import { baselineKey } from '../analysis/baseline';
import { type Findings, find } from '../analysis/findings';
import { STUDY_KEYS, spendingOf, studyKeys, withSpending } from '../analysis/study';
import type { Engine } from '../engine/engine';
import { formatFragment } from '../network/link';
import { triedPlan } from '../network/scenario';
import { type ReportFindings, reportHtml } from '../report/report';
import { allWarnings } from '../report/warnings';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments, Command } from './command';
import { withEngine } from './engine';
import { pageAddress } from './link';
import { loadOnlyNetwork } from './load';
import { linkedStudy, optionsOf, RUN_FLAGS, spendingFrom, subjectFrom } from './run-flags';
import { runJson } from './run-json';
import { LOCAL_ADDRESS } from './serve';
import { note, sayJson, warn } from './terminal';

/** The link key of each flag that changes how the answer is found. */
const METHOD_KEYS = {
  samples: 'samples',
  seconds: 'seconds',
  'relative-error': 'error',
  seed: 'seed',
  beta: 'beta',
};

/** The panel of Analyse that shows the same answer. */
function panelKeys(args: Arguments): Record<string, string> {
  const given = Object.entries(METHOD_KEYS).flatMap(([flag, key]) =>
    args.has(flag) ? [[key, String(args.number(flag))]] : [],
  );
  if (given.length === 0 && !args.has('method')) return { panel: 'importance' };
  return { method: args.text('method')?.toLowerCase() ?? 'auto', ...Object.fromEntries(given) };
}

async function save(path: string, page: string): Promise<void> {
  try {
    await writeFile(path, page);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Refusal(`Cannot write ${path}: ${missing ? 'there is no such folder' : messageOf(error)}.`);
  }
  note(`Wrote ${path}.`);
}

async function report(args: Arguments, engine: Engine): Promise<void> {
  const options = optionsOf(args);
  const out = args.text('out') === '-' ? undefined : args.text('out');
  if (args.has('json') && out === undefined)
    throw new Refusal('With --json the report needs a file: add --out FILE.');
  const address = pageAddress(args.text('base') ?? LOCAL_ADDRESS);
  const loaded = await loadOnlyNetwork(args);
  const { network, keys } = loaded;
  const flagged = await spendingFrom(args, network);
  const study = linkedStudy(loaded, flagged ? ['scenario', 'baseline'] : STUDY_KEYS);
  const spending = flagged ?? spendingOf(study);
  const subject = await subjectFrom(engine, args, loaded, study);
  const wanted = {
    weak: true,
    spending,
    tried: triedPlan(study.scenario)?.parts,
    reach: network.alsoTo === 'all',
  };
  // A large network's link takes a while to write, and the stages get only the time that is left after it.
  const fragment = formatFragment(network, {
    view: 'analyse',
    ...panelKeys(args),
    rank: keys.rank,
    ...studyKeys(network, withSpending(study, spending)),
    baseline: subject.baseline && baselineKey(subject.baseline),
  });
  const findings = await find(subject, wanted, options);
  warn(allWarnings(findings));
  const page = reportHtml({
    ...(findings as Findings & Pick<ReportFindings, 'weak' | 'suggestion'>),
    ...{ rank: keys.rank, date: new Date() },
    link: `${address.href}#${fragment}`,
    linkCaveat: args.has('base')
      ? undefined
      : 'The link opens once the command "layercut" is running on your computer.',
  });
  if (out === undefined) process.stdout.write(page);
  else await save(out, page);
  if (args.has('json')) sayJson(runJson(findings));
}

export const reportCommand: Command = {
  operands: 'NETWORK',
  summary: 'write a report to hand over, as one HTML file',
  flags: {
    out: { value: 'FILE', help: 'where to write it (stdout)' },
    base: { value: 'URL', help: `where the page that its link opens is hosted (${LOCAL_ADDRESS})` },
    ...RUN_FLAGS,
    importance: { help: 'a report always ranks the parts' },
    json: { help: 'with --out, also print the findings as JSON' },
  },
  run: (args) => withEngine((engine) => report(args, engine)),
};
