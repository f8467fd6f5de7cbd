// Times sayf and its peers on each workload. Arguments choose libraries; `--chart` also redraws the README's chart.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { drawChart } from './lib/chart.js';
import { median, printTable, verdict } from './lib/report.js';
import { WORKLOADS } from './workloads.js';

const WARM_UP_ROUNDS = 8;
const ROUNDS = 61;
const SLICE_MILLISECONDS = 6;
// The other libraries have run since the last slice, and pushed this one out of the processor's caches.
const RUN_UP_MILLISECONDS = 4;

async function start(file) {
  const child = fork(new URL('./lib/worker.js', import.meta.url), [file], { env: { NODE_ENV: 'production' } });
  child.on('exit', (status) => status && process.exit(status));
  const answer = async () => (await once(child, 'message'))[0].result;
  const ask = (...request) => child.send(request) && answer();
  return { name: await answer(), ask, stop: () => child.disconnect(), times: WORKLOADS.map(() => []) };
}

const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const files = readdirSync(new URL('./libraries', import.meta.url)).map((file) => file.replace('.js', ''));
const libraries = [];
for (const file of new Set(['sayf', ...(chosen.length ? chosen : files)])) libraries.push(await start(file));
const [sayf, ...peers] = libraries;

// Only a library that says what sayf says is timed.
const entrants = [];
for (const [workload, { name }] of WORKLOADS.entries()) {
  const wanted = await sayf.ask('sample', workload);
  entrants.push([sayf]);
  for (const peer of peers) {
    const results = await peer.ask('sample', workload);
    const wrong = results?.findIndex((result, call) => result !== wanted[call]);
    if (wrong === -1) entrants[workload].push(peer);
    else if (results)
      console.log(`Not timed: ${peer.name} on ${name} gives "${results[wrong]}" for "${wanted[wrong]}".\n`);
  }
}

for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const [workload, entered] of entrants.entries()) {
    for (const library of entered) {
      await library.ask('time', workload, RUN_UP_MILLISECONDS);
      const time = await library.ask('time', workload, SLICE_MILLISECONDS);
      if (round >= 0) library.times[workload].push(time);
    }
  }
}
for (const library of libraries) library.stop();

const results = WORKLOADS.map((workload, index) => {
  const [ours, ...others] = entrants[index].map(({ name, times }) => ({ name, time: median(times[index]) }));
  const [fastest] = others.toSorted((a, b) => a.time - b.time);
  const rival = others.find(({ name }) => name === workload.against) ?? fastest;
  return { ...workload, ours, others, fastest, rival, ratio: rival?.time / ours.time };
}).filter(({ fastest }) => fastest);

printTable([
  ['Workload', 'sayf, ns', 'Peer', 'Its ns', 'Its time ÷ ours', 'Target', 'Aim'],
  ...results.map(({ name, ours, rival, ratio, least, aim }) => [
    name,
    ours.time.toFixed(0),
    rival.name,
    rival.time.toFixed(0),
    ratio.toFixed(2),
    `${least}: ${verdict(ratio >= least)}`,
    aim,
  ]),
]);
const ratioOf = (peer, { ours, others }) => others.find(({ name }) => name === peer.name)?.time / ours.time;
printTable([
  ['Its time ÷ ours', ...results.map(({ name }) => name)],
  ...peers.map((peer) => [peer.name, ...results.map((result) => ratioOf(peer, result).toFixed(1).replace('NaN', ''))]),
]);
if (process.argv.includes('--chart'))
  writeFileSync(new URL('../docs/images/speed.svg', import.meta.url), drawChart(results));
