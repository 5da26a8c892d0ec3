import { button, openPage, visit } from './browser';

/** Only touch needs a tab of its own. The shared one may have been left on another tool or table. */
export async function openEditor(fragment, options) {
  const page = await (options?.touch ? openPage : visit)(fragment, options);
  if ((await page.locator('.editor').count()) === 0) await button(page, 'Edit').click();
  if (!options?.touch) {
    await page.getByRole('radio', { name: 'Draw' }).check();
    await page.getByRole('radio', { name: 'Arcs' }).check();
  }
  return page;
}

export const field = (page, label) => page.getByLabel(label, { exact: true });
