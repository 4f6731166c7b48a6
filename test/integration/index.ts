import { extensions, version } from 'vscode';

/** What VS Code calls to run the suite. The test scripts say which bundled files to load. */
export async function run(): Promise<void> {
  console.log(`VS Code ${version}`);
  const { files, grep, reporter, tallyFile } = JSON.parse(process.env.ROOTLINE_SUITE!);

  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({
    grep,
    timeout: 120_000,
    forbidOnly: Boolean(process.env.CI),
    forbidPending: true,
  }).reporter(reporter, { style: 'spec', file: tallyFile });
  for (const file of files) mocha.addFile(file);

  await extensions.getExtension('rootline.rootline')!.activate();
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed.`);
}
