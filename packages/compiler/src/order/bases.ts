/**
 * For each sheet, those that precede it in every list that has it. A style module lists the sheets of all that it
 * imports, so these include each sheet's own imports, also where the bundler never saw its script.
 */
export function basesOf<Sheet>(lists: readonly (readonly Sheet[])[]): Map<Sheet, Sheet[]> {
  const sheets = [...new Set(lists.flat())];
  // As sets of bits, because many lists can each have hundreds of sheets.
  const bits = new Map(sheets.map((sheet, index) => [sheet, 1n << BigInt(index)]));
  const common = new Map<Sheet, bigint>();
  for (const list of lists) {
    let before = 0n;
    for (const sheet of list) {
      common.set(sheet, (common.get(sheet) ?? before) & before);
      before |= bits.get(sheet)!;
    }
  }
  return new Map(
    sheets.map((sheet) => {
      const digits = common.get(sheet)!.toString(2);
      const bases: Sheet[] = [];
      for (let index = 0; index < digits.length; index++)
        if (digits[digits.length - 1 - index] === "1") bases.push(sheets[index]!);
      return [sheet, bases];
    }),
  );
}
