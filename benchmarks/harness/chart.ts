import { formatValue } from "./format.ts";
import { mediansOf, type Results } from "./results.ts";
import { floorOf, SUBJECT, type Suite } from "./suite.ts";

const [MARGIN, PANEL, LABEL, BAR, ROW, HEADING] = [24, 420, 112, 220, 22, 52];

// The chart brings its own background, since a page's theme need not be the system's.
const STYLE = `
  text { font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
  .title { font-size: 17px } .title, .heading, text.subject { font-weight: 600 } .note { fill: #59636e; font-style: italic }
  .card { fill: #fff; stroke: #d1d9e0 } rect.subject { fill: #0d9373 } rect.peer { fill: #818b98 } rect.floor { fill: #c8d1da }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .note { fill: #9198a1 }
    .card { fill: #0d1117; stroke: #3d444d } rect.subject { fill: #3ddbb0 } rect.floor { fill: #3d444d }
  }`;

const escape = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const text = (x: number, y: number, kind: string, content: string): string =>
  `<text x="${x}" y="${y}" class="${kind}">${escape(content)}</text>`;

/** An SVG with a panel of bars for each scenario, in two columns. Each panel has its own scale, from zero. */
export function barChart(title: string, suite: Suite, results: Results, metric: string): string {
  const ids = Object.keys(results);
  const panels: string[] = [];
  let top = MARGIN + HEADING;
  for (let i = 0; i < ids.length; i += 2) {
    const pair = ids.slice(i, i + 2);
    for (const [column, id] of pair.entries()) {
      panels.push(
        `<g transform="translate(${MARGIN + column * PANEL} ${top})">`,
        ...panel(suite, results, id, metric),
        "</g>",
      );
    }
    top += (Math.max(...pair.map((id) => Object.keys(results[id]!.outcomes).length)) + 2) * ROW;
  }

  const [width, height] = [2 * (MARGIN + PANEL) - MARGIN, top - ROW];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    text(MARGIN, MARGIN + 14, "title", title),
    ...panels,
    "</svg>\n",
  ].join("\n");
}

function panel(suite: Suite, results: Results, id: string, metric: string): string[] {
  const { title, outcomes } = results[id]!;
  const valueOf = (tool: string): number => mediansOf(results)(id, tool, metric);
  const longest = Math.max(...Object.keys(outcomes).map((tool) => valueOf(tool) || 0));

  const rows = Object.entries(outcomes).flatMap(([tool, outcome], i) => {
    const y = (i + 1) * ROW;
    const kind = tool === SUBJECT ? "subject" : tool === floorOf(suite) ? "floor" : "peer";
    const label = text(0, y, kind, (suite.tools[tool] ?? tool).replaceAll("`", ""));
    if (outcome.status !== "measured") {
      const notes = {
        "timed out": `timed out, ${outcome.reason}`,
        "not run": "not run: would time out",
        failed: "failed",
      };
      return [label, text(LABEL, y, "note", notes[outcome.status])];
    }
    const length = Math.max(1, Math.round((valueOf(tool) / longest) * BAR));
    return [
      label,
      `<rect class="${kind}" x="${LABEL}" y="${y - 12}" width="${length}" height="15" rx="2"/>`,
      text(LABEL + length + 6, y, kind, formatValue(valueOf(tool), suite.metrics[metric]!.unit)),
    ];
  });
  return [text(0, 0, "heading", title), ...rows];
}
