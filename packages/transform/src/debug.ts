export { debugLog } from "./debug/log.ts";
