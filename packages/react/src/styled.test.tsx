import { recipe, slotRecipe } from "@menthol/css";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { recipe as vanillaRecipe } from "@vanilla-extract/recipes";
import { memo } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { styled } from "./styled.ts";

const options = {
  variants: { size: { sm: {}, lg: {} }, quiet: { true: {} } },
  compoundVariants: [{ variants: { size: "lg", quiet: true }, style: {} }],
  defaultVariants: { size: "sm" },
};

let button, theirs, responsive, icon, field, control;
runStyleModule(
  () => {
    button = recipe(options, "button");
    theirs = vanillaRecipe({ ...options, base: {} }, "theirs");
    responsive = recipe({ ...options, responsive: { md: "(min-width: 768px)" } }, "box");
    icon = recipe({ variants: { size: { lg: {} }, round: { true: {} } } }, "icon");
    field = slotRecipe({ slots: ["root", "label"], variants: { size: { lg: {} } } }, "field");
    control = recipe({ toggles: { disabled: {} }, props: ["width"] }, "control");
    return {};
  },
  ({ debugId }) => debugId,
);

const Link = ({ to, ...rest }) => <a href={to} {...rest} />;
const Button = styled("button", button);
const IconButton = styled(Button, icon);
const Card = styled("div", "card");
const StyledLink = styled(Link, button);
const Label = styled("label", field.slots.label);
const Theirs = styled("b", theirs);

test.each([
  ["the defaults", <Button>Go</Button>, `<button class="button button_size_sm">Go</button>`],
  [
    "variants as classes, and other props as they are",
    <Button size="lg" quiet type="submit" />,
    `<button type="submit" class="button button_size_lg button_quiet_true button_compound_0"></button>`,
  ],
  [
    "the default for undefined",
    <Button size={undefined} quiet={false} className={undefined} />,
    `<button class="button button_size_sm"></button>`,
  ],
  ["className last", <Button className="a b" />, `<button class="button button_size_sm a b"></button>`],
  ["a plain class", <Card id="a" className="wide" />, `<div id="a" class="card wide"></div>`],
  ["another tag", <Button as="a" href="/" />, `<a href="/" class="button button_size_sm"></a>`],
  ["another component", <Card as={Link} to="/" />, `<a href="/" class="card"></a>`],
  [
    "another styled component",
    <Card as={Button} size="lg" />,
    `<button class="button button_size_lg card"></button>`,
  ],
  ["a wrapped component", <StyledLink to="/" size="lg" />, `<a href="/" class="button button_size_lg"></a>`],
  [
    "both recipes of a component that is styled twice, under any tag",
    <IconButton as="i" size="lg" round />,
    `<i class="button button_size_lg icon icon_size_lg icon_round_true"></i>`,
  ],
  ["one slot", <Label size="lg" />, `<label class="field_label field_label_size_lg"></label>`],
  [
    "a recipe of vanilla-extract",
    <Theirs quiet />,
    `<b class="theirs theirs_size_sm theirs_quiet_true"></b>`,
  ],
])("the server renders %s", (_, element, html) => {
  expect(renderToStaticMarkup(element)).toBe(html);
});

const Submit = styled("button", button, {
  defaultProps: { type: "submit", size: "lg", className: "a", style: { top: 1, left: 1 }, children: "Go" },
});
const Reset = styled(Submit, "reset", { defaultProps: { type: "reset", className: "b", style: { top: 2 } } });
const Control = styled("input", control, { defaultProps: { width: 4 }, forwardProps: ["disabled"] });
const WideControl = styled(Control, "wide");

test.each([
  [
    "defaults, also for undefined",
    <Submit type={undefined} className={undefined} style={undefined} />,
    `<button type="submit" style="top:1px;left:1px" class="button button_size_lg a">Go</button>`,
  ],
  [
    "given props over defaults, with classes and styles merged",
    <Submit type={null} size="sm" className="c" style={{ left: 3 }} children="" />,
    `<button style="top:1px;left:3px" class="button button_size_sm a c"></button>`,
  ],
  [
    "the options of both when styled twice",
    <Reset className="c" />,
    `<button type="reset" style="top:2px;left:1px" class="button button_size_lg reset a b c">Go</button>`,
  ],
  [
    "a forwarded variant, and the default of a value",
    <Control disabled />,
    `<input disabled="" class="control control_disabled_true" style="--control_width:4px"/>`,
  ],
  [
    "a forwarded variant when styled twice",
    <WideControl disabled />,
    `<input disabled="" class="control control_disabled_true wide" style="--control_width:4px"/>`,
  ],
  [
    "no forwarded variant that is off",
    <Control disabled={false} width={1} />,
    `<input class="control" style="--control_width:1px"/>`,
  ],
])("options give %s", (_, element, html) => {
  expect(renderToStaticMarkup(element)).toBe(html);
});

test("a responsive choice is passed whole", () => {
  const Box = styled("div", responsive);
  expect(renderToStaticMarkup(<Box size={{ md: "lg" }} />)).toBe(
    `<div class="box box-0 box_size_sm-0 box-1 box_size_lg-1"></div>`,
  );
});

test("a wrapped component gets the ref if there is one, and no variant", () => {
  const seen = [];
  const Spy = styled((props) => void seen.push(props), button);
  const ref = { current: null };
  renderToStaticMarkup([<Spy key="a" size="lg" id="a" ref={ref} />, <Spy key="b" />]);
  expect(seen).toStrictEqual([
    { id: "a", className: "button button_size_lg", ref },
    { className: "button button_size_sm" },
  ]);
});

test("components are named after what they render", () => {
  const names = [Button, IconButton, StyledLink, styled(memo(Link), "a")].map((one) => one.displayName);
  expect(names).toEqual(["styled(button)", "styled(button)", "styled(Link)", "styled(Component)"]);
});

test.each([
  [undefined, "a", "needs a tag name or a component"],
  ["a", undefined, "takes a definition, a recipe or a class name"],
  ["a", ["b"], "takes a definition, a recipe or a class name"],
  ["a", { color: "red" }, "did not go through Menthol's plugin"],
  ["a", field, "pass one slot"],
])("styled(%j, %j) is refused", (element, style, message) => {
  expect(() => styled(element, style)).toThrow(message);
});
