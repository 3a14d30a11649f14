import type { Notice } from "./toast.tsx";

/** `what` names the text in the notice, as in "the link". */
export async function copy(text: string, what: string): Promise<Notice> {
  try {
    await navigator.clipboard.writeText(text);
    return { text: `Copied ${what}.` };
  } catch {
    // A page that is served over plain HTTP has no clipboard at all.
    return { text: `The browser refused the clipboard.\nSelect ${what}, and copy it by hand.`, stays: true };
  }
}

export function download(text: string, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
