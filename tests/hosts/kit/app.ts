import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, inject, onTestFailed, onTestFinished } from "vitest";
import { userEnvironment } from "../../../packaging/commands.ts";

export type Files = Record<string, string | Uint8Array>;

/** No version from after this day is installed, which pins what the hosts depend on too. */
const PINNED_AT = "2026-12-23";

/** In minutes, which is how pnpm and Yarn take npm's `--before`. */
export const AGE: number = Math.max(0, Math.floor((Date.now() - Date.parse(PINNED_AT)) / 60_000));

export const PNPM = "pnpm@10.34.9";

/** Vitest's `describe`, skipped where Node is too old for the hosts. */
export const describeHost: ReturnType<typeof describe.skipIf> = describe.skipIf(
  Number.parseInt(process.versions.node) < 24,
);

/** A command that hangs fails with what it has printed, before Vitest gives up on it. */
const PATIENCE = 220_000;

const QUIET = {
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
};

export interface Server {
  readonly url: string;
  /** All that it has printed. */
  output(): string;
}

/** A user's project in a temporary folder. */
export class App {
  root = "";

  path(file: string): string {
    return join(this.root, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** The text of all files of a kind below a folder. */
  readAll(folder: string, extension: string): string {
    const files = fs.readdirSync(this.path(folder), { recursive: true, encoding: "utf8" });
    return files
      .flatMap((file) => (file.endsWith(extension) ? this.read(join(folder, file)) : []))
      .join("\n");
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  /** Writes files that are put back as they were when the test ends. */
  change(files: Files): void {
    for (const file of Object.keys(files)) {
      const before = fs.existsSync(this.path(file)) && fs.readFileSync(this.path(file));
      onTestFinished(() => (before ? this.write({ [file]: before }) : fs.rmSync(this.path(file))));
    }
    this.write(files);
  }

  /** Resolves to all that a shell command prints, or rejects with that. */
  async run(command: string): Promise<string> {
    const { child, output } = this.#start(command);
    const timer = setTimeout(() => process.kill(-child.pid!, "SIGKILL"), PATIENCE);
    const [code] = await once(child, "close").finally(() => clearTimeout(timer));
    if (code !== 0) throw new Error(`${command} failed\n${output()}`);
    return output();
  }

  /** Starts a server that lasts until the test ends. The command finds its port in `$PORT`. */
  async serve(command: string): Promise<Server> {
    const port = await freePort();
    const { child, output } = this.#start(command, { PORT: String(port), HOST: "127.0.0.1" });
    const closed = once(child, "close");
    onTestFailed(() => console.log(`${command} printed:\n${output()}`));
    onTestFinished(async () => {
      if (child.exitCode === null) process.kill(-child.pid!, "SIGKILL");
      await Promise.race([closed, sleep(2000)]);
    });
    const url = `http://127.0.0.1:${port}/`;
    const answers = (): Promise<unknown> =>
      fetch(url, { headers: { accept: "text/html" } }).then(
        async (response) => (await response.arrayBuffer()) && response.status !== 503,
        () => false,
      );
    while (!(await answers())) {
      if (child.exitCode !== null) throw new Error(`${command} ended\n${output()}`);
      await sleep(200);
    }
    return { url, output };
  }

  /** Serves a folder as it is. */
  host(folder: string): Promise<Server> {
    return this.serve(`node "${join(import.meta.dirname, "static-server.js")}" ${folder}`);
  }

  #start(command: string, more = {}): { child: ChildProcess; output(): string } {
    const PATH = [this.path("node_modules/.bin"), dirname(process.execPath), userEnvironment.PATH];
    const unset = {
      TEST: undefined,
      MODE: undefined,
      DEV: undefined,
      PROD: undefined,
      SSR: undefined,
      BASE_URL: undefined,
      FORCE_COLOR: undefined,
    };
    const env = { ...userEnvironment, ...unset, ...QUIET, ...more, PATH: PATH.join(delimiter) };
    // In a group of its own, so that a server's workers end with it.
    const child = spawn(command, { cwd: this.root, env, shell: true, detached: true });
    let text = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (text += chunk));
    return { child, output: () => text };
  }
}

/** A project for the tests of a suite. `KEEP_APPS=1` leaves it on the disk. */
export function useFolder(files: Files): App {
  const app = new App();
  beforeAll(() => {
    app.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "menthol-host-")));
    app.write({ "package.json": '{ "name": "app", "private": true, "type": "module" }', ...files });
  });
  afterAll(() =>
    process.env.KEEP_APPS ? console.log(app.root) : fs.rmSync(app.root, { recursive: true, maxRetries: 5 }),
  );
  return app;
}

export function npmInstall(...specs: string[]): string {
  return `npm install --before ${PINNED_AT} --prefer-offline --no-audit --no-fund ${specs.join(" ")}`;
}

export function pnpm(command: string): string {
  return `npx --yes ${PNPM} ${command} --config.minimum-release-age=${AGE}`;
}

/** `useFolder`, with the packed Menthol and `packages` installed. */
export function useApp(packages: readonly string[], files: Files): App {
  const app = useFolder(files);
  beforeAll(async () => void (await app.run(npmInstall(inject("tarball"), ...packages))));
  return app;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
