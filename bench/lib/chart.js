const WIDTH = 760;
const LABELS = 190;
const LONGEST_BAR = 340;
const ROW = 44;
const TOP = 44;

const STYLE = `text { font: 13px system-ui, sans-serif; fill: #24292f } .title { font-weight: 600 }
  .ours { fill: #1a7f64 } .peer { fill: #a8b1bb } .page { fill: #fff }
  @media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .ours { fill: #3fcf9f } .peer { fill: #59636e } .page { fill: #0d1117 } }`;

/** An SVG with two bars a workload: sayf, and the peer that is fastest at it. */
export function drawChart(results) {
  const longest = Math.max(...results.flatMap(({ ours, fastest }) => [ours.time, fastest.time]));
  const bar = ({ name, time }, y, kind) => {
    const width = Math.round((time / longest) * LONGEST_BAR);
    const label = `<text x="${LABELS + width + 6}" y="${y + 12}">${Math.round(time)} ${name}</text>`;
    return `<rect class="${kind}" x="${LABELS}" y="${y}" width="${width}" height="15" rx="2"/>${label}`;
  };
  const rows = results.map(({ name, ours, fastest }, index) => {
    const y = TOP + index * ROW;
    const label = `<text x="${LABELS - 10}" y="${y + 21}" text-anchor="end">${name}</text>`;
    return label + bar(ours, y, 'ours') + bar(fastest, y + 17, 'peer');
  });
  const height = TOP + results.length * ROW;
  const title = 'Nanoseconds a call: sayf and the fastest peer at each workload (less is better)';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>${title}</title>
<style>${STYLE}</style>
<rect class="page" width="100%" height="100%"/>
<text class="title" x="16" y="24">${title}</text>
${rows.join('\n')}
</svg>
`;
}
