// Opens the built page in the default browser.
import open from "open";

const { href } = new URL("../dist/index.html", import.meta.url);
console.log(`\nThe playground needs no server. If no browser opens, go to\n${href}`);
// A machine with no desktop has nothing to open it with, and the address above is all that we can give.
await open(href).catch(() => {});
