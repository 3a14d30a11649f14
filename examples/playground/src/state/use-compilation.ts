import { useEffect, useState } from "react";
import script from "../engine/engine.worker.ts?script";
import { type Compilation, failure, type Files } from "../engine/protocol.ts";
import { readReply } from "../engine/read-reply.ts";
import { Sandbox } from "../sandbox/sandbox.ts";

/** Its `output` is the last good one, which may be older than `files`. */
export interface Compiled extends Compilation {
  /** What `problems` are about. */
  readonly files: Files;
}

const TYPING_DELAY = 100;
const SECONDS = 3;

const sandbox = new Sandbox<Files>(script, SECONDS, "Look for a loop that never ends.");

export function useCompilation(files: Files): Compiled | undefined {
  const [compiled, setCompiled] = useState<Compiled>();
  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const { output, problems } = await sandbox
        .run(files, controller.signal)
        .then(readReply)
        .catch(({ message }: Error) => failure({ message }));
      if (!controller.signal.aborted)
        setCompiled((last) => ({ files, problems, output: output ?? last?.output }));
    }, TYPING_DELAY);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [files]);
  return compiled;
}
