// First, so that it sees the document before anything changes it.
import './state/page-source';
import './styles/base.css';
import './styles/layout.css';
import './styles/table.css';
import './styles/print.css';
import { render } from 'preact';
import { messageOf } from '../text/refusal';
import { leave } from './editor/leaving';
import { keepWorkSaved } from './files/autosave';
import { App } from './shell/app';
import { StartFailure } from './shell/failure';
import { listenForShortcuts } from './shell/shortcuts';
import { followAddress } from './state/address';
import { startEngine } from './state/engine';
import { applyTheme } from './state/theme';
import { loadType } from './styles/type';

async function start(root: HTMLElement): Promise<void> {
  applyTheme();
  try {
    await Promise.all([startEngine(), loadType()]);
  } catch (error) {
    render(<StartFailure reason={messageOf(error)} />, root);
    return;
  }
  followAddress(leave);
  keepWorkSaved();
  render(<App />, root);
  listenForShortcuts();
}

// In a browser that is too old, index.html has put a message in its place.
const root = document.getElementById('app');
if (root) void start(root);
