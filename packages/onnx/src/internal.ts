// For @gsub/runs. Not public: it may change in any release.
// graph.ts builds a graph and protobuf.ts writes it. models/ has each model again as a graph, made of the parts in parts/.
export { toOnnx } from './models/catalogue.js';
