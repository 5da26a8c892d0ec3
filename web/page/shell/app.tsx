import './shell.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { AnalyseView } from '../analyse/analyse-view';
import { CompareView } from '../compare/compare-view';
import { Editor } from '../editor/editor';
import { TrialLinkDialog } from '../editor/trial-link';
import { FileDialogs } from '../files/file-dialogs';
import { LearnView } from '../learn/learn-view';
import { linkFragment } from '../state/link';
import { editing, presenting, setPresenting } from '../state/modes';
import { network, titleOf } from '../state/network';
import { arrivals, embedded, view } from '../state/route';
import { Announcer } from '../ui/announcer';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { ScenarioBox } from '../what-if/scenario-box';
import { ErrorBoundary } from './failure';
import { Header, viewNames } from './header';
import { NoticeArea } from './notice-area';

const components = { learn: LearnView, analyse: AnalyseView, compare: CompareView };

function EmbedFooter(): JSX.Element {
  return (
    <footer class="apart embed-footer no-print">
      <h1 class="clipped">{titleOf(network.value)}</h1>
      <a href={`#${linkFragment()}`} target="_blank" rel="noopener">
        Open in Layercut <Icon name="external" />
      </a>
    </footer>
  );
}

export function App(): JSX.Element {
  const Shown = editing.value ? Editor : components[view.value];
  const place = editing.value ? 'Edit' : viewNames[view.value];
  useLayoutEffect(() => {
    document.title = `${titleOf(network.value)} · ${place} · Layercut`;
    document.documentElement.toggleAttribute('data-embedded', embedded.value);
  });
  return (
    <div class="frame">
      {!embedded.value && <Header />}
      <NoticeArea />
      {!editing.value && view.value !== 'analyse' && <ScenarioBox strip />}
      <main key={`${place} ${arrivals.value}`} aria-label={place}>
        <ErrorBoundary>
          <Shown />
        </ErrorBoundary>
      </main>
      {embedded.value && <EmbedFooter />}
      {presenting.value && (
        <IconButton
          class="stop-presenting no-print"
          small
          icon="close"
          label="Stop presenting"
          onClick={() => void setPresenting(false)}
        />
      )}
      <FileDialogs />
      <TrialLinkDialog />
      <Announcer />
    </div>
  );
}
