import { emitCss } from "@menthol/compiler/emitter";
import { collect, type Registered } from "./collect.ts";
import { writeGallery } from "./gallery.ts";
import { fillMarkup } from "./markup.ts";
import { printObjects } from "./print-objects.ts";
import { describeError, locateError } from "./problems.ts";
import { type Compilation, failure, type Files } from "./protocol.ts";
import { prepareModule, runModule, type StyleModule } from "./style-module.ts";
import { warningsOf } from "./warnings.ts";

/** Runs the user's code with all the powers of its caller. In the page, only the sandbox may call it. */
export async function compile({ styles, markup }: Files): Promise<Compilation> {
  let module: StyleModule | undefined;
  let registered: Registered | undefined;
  try {
    const prepared = (module = prepareModule(styles));
    registered = await collect(() => runModule(prepared));
    const { exports } = registered;
    const { css } = emitCss(registered.blocks, registered.classes);
    const gallery = writeGallery(registered, css);

    const filled = fillMarkup(markup, exports);
    // Markup that is blank, or was written for other styles, would show nothing of these.
    const html = filled.isUseful ? filled.html : fillMarkup(gallery, exports).html;
    return {
      output: { css, objects: printObjects(registered.blocks), html, gallery },
      problems: { styles: warningsOf(registered, styles, module), markup: filled.problems },
    };
  } catch (error) {
    return failure({ message: describeError(error), ...locateError(error, styles, module, registered) });
  }
}
