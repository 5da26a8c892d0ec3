// A command's code in the test's own process, which saves starting Node for each case.
import { vi } from 'vitest';
import { Arguments } from '../../../web/cli/command';

/** What the command writes. It rejects where the command would exit with a message. */
export async function written(command, words) {
  const heard = { stdout: '', stderr: '' };
  const spies = Object.keys(heard).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      heard[stream] += text;
      return true;
    }),
  );
  try {
    await command.run(new Arguments(words, command.flags));
    return heard;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export const writtenJson = async (command, words) =>
  JSON.parse((await written(command, [...words, '--json'])).stdout);
