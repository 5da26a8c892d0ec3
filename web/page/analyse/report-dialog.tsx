import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Posed } from '../../analysis/asked';
import type { FindOptions } from '../../analysis/findings';
import { spendingOf } from '../../analysis/study';
import { gapsOf, lacksOnlyHours } from '../../network/gaps';
import { isAnswerable } from '../../network/mission';
import type { Network } from '../../network/model';
import { findForReport, type ReportFindings } from '../../report/gather';
import { reportHtml } from '../../report/report';
import { bestStep } from '../../report/suggestion';
import { linkBase, linksStayHere } from '../files/public-address';
import { allowed, findOptions, wantsTime } from '../findings/answers';
import { JobStatus, MoreTime } from '../findings/job-status';
import { fileStem } from '../findings/listing-table';
import { opened, shownNetwork } from '../state/network';
import { toast } from '../state/notices';
import { keys } from '../state/route';
import { useBeforePrint } from '../ui/before-print';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { useJob, type Watched } from '../ui/job';
import { download } from '../ui/transfer';

const STAYS_HERE =
  'This link works only on the computer that made the report. Elsewhere, add its part from the # on to the address of any copy of Layercut.';

function findAll(asked: Posed, options: FindOptions): Promise<ReportFindings> {
  const { study, notes = [] } = opened.peek();
  const canCompare = (other: Network) =>
    lacksOnlyHours(asked.network) ? isAnswerable(other) : gapsOf(other).length === 0;
  const baseline = study.baseline && canCompare(study.baseline) ? study.baseline : undefined;
  const subject = { asked, notes, baseline, scenario: study.scenario, supposed: shownNetwork.peek() };
  const caveat = linksStayHere() ? STAYS_HERE : undefined;
  const back = { address: linkBase(), keys: { panel: 'importance', rank: keys.peek().rank }, caveat };
  return findForReport(subject, spendingOf(study), back, options);
}

function couldBeCloser(findings: ReportFindings): boolean {
  if (findings.lives?.own.exact === false) return true;
  if (!findings.result) return false;
  const { result, whatIf, weak, suggestion } = findings;
  return (
    wantsTime(result) ||
    (whatIf !== undefined && wantsTime(whatIf.result)) ||
    weak.ranking?.birnbaumErrors.length !== 0 ||
    !bestStep(suggestion).proven
  );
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

interface ReportProps {
  asked: Posed;
  /** What the page is still computing. The report waits, so that the two have the same figures and share no time. */
  awaited: Watched | undefined;
  onClose: () => void;
}

/** The report as it will be printed or saved. */
export function ReportDialog({ asked, awaited, onClose }: ReportProps): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const job = useJob<ReportFindings>(
    (signal, report) => findAll(asked, findOptions(signal, report)),
    [asked, opened.value, allowed.value],
    !awaited,
  );
  const findings = job.state.value.value;
  const page = useMemo(() => findings && reportHtml(findings), [findings]);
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
            {findings && couldBeCloser(findings) && <MoreTime small={false} />}
          </div>
          <JobStatus job={awaited ?? job} doing="Writing the report" />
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
