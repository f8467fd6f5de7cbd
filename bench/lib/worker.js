// One library's process. It runs all the workloads, as an app would, so no code is specialised for just one.
import { KEY_COUNT, keyOf, WORKLOADS } from '../workloads.js';

const library = await import(`../libraries/${process.argv[2]}.js`);
// Property names, like the literals in an app's code, are interned.
const KEYS = Object.keys(Object.fromEntries(Array.from({ length: KEY_COUNT }, (_, number) => [keyOf(number), 0])));

function callerOf({ kind, locale, values }) {
  if (kind === 'sprintf') {
    const { sprintf } = library;
    return sprintf && ((call) => sprintf('%s has %5d items at %.2f', ...values(call)));
  }
  const t = library.translator?.(kind, locale);
  return t && ((call) => t(KEYS[call % KEY_COUNT], values(call)));
}

const callers = WORKLOADS.map(callerOf);
const nextCall = WORKLOADS.map(() => 0);
let consumed = 0;

const actions = {
  sample: (workload) =>
    callers[workload] && Array.from({ length: 3 * KEY_COUNT }, (_, call) => callers[workload](call)),
  /** Nanoseconds a call, over about `milliseconds`. */
  time(workload, milliseconds) {
    const caller = callers[workload];
    const first = nextCall[workload];
    let call = first;
    const start = performance.now();
    do {
      for (const end = call + 500; call < end; call++) consumed += caller(call).length;
    } while (performance.now() - start < milliseconds);
    nextCall[workload] = call;
    return ((performance.now() - start) * 1e6) / (call - first);
  },
};

process.on('message', ([action, ...args]) => process.send({ result: actions[action](...args), consumed }));
process.send({ result: library.name ?? process.argv[2] });
