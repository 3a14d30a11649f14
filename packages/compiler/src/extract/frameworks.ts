// The packages whose functions make components and state, and never anything for a style.

export const FRAMEWORK: RegExp =
  /^(?:react|react-dom|preact|@preact|solid-js|vue|svelte|lit|@builder\.io\/qwik|@angular\/core|mobx|valtio|zustand|nanostores)(?:\/|$)/;

export const STYLED_ENTRY: RegExp = /^@?menthol\/react$/;
