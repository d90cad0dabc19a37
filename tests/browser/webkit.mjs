// WebKitGTK, which is Safari's engine, over plain WebDriver. Playwright drives only its own build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  const command = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // Its own process group, so that the X server and the browser end with it.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1600x1100x24', ...command], {
    detached: true,
    stdio: 'ignore',
  });
  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; !(await send('GET', '/status').catch(() => null)); tries++) {
    if (tries === 300) throw new Error('WebKitWebDriver did not start');
    await sleep(100);
  }
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const post = (path, body) => send('POST', `/session/${sessionId}/${path}`, body);
  await post('timeouts', { script: 80_000 });
  const resize = (width, height) => post('window/rect', { width, height });
  await resize(1366, 800);
  return {
    resize,
    async goto(url) {
      await post('url', { url: 'about:blank' });
      await post('url', { url });
    },
    async evaluate(work, argument = null) {
      const script = `const done = arguments[1];
        (async () => (${work})(arguments[0]))().then(
          (value) => done({ value }), (error) => done({ failure: String(error) }));`;
      const { value, failure } = await post('execute/async', { script, args: [argument] });
      if (failure) throw new Error(failure);
      return value;
    },
    screenshot: async () =>
      Buffer.from(await send('GET', `/session/${sessionId}/screenshot`), 'base64'),
    async close() {
      await send('DELETE', `/session/${sessionId}`).catch(() => {});
      process.kill(-driver.pid);
    },
  };
}
