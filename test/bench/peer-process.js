// What a peer's command-line tool would do, to set beside `rootline check`: node peer-process.js NAME FILE
import { readFileSync } from 'node:fs';
import { CONTENDERS } from './contenders.js';

const [name, file] = process.argv.slice(2);
const run = await CONTENDERS[name].load();
console.log(run(readFileSync(file, 'utf8')).nodes);
