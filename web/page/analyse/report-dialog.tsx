import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { formatFragment } from '../../network/link';
import { type Asked, ask } from '../../report/asked';
import { spendingKeys, spendingOf } from '../../report/doubling';
import { reportHtml } from '../../report/report';
import { linkBase, linksStayHere } from '../files/public-address';
import { opened } from '../state/network';
import { toast } from '../state/notices';
import { keys } from '../state/route';
import { useBeforePrint } from '../ui/before-print';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { download } from '../ui/transfer';
import { answerTo, nodeReachOf, suggestionFor, weakPointsOf } from './findings';
import { type Report, useJob } from './job';
import { JobStatus } from './job-status';
import { fileStem } from './listing-table';
import { baseline, changes, linkedBaseline } from './pinned';

/** The answer, the baseline's, the ranking, the suggestion and the weakest nodes. */
const STAGES = 5;

async function writeReport(asked: Asked, signal: AbortSignal, report: Report<string>): Promise<string> {
  const { engine, network } = asked;
  const stage = (done: number) => ({
    signal,
    onProgress: ({ fraction }: { fraction: number }) => report((done + fraction) / STAGES),
  });
  const spending = spendingOf(network, keys.peek());
  const before = changes.peek().length > 0 ? baseline.peek() : undefined;
  const result = await answerTo(asked, stage(0));
  const comparison = before && { baseline: before, result: await answerTo(ask(engine, before), stage(1)) };
  const weak = await weakPointsOf(asked, result, stage(2));
  const suggestion = await suggestionFor(asked, spending, result, stage(3));
  const reach = network.alsoTo === 'all' ? await nodeReachOf(asked, stage(4)) : undefined;
  const shown = {
    view: 'analyse',
    panel: 'importance',
    ...spendingKeys(network, spending),
    baseline: linkedBaseline.peek(),
  };
  return reportHtml({
    ...{ asked, result, weak, suggestion, comparison, reach, date: new Date() },
    notes: opened.peek().notes ?? [],
    link: `${linkBase()}#${formatFragment(network, shown)}`,
    linkCaveat: linksStayHere()
      ? 'This link works only on the computer that made the report. Elsewhere, add its part from the # on to the address of any copy of Layercut.'
      : undefined,
  });
}

/** The browser's own Print would cut a frame off at its edge, so paper gets a copy, whose styles a shadow root keeps in. */
function ReportOnPaper({ page }: { page: string }): JSX.Element {
  const paper = useRef<HTMLDivElement>(null);
  useBeforePrint(() => {
    const root = paper.current?.shadowRoot ?? paper.current?.attachShadow({ mode: 'open' });
    root?.replaceChildren(new DOMParser().parseFromString(page, 'text/html').documentElement);
  });
  return <div class="analyse-printed analyse-printed-report" ref={paper} />;
}

/** The report as it will be printed or saved. */
export function ReportDialog({ asked, onClose }: { asked: Asked; onClose: () => void }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const job = useJob<string>((signal, report) => writeReport(asked, signal, report), [asked]);
  const page = job.state.value.value;
  const save = () => {
    const name = `${fileStem(asked.network, 'report')}.html`;
    download(name, page ?? '', 'text/html;charset=utf-8');
    toast(`Saved ${name}`);
  };
  return (
    <>
      {page && <ReportOnPaper page={page} />}
      <Dialog title="Report" wide onClose={onClose}>
        <div class="stack analyse-mending">
          <div class="row">
            <Button
              kind="primary"
              icon="print"
              disabled={!page}
              onClick={() => frame.current?.contentWindow?.print()}
            >
              Print
            </Button>
            <Button icon="download" disabled={!page} onClick={save}>
              Save as HTML
            </Button>
          </div>
          <JobStatus job={job} doing="Writing the report" />
          {page && (
            <iframe
              class="analyse-report"
              title="The report"
              ref={frame}
              sandbox="allow-same-origin allow-modals allow-popups allow-popups-to-escape-sandbox"
              srcdoc={page}
            />
          )}
        </div>
      </Dialog>
    </>
  );
}
