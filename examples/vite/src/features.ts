export const features: readonly (readonly [title: string, sample: string])[] = [
  ["Nested properties", "padding: {\n  Block: 10, Inline: 20\n}"],
  ["Property conditions", 'color: {\n  base: "teal", _hover: "navy"\n}'],
  ["Variables", '$gap: "4px",\nmargin: "-$gap",\ncolor: "$ink(black)!"'],
  ["References", 'width: 48,\nheight: "@width",\ntop: "calc(@height / 2)"'],
  ["Merged values", 'transform_: [\n  "scale(2)", "rotate(6deg)"\n]'],
  ["Inline keyframes", "animationName: {\n  to: { opacity: 1 }\n}"],
  ["Nested at-rules", '"@media (hover)": {\n  "@media print": { top: 0 }\n}'],
  ["Variants that meet", 'ghost: {\n  "%solid + &": { marginLeft: 12 }\n}'],
  ["Fallbacks", 'minHeight: [\n  "100vh", "100dvh"\n]'],
];
