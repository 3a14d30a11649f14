import { Pane, SplitPane, Splitter } from "@menthol/editor-kit";
import { type ReactNode, useCallback, useState } from "react";
import type { Files } from "../engine/protocol.ts";
import { sampleOf } from "../state/samples.ts";
import { useCompilation } from "../state/use-compilation.ts";
import { type DraftControls, useDraft } from "../state/use-draft.ts";
import * as styles from "./app.css.ts";
import { ConvertPanel } from "./convert-panel.tsx";
import { Header } from "./header.tsx";
import { Results } from "./results.tsx";
import { Sources } from "./sources.tsx";
import { type Notice, Toast } from "./toast.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";

export function App(): ReactNode {
  const [notice, notify] = useState<Notice>();
  const controls = useDraft(useCallback((text) => notify({ text, stays: true }), []));
  return (
    <div className={styles.page}>
      {controls && <Workspace controls={controls} notify={notify} />}
      <Toast notice={notice} onDismiss={() => notify(undefined)} />
    </div>
  );
}

interface Props {
  readonly controls: DraftControls;
  readonly notify: (notice: Notice | undefined) => void;
}

function Workspace({ controls, notify }: Props): ReactNode {
  const { files, width } = controls.draft;
  const compiled = useCompilation(files);
  const isNarrow = useIsNarrow();
  const [isConverting, setConverting] = useState(false);

  async function open(opened: Files, notes = ""): Promise<void> {
    await controls.open(opened);
    const back = sampleOf(files) ? "" : "\nThe browser's Back button returns to your code.";
    notify(back || notes ? { text: `Replaced both files.${back}${notes}`, stays: notes !== "" } : undefined);
  }

  return (
    <>
      <Header
        files={files}
        output={compiled?.output}
        onOpen={open}
        onConvert={() => setConverting(true)}
        onEditMarkup={(text) => controls.setFile("markup", text)}
        save={controls.save}
        notify={notify}
      />
      <main className={styles.main} aria-busy={compiled?.files !== files}>
        <SplitPane orientation={isNarrow ? "vertical" : "horizontal"}>
          <Pane id="sources" defaultSize="44%" minSize={isNarrow ? 120 : 280}>
            <Sources files={files} compiled={compiled} onChange={controls.setFile} notify={notify} />
          </Pane>
          <Splitter aria-label="Resize the editor" />
          <Pane id="results" minSize={isNarrow ? 120 : 460} collapsible>
            <Results
              compiled={compiled}
              width={width}
              onWidthChange={controls.setWidth}
              isNarrow={isNarrow}
              notify={notify}
            />
          </Pane>
        </SplitPane>
      </main>
      {isConverting && (
        <ConvertPanel
          onConverted={(code, notes) => open({ styles: code, markup: "" }, notes)}
          onClose={() => setConverting(false)}
        />
      )}
    </>
  );
}
