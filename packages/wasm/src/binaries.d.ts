// scripts/compile.js writes the module itself: the kernels in base64.
export const portable: string;
export const fused: string;
