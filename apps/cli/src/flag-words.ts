const known = new Set<string>();

/** Tells `inFlags` of options that have a flag, by their names in camel case. */
export function addFlags(names: readonly string[]): void {
  for (const name of names) known.add(name);
}

/** The library's messages name options as a program writes them, as in `range: [LOW, HIGH]`. This spells each that has a flag in another way. */
export const respelt = (message: string, spell: (name: string, value?: string) => string): string =>
  message.replace(/`(\w+)(?:: ([^`]+))?`/g, (whole, name: string, value?: string) =>
    known.has(name) ? spell(name, value) : whole,
  );

/** As in --range LOW,HIGH. */
export const inFlags = (message: string): string =>
  respelt(message, (name, value = 'true') => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === 'true') return flag;
    if (value === 'false' && name === 'centred') return '--no-centred';
    const plain = value.replaceAll("'", '');
    return `${flag} ${plain.startsWith('[') ? plain.slice(1, -1).replaceAll(', ', ',') : plain}`;
  });
