import * as node from "node:crypto";
import { expect, test } from "vitest";
import { createHash } from "./sha1.ts";

// The padding takes a second block from 56 bytes on.
test.each(["", "padding", "薄荷 🌿", ...[55, 56, 64, 1000].map((length) => "x".repeat(length))])(
  "hashes text %# as Node does",
  (text) => {
    const [ours, theirs] = [createHash, node.createHash].map((create) =>
      create("sha1").update(text).digest(),
    );
    for (const offset of [0, 6, 12, 14])
      expect(ours.readUIntBE(offset, 6)).toBe(theirs.readUIntBE(offset, 6));
  },
);
