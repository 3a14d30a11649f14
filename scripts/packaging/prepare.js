// `npm install git+…` clones the repository, installs the root's dependencies, and runs `prepare`, twice.
// pnpm runs it too, after each install in a checkout, where there is nothing to do: `prepack` builds.
// This is JavaScript so that doing nothing costs no more than starting Node.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/.pnpm") && !existsSync("dist")) execSync("npm run build", { stdio: "inherit" });
