#!/usr/bin/env node
import { version } from '../../package.json';
import { messageOf, Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { Arguments, type Command } from './command';
import { convertCommand } from './convert';
import { curveCommand } from './curve';
import { experimentCommand } from './experiment';
import { inspectCommand } from './inspect';
import { linkCommand } from './link';
import { reportCommand } from './report';
import { runCommand } from './run';
import { serveCommand } from './serve';
import { note, say, sayColumns } from './terminal';

const COMMANDS = new Map<string, Command>([
  ['', serveCommand],
  ['run', runCommand],
  ['report', reportCommand],
  ['curve', curveCommand],
  ['inspect', inspectCommand],
  ['link', linkCommand],
  ['convert', convertCommand],
  ['experiment', experimentCommand],
]);

function sayHelp(name: string, { flags }: Command): void {
  const shown = [...COMMANDS].filter(([other]) => name === '' || other === name);
  sayColumns(shown.map(([other, { operands, summary }]) => [`layercut ${other} ${operands}`, summary]));
  say('');
  sayColumns(Object.entries(flags).map(([flag, { value, help }]) => [`  --${flag} ${value ?? ''}`, help]));
  say('\nNETWORK is a file, - for standard input, a share link, or example:NAME (such as example:bridge).');
  if (name === '') say('layercut COMMAND --help lists the flags of a command.');
}

async function main(words: string[]): Promise<void> {
  const [first = '-'] = words;
  const name = first.startsWith('-') ? '' : first;
  const command = COMMANDS.get(name);
  if (!command) {
    throw new Refusal(
      `There is no command ${quote(name)}. There are: ${[...COMMANDS.keys()].slice(1).join(', ')}.`,
    );
  }
  if (words.includes('--help') || words.includes('-h')) return sayHelp(name, command);
  if (first === '--version') return say(version);
  await command.run(new Arguments(words.slice(name ? 1 : 0), command.flags));
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  note(`layercut: ${messageOf(error)}`);
  process.exitCode = error instanceof Refusal ? 2 : 1;
});
