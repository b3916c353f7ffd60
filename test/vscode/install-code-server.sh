#!/usr/bin/env bash
# Installs code-server, which is VS Code 1.100 served to a browser, from the npm registry alone.
# Usage: install-code-server.sh FOLDER. Needs Debian, Node 20, g++, make and python3.
set -euo pipefail
mkdir -p "$1"
cd "$1"
root=$PWD
flags=(--ignore-scripts --no-audit --no-fund)
gyp="$(npm root -g)/npm/node_modules/node-gyp/bin/node-gyp.js"
headers="$(dirname "$(dirname "$(readlink -f "$(command -v node)")")")"

echo '{ "private": true }' >package.json
npm install "${flags[@]}" code-server@4.100.3
cd node_modules/code-server/lib/vscode
npm install "${flags[@]}" --omit=dev
(cd extensions && npm install "${flags[@]}" --omit=dev)
ln -sfn node_modules node_modules.asar

# The install scripts would download these binaries, so they are compiled, or taken from Debian.
for module in @vscode/spdlog native-watchdog node-pty; do
  (cd "node_modules/$module" && node "$gyp" rebuild --nodedir="$headers" -j 2 >"$root/gyp-${module##*/}.log" 2>&1)
done
(cd "$root" && { apt-get download ripgrep || { apt-get update -qq && apt-get download ripgrep; }; } && dpkg -x ripgrep_*.deb rg)
install -D "$root/rg/usr/bin/rg" node_modules/@vscode/ripgrep/bin/rg
cd "$root/node_modules/argon2"
npm_config_node_gyp="$gyp" node ../@mapbox/node-pre-gyp/bin/node-pre-gyp rebuild --build-from-source \
  --nodedir="$headers" >"$root/gyp-argon2.log" 2>&1
