// From a link to the page: which network and which keys a fragment asks for.
import { batch } from '@preact/signals';
import { readStudy, STUDY_KEYS, studyKeys } from '../../analysis/study';
import { exampleFor } from '../../lessons/example-for';
import { exampleNetwork } from '../../network/examples';
import { formatFragment, parseFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf, Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { latestWork, newestWork, takeWork } from './earlier-work';
import { engine } from './engine';
import { dialog, editing } from './modes';
import { network, newlyOpened, opened, startWith, switchTo, titleOf } from './network';
import { errorNotice, showNotice } from './notices';
import type { Opened } from './opened';
import { adoptLinkedPanel } from './panel';
import { type Keys, keys, patched, replaceKeys, views } from './route';
import { findWork, type SavedWork, unreadable } from './saved-work';

/**
 * Whether a link shows nothing but what is there already. Work may have costs or a baseline that its own link leaves
 * out. Links round positions, so it is the links that are compared.
 */
function isLinkTo(there: Opened, linked: Opened): boolean {
  const [a, b] = [there.network, linked.network];
  if (a !== b && (a.arcs.length !== b.arcs.length || formatFragment(a) !== formatFragment(b))) return false;
  const [has, says] = [studyKeys(a, there.study), studyKeys(b, linked.study)];
  return STUDY_KEYS.every(
    (key) => has[key] === says[key] || (there.own && key !== 'scenario' && says[key] === undefined),
  );
}

/** A link to the user's own work opens that work and not a copy. With a study of its own, it leaves the work alone. */
function asOwnWork(linked: Opened): Opened | undefined {
  const { name, arcs } = linked.network;
  const alike = (piece: SavedWork) => piece.name === name && piece.arcs === arcs.length;
  const shown = opened.peek();
  return shown.own && isLinkTo(shown, linked) ? shown : newestWork(alike, (own) => isLinkTo(own, linked));
}

function workWithId(id: string): Opened {
  const piece = findWork(id);
  if (!piece) {
    throw new Refusal(
      'This address names a network that was too large for it, and that this browser does not hold. Open its file.',
    );
  }
  const own = takeWork(piece);
  if (!own) throw unreadable();
  return own;
}

const NOT_THE_VIEWS = Object.fromEntries(['work', ...STUDY_KEYS].map((key) => [key, undefined]));

/** The networks of the links that have been followed since the page was loaded, as they were read. */
export const linkedNetworks = new Set<Network>();

/** Shows the link's keys, and returns what it names, if anything, with what could not be read of its study. */
function read(fragment: string, otherwise: () => Network): { named?: Opened; problems: string[] } {
  const link = parseFragment(fragment);
  if (link.network) linkedNetworks.add(link.network);
  replaceKeys(patched(link.keys, NOT_THE_VIEWS));
  const work = link.keys.work === undefined || link.network ? undefined : workWithId(link.keys.work);
  const { lesson } = link.keys;
  const given =
    link.network ?? work?.network ?? (lesson ? exampleFor(engine.core, lesson, otherwise) : undefined);
  if (!given && !STUDY_KEYS.some((key) => key in link.keys)) return { problems: [] };
  const subject = given ?? otherwise();
  const { study, problems } = readStudy(subject, link.keys);
  const linked = newlyOpened(subject, study);
  return { named: work && isLinkTo(work, linked) ? work : (asOwnWork(linked) ?? linked), problems };
}

/** Shows a network that the user did not open, with the way back to their own. */
export function showNetwork(named: Opened): void {
  const shown = opened.peek();
  if (named.own ? named.origin === shown.origin : isLinkTo(shown, named)) return;
  switchTo(named);
  const own = !named.own && (shown.own ? shown : latestWork());
  if (!own) return;
  showNotice({
    title: `Your own network, ${titleOf(own.network)}, is kept.`,
    actions: [{ label: 'Go back to it', run: () => switchTo(own) }],
  });
}

function checkView({ view }: Keys): void {
  if (view === undefined || views.some((name) => name === view)) return;
  errorNotice.value = { title: `There is no view ${quote(view)}. The views are ${views.join(', ')}.` };
}

/** Shows what a fragment names. False if it is damaged, and then the page says so. */
export function followLink(fragment: string, when: 'starting' | 'later'): boolean {
  return batch(() => {
    const starting = when === 'starting';
    const otherwise = () => (starting ? (latestWork()?.network ?? exampleNetwork('bridge')) : network.peek());
    let [named, problems]: [Opened | undefined, string[]] = [undefined, []];
    let refusal: string | undefined;
    try {
      ({ named, problems } = read(fragment, otherwise));
    } catch (error) {
      refusal = messageOf(error);
    }
    if (starting) startWith((named?.own ? named : latestWork()) ?? named ?? newlyOpened(otherwise()));
    if (named) showNetwork(named);
    adoptLinkedPanel();
    editing.value = false;
    dialog.value = undefined;
    const title = titleOf(network.peek());
    errorNotice.value = refusal
      ? { title: refusal, lines: [`What you see is ${title}, not the link’s network.`] }
      : problems[0]
        ? { title: problems.join(' '), lines: [`What you see is ${title} without it.`] }
        : undefined;
    checkView(keys.peek());
    return refusal === undefined && problems.length === 0;
  });
}
