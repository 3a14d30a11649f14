import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { ASSET_FILE } from "../file-kinds.ts";
import { labelOf, splitQuery, toPosix, withoutQuery } from "./paths.ts";

/** What a placeholder stands for: the URL of a file, or with `className` a class of a CSS module. */
export interface Target {
  readonly id: string;
  /** How the app refers to the file, if not by its path. */
  readonly address?: string | undefined;
  readonly className?: string;
  /** The class was imported by name, and not through `default`. */
  readonly isNamed?: boolean;
}

const MARK = "menthol-asset-";
const ANY_MARK = /menthol-asset-|MENTHOL-ASSET-|file:\/\/\//;
const CANDIDATE = /(\/?)menthol-asset-([\da-f]{12})/gi;
/** What `new URL(path, import.meta.url)` gives. Its own brackets come in pairs, unlike that of a `url(`. */
const FILE_URL = /file:\/\/\/(?:[^\s"()]|\([^\s"()]{0,255}\)){0,4096}/g;

/**
 * Only the bundler knows the URL of an asset, and it knows too late. So users' code carries a placeholder,
 * which is safe in any CSS and tells nothing of this machine.
 */
export class Placeholders {
  readonly #root: string;
  readonly #byHash = new Map<string, { target: Target; text: string }>();

  constructor(root: string) {
    this.#root = root;
  }

  spell(target: Target): string {
    const { id, className } = target;
    const identity = JSON.stringify([labelOf(id, this.#root), className, target.address, target.isNamed]);
    const hash = createHash("sha256").update(identity).digest("hex").slice(0, 12);
    const extension = /^\.[a-z\d]+$/i.exec(extname(withoutQuery(id)))?.[0] ?? "";
    const text = className === undefined ? `/${MARK}${hash}${extension}` : MARK + hash;
    this.#byHash.set(hash, { target, text });
    return text;
  }

  /** Whether `split` could find anything. */
  static mayBeIn(text: string): boolean {
    return ANY_MARK.test(text);
  }

  /** Cuts a text at its placeholders, and at the `file:` URLs of files. It throws at a placeholder that was edited. */
  split(text: string): (string | Target)[] {
    if (!Placeholders.mayBeIn(text)) return [text];
    const parts: (string | Target)[] = [];
    let done = 0;
    for (const { 2: hash, index } of text.matchAll(CANDIDATE)) {
      const known = this.#byHash.get(hash!.toLowerCase());
      if (!known) continue;
      const start = known.text[0] !== "/" && text[index] === "/" ? index + 1 : index;
      if (!text.startsWith(known.text, start)) throw this.#edited(known.target);
      parts.push(...splitAtFileUrls(text.slice(done, start)), known.target);
      done = start + known.text.length;
    }
    return [...parts, ...splitAtFileUrls(text.slice(done))].filter((part) => part !== "");
  }

  #edited({ id, className }: Target): Error {
    const label = labelOf(id, this.#root);
    return new Error(
      className === undefined
        ? `The URL of ${label} was cut or encoded, but the bundler fills it in only later.\nUse it whole. For the file's text, import it with \`?raw\`.`
        : `The class \`${className}\` of ${label} was changed, but the bundler names it only later.\nUse it whole.`,
    );
  }
}

function splitAtFileUrls(text: string): (string | Target)[] {
  const parts: (string | Target)[] = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(FILE_URL)) {
    // A path may hold these, and they may as well be the text that follows it.
    const url = [found, found.replace(/[',;]$/, "")].find(isFileUrl);
    if (url === undefined) continue;
    parts.push(text.slice(done, index), targetOf(url), new URL(url).hash);
    done = index + url.length;
  }
  return [...parts, text.slice(done)];
}

function isFileUrl(url: string): boolean {
  try {
    return statSync(new URL(url)).isFile();
  } catch {
    return false;
  }
}

export function targetOf(fileUrl: string): Target {
  const file = toPosix(fileURLToPath(fileUrl));
  return { id: file + (new URL(fileUrl).search || (ASSET_FILE.test(file) ? "" : "?url")) };
}

/** An asset's file, whose path may hold a `?` of its own, and the `?query` or `#fragment` of its URL. */
export function splitAssetId(id: string): [file: string, suffix: string] {
  const [file, query] = splitQuery(id);
  if (query === "" || existsSync(file)) return [file, query.replace(/^\?#/, "#")];
  const whole = [id, id.slice(0, id.lastIndexOf("?"))].find(existsSync) ?? file;
  return [whole, id.slice(whole.length)];
}
