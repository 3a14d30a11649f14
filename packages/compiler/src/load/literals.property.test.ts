import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { parseSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { analyzeScopes } from "../extract/scopes.ts";
import { nameCalls } from "./call-names.ts";
import { takesDebugName } from "./debug-names.ts";
import { areMembers, withoutLiterals } from "./literals.ts";
import { nameCallsQuickly } from "./quick-names.ts";

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small" },
    fc.constantFrom(
      "1",
      "-2.5",
      '"a"',
      "'}'",
      '"*/"',
      '"`"',
      "true",
      "nullish",
      "name",
      "1 + name",
      "1n",
      "css({ a: 1 })",
      "styles.css(name)",
      "<a />",
    ),
    fc.array(tie("value"), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .array(
        fc.tuple(fc.constantFrom("a: ", '"b":', "[name]: ", "...", "/* c */ d: ", "// e\nf: "), tie("value")),
        {
          maxLength: 4,
        },
      )
      .chain((members) =>
        fc.constantFrom("", ",", " ").map((end) => `{ ${members.map((one) => one.join(""))}${end}}`),
      ),
  ),
}));

/** Places where the same text is an object, and places where it only looks like one. */
const statement = fc
  .tuple(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom("css(#);", "use = (name) => (#);", "<a b={#} />;") },
      fc.constantFrom(
        "`#`;",
        "`${#}`;",
        "/* # */",
        "// #\n",
        "<a>#</a>;",
        "#;",
        "type T = #;",
        "(# = use);",
        "/#/;",
      ),
      fc.constantFrom('use("{ a: ", name, ",", #);', 'use = { /* , a: "*/ name, /*", */ b: # };'),
    ),
    value,
  )
  .map(([around, text]) => around.replace("#", () => text));

function read(code) {
  const { program, errors, comments } = parseSync("a.tsx", code, { preserveParens: false });
  if (errors.length > 0) return undefined;
  const { references, markup, objects } = analyzeScopes(program);
  const names = references.map(({ name, node, binding }) => [
    name,
    node.start,
    binding?.places[0].node.start,
  ]);
  return { objects, comments, meaning: { names, markup, statements: program.body.map(({ end }) => end) } };
}

test("where the tree confirms the blanks, it means what the whole text's does", () => {
  const parameters = fuzz(4000);
  const counts = { confirmed: 0, refused: 0 };
  fc.assert(
    fc.property(fc.array(statement, { minLength: 1, maxLength: 3 }), (statements) => {
      const text = statements.join("\n");
      const { code, blanks } = withoutLiterals(text);
      const [whole, quick] = [read(text), read(code)];
      if (!whole || !quick || blanks.length === 0) return;
      const isConfirmed = areMembers(blanks, quick.objects, quick.comments);
      counts[isConfirmed ? "confirmed" : "refused"]++;
      if (isConfirmed) expect(quick.meaning).toEqual(whole.meaning);
    }),
    parameters,
  );
  expect(Math.min(counts.confirmed, counts.refused)).toBeGreaterThanOrEqual(
    Math.floor(parameters.numRuns / 40),
  );
});

test("calls get the names that the whole text's tree gives them, or are left to that", () => {
  const parameters = fuzz(4000);
  const counts = { named: 0, refused: 0 };
  const declared = fc.tuple(fc.constantFrom("var a = #;", "var b = { c: css(#) };", "use.d = `#`;"), value);
  const any = fc.oneof(
    statement,
    declared.map(([around, text]) => around.replace("#", () => text)),
  );
  fc.assert(
    fc.property(fc.array(any, { minLength: 1, maxLength: 3 }), (statements) => {
      const text = statements.join("\n");
      const { program, errors } = parseSync("a.js", text, { sourceType: "module", preserveParens: false });
      if (errors.length > 0) return;
      const quick = nameCallsQuickly(text);
      if (!quick) return void counts.refused++;
      if (quick.length > 0 && withoutLiterals(text).blanks.length > 0) counts.named++;
      expect(quick).toEqual(nameCalls(program, takesDebugName));
    }),
    parameters,
  );
  expect(Math.min(counts.named, counts.refused)).toBeGreaterThanOrEqual(Math.floor(parameters.numRuns / 80));
});
