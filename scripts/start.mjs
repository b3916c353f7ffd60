// `npm start`: checks and runs an example, builds the extension, and says how to install it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
const example = "examples/producer_consumer.adb";

function perform(title, command, words, options = {}) {
  console.log(`\n$ ${title}`);
  const { status } = spawnSync(command, words, { stdio: "inherit", ...options });
  if (status !== 0) process.exit(status ?? 1);
}

for (const action of ["check", "run"]) {
  perform(`${name} ${action} ${example}`, process.execPath, [`dist/${name}.js`, action, example]);
}
perform("npm run package", "npm run --silent package", [], { shell: true });
console.log(`
Install the extension, then open an Ada file and press Run:

  code --install-extension ${name}-${version}.vsix

Or, in VS Code, choose "Extensions: Install from VSIX..." in the Command Palette.
To put the ${name} command on your PATH: npm install --global .`);
