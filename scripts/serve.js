// A static file server on loopback, for `./run` and the browser tests.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/**
 * @param {string} folder
 * @param {{ port?: number, base?: string, onSend?: (path: string, body: Buffer) => void }} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, { port = 0, base = "/", onSend = () => {} } = {}) {
  const server = createServer(async (request, response) => {
    const path = normalize((request.url ?? "/").split("?")[0]);
    const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
    const body = path.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined;
    if (!body) return void response.writeHead(404).end("Not found");
    // As static hosts do; the names of all files but these two change with their content.
    const lasting = !/(index\.html|offline\.js)$/.test(file) && /[0-9a-f]{12}/.test(path);
    const headers = {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
      "cache-control": lasting ? "max-age=600" : "no-cache",
    };
    onSend(path, body);
    response.writeHead(200, headers).end(body);
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8080);
  await serve("dist", { port }).then(
    ({ url }) => console.log(`hurb is at ${url} (Ctrl-C stops it)`),
    (error) => {
      console.error(`Port ${port} cannot be used (${error.code}). Choose another: PORT=8081 ./run`);
      process.exitCode = 1;
    },
  );
}
