import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LOCAL_ADDRESS } from '../report/link';
import { messageOf, Refusal } from '../text/refusal';
import type { Command } from './command';
import { note, say } from './terminal';

const { hostname: LOOPBACK, port: DEFAULT_PORT } = new URL(LOCAL_ADDRESS);

const addressAt = (port: number): string => `http://${LOOPBACK}:${port}/`;

function pageServer(page: Buffer): Server {
  return createServer((request, response) => {
    const path = request.url?.split('?')[0];
    if (path !== '/' && path !== '/index.html') {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else {
      const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' };
      response.writeHead(200, { ...headers, 'Content-Length': page.length }).end(page);
    }
  });
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? Number(DEFAULT_PORT), LOOPBACK), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (taken && port === undefined) return listen(server, 0);
    throw new Refusal(
      `Cannot use port ${port}: ${taken ? 'it is in use' : messageOf(error)}. Try another --port.`,
    );
  }
}

function openInBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => note('No browser could be started; open the address in one.'))
    .unref();
}

export const serveCommand: Command = {
  operands: '',
  summary: 'serve the page on this computer and open it',
  flags: {
    port: { value: 'N', help: `the port (${DEFAULT_PORT}, or any free one if that is taken)` },
    'no-open': { help: 'do not start a browser' },
  },
  async run(args) {
    if (args.operands[0] !== undefined)
      throw new Refusal(`Put the command first: layercut ${args.operands[0]} …`);
    const port = args.number('port');
    if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
      throw new Refusal(`--port must be whole, from 0 to 65535, unlike ${port}.`);
    }
    const server = pageServer(await readFile(new URL(/* @vite-ignore */ 'index.html', import.meta.url)));
    await listen(server, port);
    const address = addressAt((server.address() as AddressInfo).port);
    say(`Layercut is at ${address} (Ctrl+C stops it)`);
    if (!args.has('no-open')) openInBrowser(address);
  },
};
