const { commands, Uri, window, workspace } = require('vscode');

exports.activate = async () => {
  const restored = window.tabGroups.all.some(({ tabs }) => tabs.some(({ input }) => input?.uri));
  if (restored) return;
  await window.showTextDocument(Uri.joinPath(workspace.workspaceFolders[0].uri, 'org-chart.csv'));
  await commands.executeCommand('rootline.showTree');
};
