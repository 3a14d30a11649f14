import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";

const editor = openEditor({ lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] }, "packages/react");
afterAll(() => editor.close());

const setup = `
import type { RuntimeFn, SlotRuntimeFn, WithProps } from "@menthol/css/runtime";
import { styled } from "@menthol/react";
import type { RuntimeFn as VanillaFn } from "@vanilla-extract/recipes";
import { type ComponentProps, createRef, type ReactNode } from "react";
declare const button: RuntimeFn<{ size: { sm: string; lg: string }; quiet: { true: string } }, "md">;
declare const icon: RuntimeFn<{ round: { true: string } }>;
declare const theirs: VanillaFn<{ tone: { calm: string } }>;
declare const field: SlotRuntimeFn<"root", { size: { sm: string } }>;
declare function Link(props: { to: string; className: string; children?: ReactNode }): ReactNode;
declare function Toggle(props: { className?: string } & ({ kind: "a"; a: 1 } | { kind: "b"; b: 2 })): ReactNode;
export const Button = styled("button", button);
export const IconButton = styled(Button, icon);
export const Input = styled("input", button);
export const Bar = styled("div", {} as typeof icon & WithProps<"width">);
export const Card = styled("div", "card");
export const StyledLink = styled(Link, button);
export const Chip = styled("button", {
  color: "teal", _hover: { top: 1 }, "&:focus": { top: 2 },
  base: ["other", { top: 1 }],
  variants: { tone: { warm: { color: "peru" }, calm: "other" } },
  toggles: { disabled: { opacity: 0.5 } },
  props: ["opacity", { size: { base: 16, targets: ["width", "height"] } }],
  compoundVariants: [{ variants: { tone: ["warm"], disabled: true }, style: { top: 3 } }],
  defaultVariants: { tone: "calm" },
  responsive: { md: "(min-width: 768px)" },
}, {
  defaultProps: { type: "button", tone: "warm", size: 4, "data-chip": "", onClick: (event) => event.currentTarget.form },
  forwardProps: ["disabled"],
});
export const Plain = styled("p", { margin: 0 });
export const Home = styled(Link, button, { defaultProps: { to: "/", size: "lg" } });
const Theirs = styled("b", theirs), Root = styled("p", field.slots.root), StyledToggle = styled(Toggle, "a");
`;

test("valid props pass", () => {
  const code = `
    <Button size={{ base: "sm", md: "lg" }} quiet type="submit" className="a" ref={createRef<HTMLButtonElement>()} />;
    <Button onClick={(event) => event.currentTarget.form} size={undefined} key="a">Go</Button>;
    <Button as="a" href="/" onClick={(event) => event.currentTarget.href} ref={createRef<HTMLAnchorElement>()} />;
    <Button as={Link} to="/" size="lg" />;
    <IconButton round size="lg" disabled />;
    <IconButton as="a" href="/" round quiet />;
    <Bar round width={4} style={{ top: 1 }} />;
    <Input size="lg" />;
    <Card as={Button} size="lg" />;
    <StyledLink to="/" quiet />;
    <StyledToggle kind="b" b={2} />;
    <Theirs tone="calm"><Root size="sm" /></Theirs>;
    function Save(props: ComponentProps<typeof IconButton>) { return <IconButton {...props} />; }
    <Save size="lg" round type="submit" />;`;
  expect(editor.problems(setup + code)).toEqual([]);
});

test("a definition and options give the component its props", () => {
  const code = `
    <Chip tone={{ base: "calm", md: "warm" }} disabled opacity={0.5} size="1em" type="submit" />;
    <Chip as="a" href="/" tone="warm" />;
    <Plain id="a" />;
    const Round = styled(Home, { toggles: { round: { top: 1 } } }, { defaultProps: { quiet: true }, forwardProps: ["size", "round"] });
    <><Home /><Home to={undefined} /><Home to="/a" /><Round round size="sm" /></>;
    const Empty = styled("p", {}), A = styled(Toggle, "a", { defaultProps: { a: 1 } });
    <Empty><A kind="a" /></Empty>;
    const Named: import("@menthol/react").StyledComponent<"button", { round?: boolean }> = styled("button", icon, { defaultProps: { type: "button" } });
    const InPlace: import("@menthol/react").StyledComponent<"p", { on?: boolean }> = styled("p", { toggles: { on: { top: 1 } } });
    const Explicit = styled<"p", { round?: boolean }, object>("p", icon);
    <Explicit round />;
    function wrap<Choices>(style: { (choices?: Choices): string; variants: () => string[] }) { return styled("p", style); }
    const Wrapped = wrap(icon);
    <Wrapped round />;
    const style: Parameters<typeof styled>[1] = "a";`;
  expect(editor.problems(setup + code)).toEqual([]);
});

