export { launchChromium } from './chromium.js';
export { eventually } from './eventually.js';
export type { Row } from './rows.js';
export { startVSCode, type StartOptions } from './start.js';
export type { Workbench } from './workbench.js';
