export { launchChromium } from '../vscode/chromium.js';
