// The project's TypeScript reads its tsconfig as its authors mean it. Menthol's copy serves a project that has
// none, or one before 5.9, or 7, which has no such API.
function hasUsableCopy() {
  try {
    const [major, minor] = require("typescript/package.json").version.split(".").map(Number);
    return major === 6 || (major === 5 && minor >= 9);
  } catch {
    return false;
  }
}

module.exports = hasUsableCopy() ? require("typescript") : require("./lib/typescript.cjs");
