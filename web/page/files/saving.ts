// The files that the page can hand over.

import { svgAddress } from '../../drawing/svg';
import type { Network } from '../../network/model';
import { type SavedFormat, writeNetwork } from '../../network/write';
import { toast } from '../state/notices';
import { pageSource } from '../state/page-source';
import { download } from '../ui/transfer';

const TYPES: Readonly<Record<SavedFormat, string>> = {
  json: 'application/json',
  csv: 'text/csv',
  'plain-csv': 'text/csv',
  graphml: 'application/graphml+xml',
  dot: 'text/vnd.graphviz',
};

export function save({ name = '' }: Network, extension: string, content: string | Blob, type?: string): void {
  const stem = (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['network']).join('-').toLowerCase().slice(0, 60);
  download(`${stem}.${extension}`, content, type);
  toast(`Saved ${stem}.${extension}`);
}

export const saveNetwork = (network: Network, format: SavedFormat): void =>
  save(network, format === 'plain-csv' ? 'arcs.csv' : format, writeNetwork(network, format), TYPES[format]);

/** One HTML file that holds this whole program, and opens on the fragment. */
export function savePage(network: Network, fragment: string): void {
  const page = new DOMParser().parseFromString(pageSource(), 'text/html');
  page.querySelector('meta[name=layercut-link]')?.remove();
  page.head.append(Object.assign(page.createElement('meta'), { name: 'layercut-link', content: fragment }));
  save(network, 'html', `<!doctype html>\n${page.documentElement.outerHTML}`, 'text/html');
}

export async function toPng(svg: string, scale: number): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
