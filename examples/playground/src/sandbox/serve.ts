/** The worker's side of a `Sandbox`. A worker answers one request, and is then thrown away. */
export function serve<Request>(answer: (request: Request) => Promise<unknown>): void {
  addEventListener(
    "message",
    async ({ data, ports: [port] }: MessageEvent<Request>) => {
      // The time limit counts from this message, so that a slow start is not blamed on the user's code.
      port!.postMessage("started");
      port!.postMessage(await answer(data));
    },
    { once: true },
  );
}
