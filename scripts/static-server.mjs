// A web host as plain as any: files from one folder, on loopback, with no header but their type.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".png": "image/png" };

/** Resolves to the listening server. Port 0 is any free one. */
export function serveFolder(folder, port) {
  const server = createServer(async (request, response) => {
    try {
      const name = decodeURIComponent(new URL(request.url, "http://host").pathname).replace(/\/$/, "/index.html");
      const file = path.resolve(folder, `.${name}`);
      if (!file.startsWith(path.resolve(folder) + path.sep)) throw new Error("outside the folder");
      const contents = await readFile(file);
      response
        .writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream" })
        .end(contents);
    } catch {
      response.writeHead(404).end("Not found\n");
    }
  });
  return new Promise((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", () => resolve(server)));
}
