const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const vscode = require('vscode');

exports.activate = ({ subscriptions }) => {
  const socket = connect(process.env.ROOTLINE_PROBE);
  subscriptions.push({ dispose: () => socket.destroy() });
  createInterface({ input: socket }).on('line', async (line) => {
    const { id, source, argument } = JSON.parse(line);
    const reply = (outcome) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      // tsx wraps named functions in calls of `__name`.
      const body = new Function('__name', `return ${source}`)((named) => named);
      reply({ value: await body(vscode, argument) });
    } catch (error) {
      reply({ error: String(error?.stack ?? error) });
    }
  });
};
