import {
  Button,
  Menu,
  MenuBar,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
  useShortcut,
} from "@menthol/editor-kit";
import type { ReactNode } from "react";
import { FILE_NAMES, type Files, type Output } from "../engine/protocol.ts";
import { SAMPLE_GROUPS, sampleOf } from "../state/samples.ts";
import { COLOR_SCHEMES, useColorScheme } from "../state/use-color-scheme.ts";
import * as styles from "./header.css.ts";
import { copy, download } from "./take-away.ts";
import type { Notice } from "./toast.tsx";

interface Props {
  readonly files: Files;
  readonly output: Output | undefined;
  readonly onOpen: (files: Files) => void;
  readonly onConvert: () => void;
  readonly onEditMarkup: (markup: string) => void;
  readonly save: () => Promise<string>;
  readonly notify: (notice: Notice) => void;
}

const BLANK: Files = {
  styles: 'import { css } from "menthol";\n\nexport const box = css({\n  padding: 16,\n});\n',
  markup: "",
};
const SHORTCUTS = { share: "Mod+S", convert: "Mod+K" };

export function Header({ files, output, onOpen, onConvert, onEditMarkup, save, notify }: Props): ReactNode {
  const [scheme, setScheme] = useColorScheme();
  const share = async (): Promise<void> => notify(await copy(await save(), "the page's address"));
  useShortcut(SHORTCUTS.share, share);
  useShortcut(SHORTCUTS.convert, onConvert);

  return (
    <header className={styles.header}>
      <h1 className={styles.brand}>
        Menthol <span className={styles.subtitle}>playground</span>
      </h1>
      <MenuBar aria-label="Main">
        <Menu label="File">
          <MenuItem onSelect={() => onOpen(BLANK)}>New</MenuItem>
          <MenuItem onSelect={onConvert} shortcut={SHORTCUTS.convert}>
            Convert CSS…
          </MenuItem>
          <MenuItem disabled={!output} onSelect={() => onEditMarkup(output!.gallery)}>
            Write {FILE_NAMES.markup} from the exports
          </MenuItem>
          <MenuSeparator />
          <MenuItem onSelect={share} shortcut={SHORTCUTS.share}>
            Copy link
          </MenuItem>
          <MenuItem onSelect={() => download(files.styles, FILE_NAMES.styles)}>
            Download {FILE_NAMES.styles}
          </MenuItem>
        </Menu>
        <Menu label="Examples">
          {SAMPLE_GROUPS.map(({ title, samples }) => {
            const items = samples.map((sample) => (
              <MenuItem key={sample.id} onSelect={() => onOpen(sample.files)}>
                {sample.title}
              </MenuItem>
            ));
            return items.length === 1 ? (
              items
            ) : (
              <Submenu key={title} label={title}>
                {items}
              </Submenu>
            );
          })}
        </Menu>
        <Menu label="View">
          <MenuRadioGroup label="Colours" value={scheme} onValueChange={setScheme}>
            {Object.entries(COLOR_SCHEMES).map(([value, label]) => (
              <MenuRadioItem key={value} value={value}>
                {label}
              </MenuRadioItem>
            ))}
          </MenuRadioGroup>
        </Menu>
      </MenuBar>
      <div className={styles.actions}>
        <span className={styles.wideOnly}>
          <span className={styles.draftName}>{sampleOf(files)?.title}</span>
          <Button onClick={onConvert}>Convert CSS</Button>
        </span>
        <Button variant="primary" onClick={share}>
          Share
        </Button>
      </div>
    </header>
  );
}
