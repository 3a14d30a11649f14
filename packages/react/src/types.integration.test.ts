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
    `styled("div", { color: "red" });`,
  ];
  expect(editor.problems(setup + lines.join("\n")).map(({ line }) => line)).toEqual(lines);
});

test.each([
  [`<Button ‸ />`, ["size", "quiet", "as", "disabled"]],
  [`<Button size="‸" />`, ["sm", "lg"]],
  [`<Button as="a" ‸ />`, ["href", "size"]],
])("%s offers %j", (code, names) => {
  expect(editor.completions(setup + code)).toEqual(expect.arrayContaining(names));
});

test("a library's declarations name the component's type", () => {
  expect(editor.declaration(setup)).toContain(`Button: import("@menthol/react").StyledComponent<"button", `);
});
