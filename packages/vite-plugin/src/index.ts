export { menthol, type MentholOptions } from "./plugin.ts";
