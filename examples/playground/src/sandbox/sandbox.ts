import frameHtml from "./frame.html?raw";
import { loadScript } from "./load-script.ts";

/** Its message is for the user. */
export class SandboxError extends Error {}

const START_SECONDS = 30;

/** For reading a reply, which may be anything. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/**
 * Runs a script apart from the page. Each request gets a new worker, so it has no DOM, cannot block the page
 * and leaves nothing behind. The worker's frame has an opaque origin, which has no storage, and a policy that
 * allows no network.
 */
export class Sandbox<Request> {
  readonly #script: string;
  readonly #seconds: number;
  readonly #tooSlow: string;
  #frame: Promise<HTMLIFrameElement> | undefined;

  /** `script` is a `?script` import that calls `serve`. `tooSlow` is the advice for a request that runs out of time. */
  constructor(script: string, seconds: number, tooSlow: string) {
    this.#script = script;
    this.#seconds = seconds;
    this.#tooSlow = tooSlow;
  }

  /** Abort one request before making the next, which takes its place. */
  async run(request: Request, signal: AbortSignal): Promise<unknown> {
    const frame = await (this.#frame ??= this.#open());
    signal.throwIfAborted();
    const { port1: port, port2: workerPort } = new MessageChannel();
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(timer);
        port.close();
        signal.removeEventListener("abort", abort);
        frame.contentWindow?.postMessage({}, "*");
      };
      const abort = (): void => {
        finish();
        reject(signal.reason);
      };
      const limit = (seconds: number, message: string): number =>
        window.setTimeout(() => {
          finish();
          // Code that ran out of memory takes its frame with it.
          frame.remove();
          this.#frame = undefined;
          reject(new SandboxError(message));
        }, seconds * 1000);

      let timer = limit(START_SECONDS, "The playground's worker did not start.\nReload the page.");
      signal.addEventListener("abort", abort);
      port.onmessage = () => {
        clearTimeout(timer);
        timer = limit(this.#seconds, `Stopped after ${this.#seconds} seconds.\n${this.#tooSlow}`);
        port.onmessage = ({ data }) => {
          finish();
          resolve(data);
        };
      };
      frame.contentWindow!.postMessage({ request }, "*", [workerPort]);
    });
  }

  async #open(): Promise<HTMLIFrameElement> {
    const script = await loadScript(this.#script).catch(() => {
      this.#frame = undefined;
      throw new SandboxError("A part of the playground did not load.\nCheck the connection, and try again.");
    });
    const frame = document.createElement("iframe");
    frame.sandbox.add("allow-scripts");
    frame.hidden = true;
    frame.srcdoc = frameHtml;
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
    // An opaque origin has no name to address it by.
    frame.contentWindow!.postMessage({ script }, "*");
    return frame;
  }
}
