import { window } from 'vscode';

/** Text for a notification, where `[a](command:b)` would otherwise become a link. */
export function plainNotice(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Text for a quick pick or a status, where `$(name)` would otherwise become an icon. */
export function plainLabel(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

/** Says why something was not done. The message may hold the user's text. */
export function refuse(message: string): void {
  void window.showWarningMessage(plainNotice(message));
}

export function inform(message: string): void {
  void window.showInformationMessage(plainNotice(message));
}
