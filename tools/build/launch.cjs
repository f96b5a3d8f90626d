// Starts a bundled command. Compiling the bundle would take as long as the rest of hello world, so V8 is offered the
// code that it compiled during the build. Another version of V8 declines it, and compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** @param {string} name */
module.exports = function launch(name) {
  const filename = join(__dirname, `${name}.cjs`);
  const cache = join(__dirname, `${name}.cache`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  script.runInThisContext()(require, pathToFileURL(filename).href);
  return { script, cache };
};
