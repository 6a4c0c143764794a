// Written by scripts/bundle.js.
export const script: string;
export const style: string;
