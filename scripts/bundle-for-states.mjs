// Bundles a script or a test's helper with the runtime that a search of states needs, which tsx cannot give it.
//
//   node scripts/bundle-for-states.mjs ENTRY OUTFILE
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { framesAsData } from "./frames-as-data.mjs";

/** `outfile` has to be inside the package, where the predefined library is looked for. */
export async function bundleForStates(entry, outfile) {
  const options = { bundle: true, platform: "node", packages: "external", logLevel: "warning" };
  await build({ entryPoints: [entry], outfile, plugins: [framesAsData], ...options });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleForStates(process.argv[2], process.argv[3]);
