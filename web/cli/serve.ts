import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { type Command, numberFlag, parseFlags, UsageError } from './command.ts';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 8012;
const SITE_FOLDER = 'site';

export const serve: Command = {
  usage: `tsp12 serve [--port N]
  Serves the page to this machine alone, on port ${USUAL_PORT} or else a free one.`,

  async run(args) {
    const { values } = parseFlags(args, { port: { type: 'string' } }, 0);
    const port = numberFlag('port', values.port);
    const site = fileURLToPath(new URL(SITE_FOLDER, import.meta.url));
    // `dev` looks at the folder on each request, so a rebuild shows without a restart.
    const server = createServer(sirv(site, { dev: true, etag: true }));
    const listen = async (on: number): Promise<unknown> =>
      once(server.listen(on, LOOPBACK), 'listening');
    await listen(port ?? USUAL_PORT).catch((error: Error) => {
      if (port === undefined) return listen(0);
      throw new UsageError(`cannot serve on port ${port}: ${error.message}`);
    });
    console.log(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  },
};
