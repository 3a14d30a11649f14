// The loader that `withMenthol` gives to Turbopack and to webpack. It is not a public interface.
import { isAbsolute } from "node:path";
import { STYLE_FILE, type ValueImport } from "@menthol/compiler";
import {
  importStatement,
  moduleCode,
  specifierOf,
  STYLESHEET_ID,
  withoutQuery,
} from "@menthol/compiler/build";
import type { LoaderContext } from "webpack";
import type { Spelling } from "./core.ts";
import { movedCss } from "./moved-css.ts";
import { NextHost } from "./next/host.ts";
import { ownerIn, standInFor } from "./next/stand-in.ts";
import { Loading } from "./standalone/loading.ts";
import type { Settings } from "./standalone/settings.ts";
import { type Answer, componentId } from "./webpack/component.ts";

type Context = LoaderContext<Omit<Settings, "root">>;

export default function loader(this: Context, source: string, map?: string): void {
  const done = this.async();
  load(this, [source, map]).then((answer) => done(null, ...answer), done);
}

async function load(context: Context, given: Answer): Promise<Answer> {
  const { rootContext: root, resourcePath: file } = context;
  const component = componentId(context, given[0]);
  if (!component && !STYLE_FILE.test(file) && !STYLESHEET_ID.test(file)) return given;
  const loading = new Loading(context, { ...context.getOptions(), root }, () => new NextHost(root));
  loading.host.reaches(file);
  if (STYLESHEET_ID.test(file)) {
    const owner = ownerIn(context.resourceQuery, root);
    loading.host.reaches(owner);
    return [movedCss((await loading.stylesheet(owner))!.css, owner, file)];
  }
  const module: Spelling["module"] = (compiled, stylesheets) =>
    moduleCode(
      compiled,
      stylesheets.map(({ id, generated }) =>
        generated ? standInFor(id, file, root) : specifierOf(id, file),
      ),
      (imported) => spell(imported, file),
    );
  if (component) return loading.component(component, given, module);
  const script = await loading.script({ module });
  return script === undefined ? given : [script];
}

function spell(imported: ValueImport, importer: string): string {
  const { kind, local } = imported;
  // Turbopack takes an absolute path for an address on the server.
  const specifier = isAbsolute(imported.specifier)
    ? specifierOf(imported.specifier, importer)
    : imported.specifier;
  if (kind !== "asset") return importStatement({ ...imported, specifier });
  const asset = `${local}_asset`;
  const statement = importStatement({ ...imported, specifier: withoutQuery(specifier), local: asset });
  return `${statement}var ${local} = ${asset}.src ?? ${asset};\n`;
}
