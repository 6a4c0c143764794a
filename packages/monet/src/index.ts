export { ari, foregroundAri } from './ari.js';
export type { Component, ComponentFactory, ComponentSettings } from './component.js';
export type { MonetConfig } from './config.js';
export { Monet } from './monet.js';
export type { Scenes, Slots } from './scenes.js';
