export { useWasm, type WasmOptions, type WasmStatus } from './use-wasm.js';
