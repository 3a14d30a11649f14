// For Menthol's playground. It is not a public interface.
export { type Conversion, convert, type ConvertOptions } from "./convert/convert.ts";
export { ConvertError } from "./convert/source.ts";
