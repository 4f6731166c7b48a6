// Runs a program in a process group of its own. When standard input closes, which happens however
// our parent ends, it kills that group and removes a folder.
// Usage: node supervisor.js FOLDER PROGRAM [ARGUMENT...]
import { spawn, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const [folder, program, ...args] = process.argv.slice(2);
const child = spawn(program, args, { detached: true, stdio: ['ignore', 'inherit', 'inherit'] });

function cleanUp() {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The whole group has ended already.
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.exit();
}

child.on('exit', cleanUp);
process.on('SIGTERM', cleanUp);
process.stdin.on('close', cleanUp).resume();
