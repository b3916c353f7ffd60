// `npm run playground [-- PORT]`: serves the built playground on loopback.
import { serveFolder } from "./static-server.mjs";

const USUAL_PORT = 8995;
const [given] = process.argv.slice(2);

try {
  // The same address each time keeps the text that the browser has stored.
  const server = await serveFolder("out/playground", Number(given ?? USUAL_PORT)).catch((error) => {
    if (given === undefined && error.code === "EADDRINUSE") return serveFolder("out/playground", 0);
    throw error;
  });
  console.log(`Open http://127.0.0.1:${server.address().port}/ in a browser. Ctrl-C stops the server.`);
} catch (error) {
  console.error(`Cannot serve on port ${given ?? USUAL_PORT}: ${error.message}`);
  process.exitCode = 2;
}
