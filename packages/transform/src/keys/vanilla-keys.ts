function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** The properties to whose numbers vanilla-extract adds no `px`. Published styles count on just these. */
export const vanillaUnitless: ReadonlySet<string> = setOf(
  `WebkitLineClamp animationIterationCount borderImage borderImageOutset borderImageSlice borderImageWidth
  boxFlex boxFlexGroup boxOrdinalGroup columnCount columns fillOpacity flex flexGrow flexShrink
  floodOpacity fontWeight gridArea gridColumn gridColumnEnd gridColumnStart gridRow gridRowEnd
  gridRowStart initialLetter lineClamp lineHeight maskBorder maskBorderOutset maskBorderSlice
  maskBorderWidth maxLines opacity order orphans scale shapeImageThreshold stopOpacity strokeDashoffset
  strokeMiterlimit strokeOpacity strokeWidth tabSize widows zIndex zoom`,
);

/** The pseudos that vanilla-extract takes as keys of a style. Any other belongs in `selectors`. */
export const vanillaPseudos: ReadonlySet<string> = setOf(
  `:-moz-any-link :-moz-full-screen :-moz-placeholder :-moz-read-only :-moz-read-write :-ms-fullscreen
  :-ms-input-placeholder :-webkit-any-link :-webkit-full-screen ::-moz-color-swatch ::-moz-list-bullet
  ::-moz-list-number ::-moz-page ::-moz-page-sequence ::-moz-placeholder ::-moz-progress-bar
  ::-moz-range-progress ::-moz-range-thumb ::-moz-range-track ::-moz-scrolled-page-sequence
  ::-moz-selection ::-ms-backdrop ::-ms-browse ::-ms-check ::-ms-clear ::-ms-fill ::-ms-fill-lower
  ::-ms-fill-upper ::-ms-reveal ::-ms-thumb ::-ms-ticks-after ::-ms-ticks-before ::-ms-tooltip ::-ms-track
  ::-ms-value ::-webkit-backdrop ::-webkit-calendar-picker-indicator ::-webkit-inner-spin-button
  ::-webkit-input-placeholder ::-webkit-meter-bar ::-webkit-meter-even-less-good-value
  ::-webkit-meter-inner-element ::-webkit-meter-optimum-value ::-webkit-meter-suboptimum-value
  ::-webkit-outer-spin-button ::-webkit-progress-bar ::-webkit-progress-inner-element
  ::-webkit-progress-inner-value ::-webkit-progress-value ::-webkit-resizer ::-webkit-scrollbar
  ::-webkit-scrollbar-button ::-webkit-scrollbar-corner ::-webkit-scrollbar-thumb
  ::-webkit-scrollbar-track ::-webkit-scrollbar-track-piece ::-webkit-search-cancel-button
  ::-webkit-search-results-button ::-webkit-slider-runnable-track ::-webkit-slider-thumb ::after
  ::backdrop ::before ::cue ::file-selector-button ::first-letter ::first-line ::grammar-error ::marker
  ::placeholder ::selection ::spelling-error ::target-text ::view-transition ::view-transition-group
  ::view-transition-image-pair ::view-transition-new ::view-transition-old :active :after :any-link
  :before :blank :checked :default :defined :disabled :empty :enabled :first :first-child :first-letter
  :first-line :first-of-type :focus :focus-visible :focus-within :fullscreen :hover :in-range
  :indeterminate :invalid :last-child :last-of-type :left :link :only-child :only-of-type :optional
  :out-of-range :placeholder-shown :read-only :read-write :required :right :root :scope :target :valid
  :visited`,
);

/** The same by the selector that each stands for, such as `&:hover`. */
export const pseudoKeys: ReadonlyMap<string, string> = new Map(
  Array.from(vanillaPseudos, (pseudo) => [`&${pseudo}`, pseudo]),
);

/** A number as vanilla-extract prints it. */
export function withVanillaUnit(property: string, number: number): string {
  return number === 0 || vanillaUnitless.has(property) ? String(number) : `${number}px`;
}