const MISTAKES = [
  [`styled("p", { top: 1,`, `colr: "red"`, `})`],
  [`styled("p", { top: 1,`, `position: "absolut"`, `})`],
  [`styled("p", { base: {`, `colr: "red"`, `} })`],
  [`styled("p", { toggles: { on: {`, `colr: "red"`, `} } })`],
  [`styled("p", { props: [`, `"widht"`, `] })`],
  [`styled("p", { variants: { size: { sm: { top: 1,`, `colr: "red"`, `} } } })`],
  [`styled("p", { variants: { size: { sm: { _hover: {`, `position: "absolut"`, `} } } } })`],
  [`styled("p", { variants: { size: { sm: {} } }, defaultVariants: {`, `size: "lg"`, `} })`],
  [`styled("p", { toggles: { on: {} }, compoundVariants: [{ style: {}, variants: {`, `off: true`, `} }] })`],
  [`styled("button", button, { defaultProps: {`, `type: "sumbit"`, `} })`],
  [`styled("button", button, { defaultProps: { type: "submit",`, `href: "/"`, `} })`],
  [`styled("button", button, { defaultProps: {`, `size: "xl"`, `} })`],
  [`styled("p", { toggles: { on: {} } }, { forwardProps: [`, `"off"`, `] })`],
  [`styled("p", "a", {`, `defaults: {}`, `})`],
];

test("a mistake in a definition or in the options is refused on its line", () => {
  const code = MISTAKES.map((lines) => lines.join("\n")).join(";\n");
  expect(editor.problems(setup + code).map(({ line }) => line)).toEqual(MISTAKES.map(([, line]) => line));
});

test("each mistake is refused", () => {
  const lines = [
    `<Button size="xl" />;`,
    `<Button size={{ xl: "lg" }} />;`,
    `<Button href="/" />;`,
    `<Button round />;`,
    `<Button as="a" disabled />;`,
    `<Button as={Link} />;`,
    `<Button ref={createRef<HTMLAnchorElement>()} />;`,
    `<IconButton size="xl" />;`,
    `<Input size={20} />;`,
    `<Card size="sm" />;`,
    `<StyledLink />;`,
    `<StyledToggle kind="a" b={2} />;`,
    `styled("buton", button);`,
    `styled("div", field);`,
    `<Chip tone="cold" />;`,
    `<Chip tone={{ xl: "warm" }} />;`,
    `<Chip height={1} />;`,
    `<Plain round />;`,
    `<Bar opacity={1} />;`,
    `<Home to={1} />;`,
    `styled(Link, "a", { defaultProps: { className: "b" } })({});`,
  ];
  expect(editor.problems(setup + lines.join("\n")).map(({ line }) => line)).toEqual(lines);
});

test.each([
  [`<Button ‸ />`, ["size", "quiet", "as", "disabled"]],
  [`styled("p", { ‸ })`, ["color", "_hover", "variants", "toggles"]],
  [`styled("p", { variants: { size: { sm: { ‸ } } } })`, ["color", "_hover"]],
  [`styled("a", button, { defaultProps: { ‸ } })`, ["href", "size"]],
  [`styled("a", button, { forwardProps: ["‸"] })`, ["size", "quiet"]],
  [`<Button size="‸" />`, ["sm", "lg"]],
  [`<Button as="a" ‸ />`, ["href", "size"]],
])("%s offers %j", (code, names) => {
  expect(editor.completions(setup + code)).toEqual(expect.arrayContaining(names));
});

test("a library's declarations name the component's type", () => {
  expect(editor.declaration(setup)).toContain(`Button: import("@menthol/react").StyledComponent<"button", `);
});
