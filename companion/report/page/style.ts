export const STYLE = `
@page { margin: 11mm 11mm 13mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { color-scheme: light; font: 15px/1.4 system-ui, Roboto, Arial, sans-serif; color: #18222b; background: #fff }
body { max-width: 1100px; margin: 0 auto; padding: 1.2rem; overflow-wrap: anywhere }
h1, h2, h3, p, ul, figure { margin: 0 }
h1 { font-size: 1.5rem }
h2 { font-size: 1.15rem; margin-bottom: .4rem; break-after: avoid }
h3 { font-size: 1rem; margin: .7rem 0 .2rem }
p + p, table + p { margin-top: .3rem }
a { color: #0b5f6e }
ul { padding-left: 1.2rem }
main > section { margin-top: 1.2rem }
figure, tr, li, .together, .lead { break-inside: avoid }
figcaption, .note { color: #505c66; font-size: .87rem }
.lead { padding: .7rem .9rem; border: 1px solid #b9c0c5; border-radius: 6px }
.lead.alarmed { border: 2px solid #a01820 }
.lead h2 { font-size: 1.35rem }
.lead ol { margin: 0 0 .4rem; padding-left: 1.4rem }
.lead li + li { margin-top: .25rem }
.impression { margin-bottom: .5rem; white-space: pre-wrap }
table { width: 100%; border-collapse: collapse; font-size: .93rem; font-variant-numeric: tabular-nums }
th, td { padding: .18rem .7rem .18rem 0; border-bottom: 1px solid #dde1e4; text-align: left; vertical-align: top }
th { color: #505c66; font-weight: 600 }
td:first-child, th { white-space: nowrap }
td:not(:last-child) { overflow-wrap: normal }
td a { display: inline-block; min-height: 24px }
.sheet { padding-top: .8rem; border-top: 2px solid #18222b }
.strip, .sheet > figure { margin-top: .3rem }
.close-ups { display: flex; gap: 1% }
.close-ups figcaption { text-align: center }
.panels { display: flex; flex-wrap: wrap; gap: .5rem 1.2rem; align-items: start }
.panels figure { flex: 0 0 14rem; text-align: center }
.panels > :not(figure) { flex: 1 1 11rem; align-self: center }
.absent { display: grid; place-items: center; aspect-ratio: 1; margin: 5.5%; border: 1px dashed #b9c0c5; border-radius: 50% }
svg { display: block; width: 100%; font-size: 12px }
svg.key { display: inline; width: 1.5em; margin-right: .3em }
.entry { margin-right: .5em }
text { fill: #18222b }
.strip text { stroke: #fff; stroke-width: 3; paint-order: stroke }
.end { text-anchor: end }
.middle { text-anchor: middle }
.strong { font-weight: 700 }
.faint { fill: #505c66; font-size: 11px }
.landmark { font-size: 8px }
.node { fill: #f4c774 }
.rule, .grid, .mark, .trace, .edge, .origin, .calibration path { fill: none }
.rule { stroke: #505c66 }
.grid { stroke: #d3d8dc; stroke-width: .6 }
.mark { stroke: #14603f; stroke-dasharray: 4 3 }
.trace { stroke: #18222b; stroke-width: 2.4; stroke-linejoin: round }
.trace.left { stroke: #123f8c }
.trace.right { stroke: #8c1c1c }
.calibration path { stroke: #18222b; stroke-width: 1.8 }
.event { fill: #fff8e3 }
.event-bar { fill: #b97700 }
.lane { fill: #f1f3f4 }
.found { fill: #1f4e63 }
.vote { fill: #8fa5b1 }
.alarm { fill: #b3141f }
.noted, .clean { fill: #3d8763 }
.unwatched { fill: url(#hatch) }
.flat { fill: #18222b }
.large { fill: #b3141f }
.mains { fill: #7a5fc7 }
.muscle { fill: #d98c00 }
.edge { stroke: #2f7f9d; stroke-opacity: .7 }
.nodes { stroke: #18222b; stroke-width: 2.6; stroke-linecap: round }
.origin { stroke: #b3141f; stroke-width: 2.5 }
.doubtful { stroke-dasharray: 4 4 }
@media screen and (max-width: 40rem) { html { font-size: 13px } body { padding: .7rem } th, td { padding-right: .3rem } td:first-child { white-space: normal } }
@media print {
  html { font-size: 8.5pt }
  body { max-width: none; padding: 0 }
  td a { min-height: 0; color: inherit; text-decoration: none }
  .opening { break-after: avoid; break-inside: avoid }
  #appendix { break-before: page; margin: 0; padding: 0; border: 0 }
}
`;

/** On every printed page, in case they are parted. Escapes keep a file's name from being markup. */
export function footerStyle(name: string): string {
  const escaped = name.replace(/\W/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16) ?? ''} `);
  return `@page { @bottom-left { content: "${escaped}"; font: 8pt sans-serif } }`;
}
