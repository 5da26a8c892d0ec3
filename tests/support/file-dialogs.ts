// Driving the Open, Save and Share dialogs.
import { readFileSync } from 'node:fs';

export async function command(page, name) {
  const menu = page.getByRole('button', { name: 'Menu', exact: true });
  if (await menu.isVisible()) {
    await menu.click();
    await page.getByRole('menuitem', { name }).click();
  } else await page.locator('header').getByRole('button', { name, exact: true }).click();
}

/** Opens a file by the picker. */
export async function pick(page, name, content) {
  await command(page, 'Open');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

/** Presses a button of the open dialog, and returns what it downloads. */
export async function saved(page, button) {
  const waiting = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click();
  const download = await waiting;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const textOf = (page, testId) => () => page.getByTestId(testId).innerText();
