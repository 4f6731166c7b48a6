/** An export that cannot be made. The message is for the user, and names the cause. */
export class ExportError extends Error {}
