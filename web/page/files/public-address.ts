// Where shared links lead: to this page, or to a public copy of it where this one is on the user's own machine.

import { signal } from '@preact/signals';
import { attempted } from '../../network/plumbing';
import { readStored, writeStored } from '../state/storage';

const KEY = 'layercut.public-address.v1';

/** Where this page is, if nobody else can reach it. */
export function localPlace({ protocol, hostname }: Location | URL = location): string | undefined {
  if (!/^https?:$/.test(protocol)) return 'a file on this computer';
  return /(^|\.)localhost$|^127\.[\d.]+$|^0\.0\.0\.0$|^\[::1?\]$/.test(hostname)
    ? 'a server on this computer'
    : undefined;
}

/** Empty if none is set. */
export const publicAddress = signal(readStored(KEY) ?? '');

export const linksStayHere = (): boolean => localPlace() !== undefined && !publicAddress.value;

const withoutFragment = (address: string): string => address.replace(/#.*/, '');

export const linkBase = (): string => (localPlace() && publicAddress.value) || withoutFragment(location.href);

function webAddress(text: string): URL | undefined {
  const url = attempted(() => new URL(/^\w+:\/\//.test(text) ? text : `https://${text}`));
  return !url || localPlace(url) || /\s/.test(text) || url.username ? undefined : url;
}

/** Returns a sentence if the text is no public address. */
export function setPublicAddress(typed: string): string | undefined {
  const text = typed.trim();
  const url = webAddress(text);
  if (text && !url) return 'Give a web address that others can reach, such as https://example.org/layercut/.';
  publicAddress.value = withoutFragment(url?.href ?? '');
  writeStored(KEY, publicAddress.value);
  return undefined;
}
