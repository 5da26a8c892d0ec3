// Playwright cannot drive a stock Firefox, so a script added to the built page plays the user and reports back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/setup.mjs';
import { layercutJson } from '../support/command';

const FILE = 'tests/fixtures/networks/benchmark-06.json';

async function user(fileText) {
  const found = async (selector, pattern = /./) => {
    for (;;) {
      const element = document.querySelector(selector);
      if (element && pattern.test(element.textContent)) return element;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  };
  await found('[data-status=done]');
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([fileText], 'network.json'));
  document
    .querySelector('main')
    .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  const exact = (await found('[data-testid=reliability]', /^0\.99/)).title;
  (await found('.analyse-panels label:nth-of-type(2)', /Estimators/)).click();
  const estimate = (await found('[data-status=done] [data-testid=result-cbat-mcs] td')).textContent;
  location.hash = 'example=bridge&view=analyse&samples=1e12';
  await found('[data-testid=reliability]', /^0\.766$/);
  (await found('.analyse-form > button', /Run/)).click();
  await found('.plot-host svg');
  (await found('.analyse-form > button', /Cancel/)).click();
  await found('[data-status=cancelled]');
  window.dump(`REPORT ${JSON.stringify({ exact, estimate })}\n`);
}

const PREFERENCES = {
  'browser.dom.window.dump.enabled': true,
  // Firefox would otherwise call home as it starts.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

test('in Firefox, from disk, a dropped file is solved and estimated, and a run is cancelled', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(folder, 'user.js'), preferences.join('\n'));
  const script = `<script>(${user})(${JSON.stringify(readFileSync(FILE, 'utf8'))})</script>`;
  writeFileSync(join(folder, 'index.html'), readFileSync('dist/index.html', 'utf8') + script);
  const address = `${pathToFileURL(join(folder, 'index.html'))}#example=bridge&view=analyse`;
  const firefox = spawn(
    findFirefox(),
    ['--headless', '--offline', '--no-remote', '--profile', folder, address],
    {
      env: { ...process.env, HOME: folder },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const closed = once(firefox, 'exit');
  onTestFinished(async () => {
    firefox.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  let report = {};
  for await (const line of createInterface(firefox.stdout)) {
    if (!line.startsWith('REPORT ')) continue;
    report = JSON.parse(line.slice(7));
    break;
  }
  expect(Number(report.exact)).toBeCloseTo(0.9966644040312, 11);
  expect(Number(report.estimate)).toBeCloseTo(
    layercutJson(['run', FILE, '--method', 'cbat-mcs']).reliability,
    5,
  );
});
