// The samples are a report and a saved page of version 2, the page without most of its program, and Chromium's "Single
// file" copy of the report. Their names imitate the markup that holds the link.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flatten } from '../../../web/network/flat';
import { parseFragment } from '../../../web/network/link';
import { readNetwork } from '../../../web/network/read';
import { layercut } from '../../support/command';

const sample = (name) => readFileSync(`tests/fixtures/released/version-2-${name}`, 'utf8');
const [page, report] = [sample('page.html'), sample('report.html')];

test.each([
  ['the page', page],
  ['the report', report],
  ['a single file', sample('report.mhtml')],
  ['a browser’s copy', `\n<!-- saved from url=(0031)https://a.org/#example=series -->\r\n${page}`],
  [
    'a page with other quotes',
    page.replace(/<meta (name="layercut-link") content="(.*?)"/, "<META content='$2' $1"),
  ],
  [
    'a page whose script holds the element',
    page.replace('</script>', '<meta name="layercut-link" content="example=series">$&'),
  ],
])('%s gives its network and its keys', (_, text) => {
  const { network, link } = readNetwork(Buffer.from(text));
  expect(network.name).toBe('</title><meta name="layercut-link" content="example=series"> Łódź & co');
  expect(flatten(network).arcs.map(({ p }) => p)).toEqual([0.9, 0.5, 0.2]);
  expect(parseFragment(link).keys).toMatchObject({ view: 'analyse', seed: '7' });
});

test('options change the question, as they do a link’s', () => {
  expect(readNetwork(page, { sink: 'm' }).network.sink).toBe('m');
});

test.each([
  [/page with no network/, readFileSync('dist/index.html', 'utf8')],
  [/page, cut off/, page.slice(0, page.indexOf('</script>'))],
  [/report, cut off/, report.slice(0, report.length / 2)],
  [/report has lost its link/, report.replace(/<a href="http.*?>/, '<a>')],
  [/damaged or cut off/, page.replace(/(?<=net=v1\.).{8}/, '')],
  [/web page \(HTML\)/, '<!DOCTYPE html><title>Notes</title><a href="#example=bridge">Bridge</a>'],
  [/web page \(HTML\)/, '<div>s</div> <div>t</div>'],
])('other HTML is refused with its cause: %s', (cause, text) => {
  expect(() => readNetwork(text)).toThrow(cause);
});

test('a list of arcs may have names that look like markup', () => {
  expect(readNetwork('<table> <body> 0.9\n<body> <p> 0.8').network.arcs).toHaveLength(2);
});

test('the command reads the report that it writes, with the link’s keys', () => {
  const written = layercut(['report', 'example:bridge', '--seed', '7']).stdout;
  expect(layercut(['link', '-'], written).stdout).toMatch(/#example=bridge&view=analyse&.*seed=7/);
});
