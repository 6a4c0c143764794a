/** Natural order, folder by folder: "2.png" comes before "10.png". It is the same in every locale. */
export function naturalOrder(): (a: string, b: string) => number {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return (a, b) => {
    if (!a.includes('/') && !b.includes('/')) return a === b ? 0 : compare(a, b) || (a < b ? -1 : 1);
    const [left, right] = [a.split('/'), b.split('/')];
    const at = left.findIndex((part, i) => part !== right[i]);
    if (at < 0 || at >= right.length) return left.length - right.length;
    return compare(left[at], right[at]) || (left[at] < right[at] ? -1 : 1);
  };
}
