import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { css } from "@codemirror/lang-css";
import { html } from "@codemirror/lang-html";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { token } from "./code-editor.css.ts";
import { completeKey } from "./completion.ts";
import { problemLines } from "./problem-lines.ts";

export const LANGUAGES = {
  typescript: [typescriptLanguage, typescriptLanguage.data.of({ autocomplete: completeKey })],
  css: css(),
  html: html(),
} satisfies Record<string, Extension>;

const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.keyword, tags.tagName], class: token.keyword },
    { tag: [tags.string, tags.atom, tags.color, tags.regexp], class: token.string },
    { tag: [tags.number, tags.unit, tags.bool, tags.null], class: token.number },
    { tag: [tags.propertyName, tags.attributeName], class: token.property },
    { tag: [tags.function(tags.variableName), tags.className, tags.typeName], class: token.function },
    { tag: tags.comment, class: token.comment },
    { tag: [tags.punctuation, tags.operator], class: token.punctuation },
  ]),
);

// Shared code may hold characters that hide or reorder text.
const common = [highlighting, highlightSpecialChars()];

export const READING: Extension = [common, EditorState.readOnly.of(true)];

export const WRITING: Extension = [
  common,
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  autocompletion({ icons: false }),
  problemLines,
  keymap.of([
    { key: "Tab", run: acceptCompletion },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    indentWithTab,
  ]),
];
