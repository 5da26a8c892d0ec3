// The report's look, on a screen and on paper. It names no paper size, so it fits A4 and Letter alike.
import { palettes } from '../drawing/palette';

const { ink, muted, rule, ruleStrong, accent, heat, wash, current } = palettes.light;

export const REPORT_STYLE = `
@page { margin: 16mm 18mm; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { background: #fff; color: ${ink}; color-scheme: light; }
body {
  max-width: 46rem; margin: 0 auto; padding: 2rem 1.25rem; overflow-wrap: anywhere;
  font: 1rem/1.45 "STIX Two Text", Charter, "Bitstream Charter", Cambria, "Noto Serif", "Liberation Serif", Georgia, serif;
  font-variant-numeric: lining-nums;
}
h1 { margin: 0.1rem 0 0.2rem; font-size: 1.9rem; font-weight: 400; line-height: 1.2; }
h2 { margin: 1.6rem 0 0.4rem; font-size: 1.1rem; font-weight: 600; break-after: avoid; }
p, ul { margin: 0.4rem 0; }
ul { padding-left: 1.2rem; }
a { color: ${accent}; }
sub, sup { font-size: 0.72em; line-height: 0; }
.eyebrow, dt, .aside, dd + dd { color: ${muted}; font-family: system-ui, "Segoe UI", Roboto, "Noto Sans", Arial, sans-serif; }
.eyebrow, dt { font-size: 0.7rem; font-weight: 600; letter-spacing: 0.07em; text-transform: uppercase; }
.aside, dd + dd { font-size: 0.8rem; }
.question { font-size: 1.1rem; }
dl { display: flex; flex-wrap: wrap; gap: 0.5rem 2.5rem; margin: 0.9rem 0 0.4rem; }
dd { margin: 0; }
dt + dd { font-size: 1.6rem; line-height: 1.25; }
.callout { margin: 0.7rem 0; padding: 0.1rem 0 0.1rem 0.8rem; border-left: 3px solid ${accent}; break-inside: avoid; }
.callout.warning { border-color: ${current}; }
table + table { margin-top: 1rem; }
figure { margin: 1rem 0 0; }
figure svg { display: block; width: 100%; height: auto; }
.curve { font: 13px system-ui, "Segoe UI", Roboto, "Noto Sans", Arial, sans-serif; }
.curve text { paint-order: stroke; stroke: #fff; stroke-width: 3px; }
table {
  width: 100%; margin: 0.5rem 0; border-block: 1.5px solid ${ink}; border-collapse: collapse;
  font-size: 0.9rem; font-variant-numeric: lining-nums tabular-nums;
}
th, td { padding: 0.18em 0.5em; font-weight: 400; text-align: left; vertical-align: baseline; }
th { border-bottom: 1px solid ${ruleStrong}; vertical-align: bottom; }
th, td:has(> sub) { overflow-wrap: normal; }
.figure { white-space: nowrap; }
.member { display: inline-block; }
.bar { display: inline-block; width: 3.5rem; height: 0.5rem; margin-right: 0.6rem; background: ${wash}; }
.bar span { display: block; height: 100%; background: ${heat}; }
.link { font: 0.65rem/1.3 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; word-break: break-all; }
footer { break-before: avoid; margin-top: 1.5rem; padding-top: 0.4rem; border-top: 1px solid ${rule}; }
section, tr, figure, dl { break-inside: avoid; }
@media screen and (max-width: 480px) { .bar { display: none; } table { font-size: 0.8rem; } th, td { padding-inline: 0.25em; } }
@media print { html { font-size: 10.5pt; } body { max-width: none; padding: 0; } }
`;
