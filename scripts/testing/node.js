import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT, ScriptError } from '../run.js';

/** Runs Node to its end, with all that it prints going to `output`, and throws if it fails. */
export async function runNode(args, output, env = {}) {
  const printing = output === process.stdout ? 'inherit' : 'pipe';
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', printing, printing],
  });
  for (const stream of [child.stdout, child.stderr]) stream?.pipe(output, { end: false });
  const [status, signal] = await once(child, 'close');
  if (status !== 0)
    throw new ScriptError(`Its process ended with ${signal ?? `status ${status}`}.`);
}
