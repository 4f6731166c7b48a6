import { build, main } from './run.js';
import { ensureDependencies } from './setup/dependencies.js';
import { packageExtension } from './vsix.js';

await main(async () => {
  ensureDependencies();
  build();
  await packageExtension();
});
