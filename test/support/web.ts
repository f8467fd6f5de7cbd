// Servers and builds for the tests that open pages.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

const servers = [];
afterAll(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** Serves a folder on a free port of this machine until the test file ends, and gives its address. */
export async function serveFolder(folder, headers = {}) {
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html'));
    if (!existsSync(file) || !statSync(file).isFile()) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': `${TYPES[extname(file)]}; charset=utf-8`, ...headers });
    response.end(readFileSync(file));
  });
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Runs Node in an app, without the test runner's NODE_ENV. If that fails it rejects, with stderr in the message. */
export const runNode = (app, args, env = {}) =>
  promisify(execFile)(process.execPath, args, { cwd: app.dir, env: { PATH: process.env.PATH, NO_COLOR: '1', ...env } });

export const runVite = (app, args, env = {}) => runNode(app, ['node_modules/vite/bin/vite.js', ...args], env);
