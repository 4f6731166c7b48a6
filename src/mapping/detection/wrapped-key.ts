import { NONE } from '../../core/links.js';
import type { JsonDocument } from '../../formats/json/parser.js';
import { Kind, type Tape } from '../../formats/json/tape.js';
import { FieldName } from './field-name.js';

const TOPS_TRIED = 200;
const MOST_MEMBERS = 100;

/**
 * The way to children whose list is wrapped in an object, as in `children.nodes` and `replies.data`.
 * A wrapper has one list, of objects that are like the record and unlike the wrapper.
 */
export function findWrappedKey({ tape }: JsonDocument, tops: Int32Array): [string] | undefined {
  for (const record of tops.subarray(0, TOPS_TRIED)) {
    for (const wrapper of membersOf(tape, record)) {
      if (tape.kind(wrapper) !== Kind.Object) continue;
      const lists = membersOf(tape, wrapper).filter((member) => tape.kind(member) === Kind.Array);
      if (lists.length !== 1 || tape.next(lists[0]) === lists[0] + 1) continue;
      const [outer, inner] = [wrapper, lists[0]].map((member) => tape.keys[tape.key(member)]);
      if (outer === inner || !new FieldName(outer).isJust('children', 'replies', 'thread'))
        continue;

      const keys = membersOf(tape, lists[0] + 1)
        .filter((member) => !tape.isContainer(member))
        .map((member) => tape.key(member));
      const sharedWith = (object: number): number =>
        keys.filter((key) => tape.member(object, key) !== NONE).length;
      if (sharedWith(record) > keys.length / 2 && sharedWith(wrapper) === 0)
        return [`${outer}.${inner}`];
    }
  }
  return undefined;
}

function membersOf(tape: Tape, value: number): number[] {
  const members: number[] = [];
  if (tape.kind(value) !== Kind.Object) return members;
  for (
    let at = value + 1;
    at < tape.next(value) && members.length < MOST_MEMBERS;
    at = tape.next(at)
  )
    members.push(at);
  return members;
}
