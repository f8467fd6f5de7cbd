// gzip spends fewer bits on a repeat the nearer it is. So the runtime's bundle has its functions in the order of
// functions.json, which puts like ones side by side, and an app's bundler keeps that order. `npm run order` renews it.
import { readFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';

export const ORDER_FILE = new URL('functions.json', import.meta.url);

export const readOrder = () => JSON.parse(readFileSync(ORDER_FILE, 'utf8'));

// Evaluating these runs nothing and reads no variable of the bundle, so they may stand before everything else.
const MOVABLE = new Set(['ArrowFunctionExpression', 'ClassExpression', 'Literal']);

/** The top-level statements of a module, one for each variable. Those that may move have a `name`. */
export function splitModule(code) {
  return parseSync('bundle.js', code).program.body.flatMap((statement) =>
    statement.type === 'VariableDeclaration'
      ? statement.declarations.map(({ id, init, start, end }) => ({
          name: MOVABLE.has(init?.type) ? id.name : undefined,
          code: `${statement.kind} ${code.slice(start, end)};`,
        }))
      : [{ code: code.slice(statement.start, statement.end) }],
  );
}

/** Joins the statements, those named in `order` first. The rest stay as they were, so an old order is never wrong. */
export function joinModule(statements, order) {
  const rank = ({ name }) => (order.includes(name) ? order.indexOf(name) : order.length);
  return statements
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ code }) => `${code}\n`)
    .join('');
}
