import { writeFile } from 'node:fs/promises';
import { STUDY_KEYS, spendingOf, withSpending } from '../analysis/study';
import type { Engine } from '../engine/engine';
import { isOverTime } from '../network/mission';
import { findForReport, wayBack } from '../report/gather';
import { analysisJson } from '../report/json';
import { LOCAL_ADDRESS } from '../report/link';
import { reportHtml } from '../report/report';
import { allWarnings } from '../report/warnings';
import { messageOf, Refusal } from '../text/refusal';
import type { Arguments, Command } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork } from './load';
import { linkedStudy, optionsOf, RUN_FLAGS, spendingFrom, subjectFrom } from './run-flags';
import { note, sayJson, warn } from './terminal';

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
  const loaded = await loadOnlyNetwork(args);
  const flagged = await spendingFrom(args, loaded.network);
  const linked = linkedStudy(loaded, flagged.budget ? ['scenario', 'baseline', 'twins'] : STUDY_KEYS);
  const study = withSpending(linked, flagged);
  const back = wayBack(args.text('base'), options, loaded.keys.rank);
  const lifetime = args.has('lifetime') || isOverTime(loaded.network);
  const subject = await subjectFrom(engine, args, loaded, study, lifetime);
  const findings = await findForReport(subject, spendingOf(study), back, options);
  warn(allWarnings(findings));
  const page = reportHtml(findings);
  if (out === undefined) process.stdout.write(page);
  else await save(out, page);
  if (args.has('json')) sayJson(analysisJson(findings));
}

export const reportCommand: Command = {
  operands: 'NETWORK',
  summary: 'write a report to hand over, as one HTML file',
  flags: {
    out: { value: 'FILE', help: 'where to write it (stdout)' },
    base: { value: 'URL', help: `where the page that its link opens is hosted (${LOCAL_ADDRESS})` },
    ...RUN_FLAGS,
    lifetime: { help: 'give the lifetime without repair too, where parts are repaired' },
    importance: { help: 'a report always ranks the parts' },
    json: { help: 'with --out, also print the findings as JSON' },
  },
  run: (args) => withEngine((engine) => report(args, engine)),
};
