// A compiled entry, and how it is run. All work is in closures that entries share; an entry only links them, in as few
// objects as can be, since fetching those from memory is most of what a call costs.
import { isString } from '../base/objects.js';
import { type Call, type Choose, type Compiled, type Fill, type Rendered, run } from './call.js';

/** Text, a placeholder, and the rest of the message. */
export interface Link {
  before: string;
  fill: Fill;
  rest: Link | string;
  forms?: undefined;
}

export interface Branch {
  choose: Choose;
  forms: Body[];
}

/** `undefined` is an untranslated entry. */
export type Body = Compiled | Link | Branch | undefined;

export const runBody = (body: Body, call: Call): Rendered | undefined => {
  if (typeof body !== 'object') return run(body, call);
  if (body.forms) return runBody(body.forms[body.choose(call) as number], call);
  const pieces: Rendered[] | undefined = call.output && [];
  let text = '';
  let link: Link | string = body;
  for (; !isString(link); link = link.rest) {
    if (pieces) pieces.push(link.before, link.fill(call));
    else text += link.before + link.fill(call);
  }
  return call.output?.join([...(pieces as Rendered[]), link]) ?? text + link;
};
