import type { MessagePort } from "node:worker_threads";
import type { ValueImport } from "@menthol/compiler";
import type { Settings } from "../standalone/settings.ts";
import type { JestConfig } from "./jest-resolver.ts";

/** The `workerData` of the thread that compiles. */
export interface Channel {
  readonly isMenthol: true;
  readonly port: MessagePort;
  /** Counts the messages that the thread has sent. */
  readonly sent: Int32Array;
  readonly url: string;
}

export interface Request {
  readonly file: string;
  /** For a component file: its text, and whether it is to add its CSS to a document. */
  readonly component?: { readonly source: string; readonly addsCss: boolean };
  readonly settings: Settings;
  readonly jest?: JestConfig | undefined;
}

/** A style module for Node, which has no use for an import of CSS. */
export interface NodeModule {
  readonly imports: readonly ValueImport[];
  /** Statements, none of which imports or exports. */
  readonly statements: string;
  readonly exports: readonly (readonly [name: string, local: string])[];
  readonly stylesheets: readonly (readonly [label: string, css: string])[];
}

/** Warnings come first, and then one of the others. The result for a component file is its new text. */
export type Reply =
  | { readonly warning: string }
  | { readonly error: string }
  | { readonly result: NodeModule | string | undefined };
