/**
 * The scales of tokens: what each may be called, and the properties that look in it, where one `*` stands for
 * any text. A property that looks in several tries them in this order. Numbers get the first property's unit.
 */
export const SCALES = [
  {
    names: ["size", "sizes"],
    properties:
      "width height minWidth maxWidth minHeight maxHeight inlineSize blockSize *InlineSize *BlockSize flexBasis columnWidth gridTemplateColumns gridTemplateRows gridAutoColumns gridAutoRows",
  },
  {
    names: ["space", "spacing"],
    properties:
      "gap *Gap margin* padding* scrollMargin* scrollPadding* inset* top right bottom left borderSpacing outlineOffset textIndent textUnderlineOffset translate width height minWidth maxWidth minHeight maxHeight inlineSize blockSize *InlineSize *BlockSize flexBasis",
  },
  { names: ["radius", "radii", "borderRadius"], properties: "borderRadius border*Radius" },
  {
    names: ["borderWidth", "borderWidths"],
    properties:
      "borderWidth border*Width outlineWidth border borderTop borderRight borderBottom borderLeft borderBlock borderBlockStart borderBlockEnd borderInline borderInlineStart borderInlineEnd outline",
  },
  {
    names: ["border", "borders"],
    properties:
      "border borderTop borderRight borderBottom borderLeft borderBlock borderBlockStart borderBlockEnd borderInline borderInlineStart borderInlineEnd outline",
  },
  { names: ["shadow", "shadows"], properties: "boxShadow textShadow" },
  { names: ["gradient", "gradients"], properties: "background backgroundImage maskImage" },
  {
    names: ["color", "colors"],
    properties:
      "color *Color fill stroke background backgroundImage boxShadow textShadow textDecoration columnRule filter border borderTop borderRight borderBottom borderLeft borderBlock borderBlockStart borderBlockEnd borderInline borderInlineStart borderInlineEnd outline",
  },
  { names: ["font", "fonts", "fontFamily"], properties: "fontFamily" },
  { names: ["fontSizes"], properties: "fontSize" },
  { names: ["fontWeights"], properties: "fontWeight" },
  { names: ["lineHeights"], properties: "lineHeight" },
  { names: ["letterSpacings"], properties: "letterSpacing" },
  { names: ["zIndices"], properties: "zIndex" },
  {
    names: ["duration", "durations"],
    properties: "transitionDuration *Duration *Delay transition animation",
  },
  {
    names: ["easing", "easings"],
    properties: "transitionTimingFunction *TimingFunction transition animation",
  },
] as const;
