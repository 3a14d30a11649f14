// The loader that `withMenthol` gives to Turbopack and to webpack. It is not a public interface.
import { isAbsolute } from "node:path";
import type { ValueImport } from "@menthol/compiler";
import {
  importStatement,
  moduleCode,
  specifierOf,
  STYLESHEET_ID,
  withoutQuery,
} from "@menthol/compiler/internal";
import type { LoaderContext } from "webpack";
import { movedCss } from "./moved-css.ts";
import { NextHost } from "./next/host.ts";
import { ownerIn, standInFor } from "./next/stand-in.ts";
import { Loading } from "./standalone/loading.ts";
import type { Settings } from "./standalone/settings.ts";

export default async function loader(
  this: LoaderContext<Omit<Settings, "root">>,
  source: string,
): Promise<string> {
  const { rootContext: root, resourcePath: file } = this;
  const loading = new Loading(this, { ...this.getOptions(), root }, () => new NextHost(root));
  loading.host.reaches(file);
  if (STYLESHEET_ID.test(file)) {
    const owner = ownerIn(this.resourceQuery, root);
    loading.host.reaches(owner);
    return movedCss((await loading.stylesheet(owner))!.css, owner, file);
  }
  const script = await loading.script({
    module: (compiled, stylesheets) =>
      moduleCode(
        compiled,
        stylesheets.map(({ id, generated }) =>
          generated ? standInFor(id, file, root) : specifierOf(id, file),
        ),
        (one) => spell(one, file),
      ),
  });
  return script ?? source;
}

function spell(one: ValueImport, importer: string): string {
  const { kind, local } = one;
  // Turbopack takes an absolute path for an address on the server.
  const specifier = isAbsolute(one.specifier) ? specifierOf(one.specifier, importer) : one.specifier;
  if (kind !== "asset") return importStatement({ ...one, specifier });
  const asset = `${local}_asset`;
  const statement = importStatement({ ...one, specifier: withoutQuery(specifier), local: asset });
  return `${statement}var ${local} = ${asset}.src ?? ${asset};\n`;
}
