import { serve } from "../sandbox/serve.ts";
import { compile } from "./compile.ts";

serve(compile);
