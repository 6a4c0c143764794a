import * as datasets from '@gsub/datasets';
import * as datasets_node from '@gsub/datasets/node';
import * as gae from '@gsub/gae';
import * as gconv from '@gsub/gconv';
import * as groups from '@gsub/groups';
import * as markov_np from '@gsub/markov-np';
import * as metafun from '@gsub/metafun';
import * as monet from '@gsub/monet';
import * as random from '@gsub/random';
import * as subsampling from '@gsub/subsampling';
import * as train from '@gsub/train';
import * as train_node from '@gsub/train/node';
import * as wasm from '@gsub/wasm';
import * as wasm_node from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
interface Column$0<T> { readonly shape: number[]; readonly values: T; }
type Size$1 = readonly number[];
type Chunk$2 = Float32Array | Float64Array | Int32Array | Uint8Array;
interface ReadOptions$3 { key?: string; layout?: string; split?: datasets_node.Split; defaultSplit?: datasets_node.Split; labels?: string; labelColumn?: string; }
interface FetchOptions$4 { cache?: string; mirror?: string; onDownload?: DownloadProgress$16; }
type SizeChoice$5 = Size$17 | 'own' | 'auto';
type Range$6 = readonly[number, number];
type Values$7 = Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;
declare const RECIPES$8: readonly['colored-dsprites', 'colored-fashion-mnist', 'clevr', 'clevr6'];
declare const SPLITS$9: readonly['train', 'val', 'test'];
interface Weights$10 { readonly filter: tf.Variable; readonly bias: tf.Variable; }
type Grid$11 = readonly number[];
type Line$12 = ArrayLike<number>;
type PoolingKind$13 = 'attention' | 'kernel' | 'input-kernel';
type Output$14 = subsampling.Signal | subsampling.Subsampled;
interface Team$15 { gradients (weights: Float32Array, shards: readonly Shard$18[]): Promise<{ loss: number; gradient: Float32Array; }[]>; stop (): Promise<void>; }
type DownloadProgress$16 = (file: string, received: number, total?: number) => void;
type Size$17 = readonly[number, number];
interface Shard$18 { readonly examples: train.HostTensors; readonly share: number; readonly seed: random.Seed; }
interface datasets_GeneratorOptions { count?: number; seed?: random.Seed; size?: number; }
const datasets_GeneratorOptions_accepted = (x: datasets_GeneratorOptions): datasets.GeneratorOptions => x;
const datasets_GeneratorOptions_members = (x: keyof datasets_GeneratorOptions): keyof datasets.GeneratorOptions => x;
const datasets_multiSprites: (given0?: datasets.SceneOptions) => datasets.ImageSet = datasets.multiSprites;
interface datasets_SceneOptions extends datasets.GeneratorOptions { objects?: readonly[number, number]; }
const datasets_SceneOptions_accepted = (x: datasets_SceneOptions): datasets.SceneOptions => x;
const datasets_SceneOptions_members = (x: keyof datasets_SceneOptions): keyof datasets.SceneOptions => x;
const datasets_sprites: (options?: datasets.GeneratorOptions) => datasets.ImageSet = datasets.sprites;
type datasets_ImageBatch = { images: Column$0<Float32Array>; } & Partial<Record<'labels' | 'segments', Column$0<Int32Array>>>;
const datasets_ImageBatch_returned = (x: datasets.ImageBatch): datasets_ImageBatch => x;
const datasets_ImageSet_count: number = datasets.ImageSet.prototype.count;
const datasets_ImageSet_shape: datasets.ImageShape = datasets.ImageSet.prototype.shape;
const datasets_ImageSet_labels: (Int32Array) | undefined = datasets.ImageSet.prototype.labels;
const datasets_ImageSet_classes: (readonly string[]) | undefined = datasets.ImageSet.prototype.classes;
const datasets_ImageSet_names: (readonly string[]) | undefined = datasets.ImageSet.prototype.names;
const datasets_ImageSet_segments: ((index: number) => Uint8Array) | undefined = datasets.ImageSet.prototype.segments;
const datasets_ImageSet: new (source: datasets.ImageSource) => datasets.ImageSet = datasets.ImageSet;
const datasets_ImageSet_image: (index: number) => Float32Array = datasets.ImageSet.prototype.image;
const datasets_ImageSet_batch: (indices: readonly number[]) => datasets.ImageBatch = datasets.ImageSet.prototype.batch;
const datasets_ImageSet_select: (indices: ArrayLike<number>) => datasets.ImageSet = datasets.ImageSet.prototype.select;
const datasets_ImageSet_with: (changes: Partial<datasets.ImageSource>) => datasets.ImageSet = datasets.ImageSet.prototype.with;
type datasets_ImageShape = readonly[number, number, number];
const datasets_ImageShape_accepted = (x: datasets_ImageShape): datasets.ImageShape => x;
interface datasets_ImageSource { readonly count: number; readonly shape: datasets.ImageShape; image (index: number): Float32Array; segments? (index: number): Uint8Array; readonly labels?: Int32Array; readonly classes?: readonly string[]; readonly names?: readonly string[]; }
const datasets_ImageSource_accepted = (x: datasets_ImageSource): datasets.ImageSource => x;
const datasets_ImageSource_members = (x: keyof datasets_ImageSource): keyof datasets.ImageSource => x;
const datasets_coloredDSprites: (grey: datasets.ImageSet, seed?: random.Seed) => datasets.ImageSet = datasets.coloredDSprites;
const datasets_coloredFashionMnist: (grey: datasets.ImageSet, seed?: random.Seed) => datasets.ImageSet = datasets.coloredFashionMnist;
const datasets_fitImage: (values: ArrayLike<number>, shape: datasets.ImageShape, size: Size$1) => Float32Array = datasets.fitImage;
interface datasets_node_ArrayStream { readonly shape: readonly number[]; readonly type: 'float32' | 'float64' | 'int32' | 'uint8'; readonly chunks: Iterable<Chunk$2> | AsyncIterable<Chunk$2>; }
const datasets_node_ArrayStream_accepted = (x: datasets_node_ArrayStream): datasets_node.ArrayStream => x;
const datasets_node_ArrayStream_members = (x: keyof datasets_node_ArrayStream): keyof datasets_node.ArrayStream => x;
const datasets_node_encodeNpy: (array: datasets_node.ArrayStream | readonly string[]) => AsyncGenerator<Uint8Array> = datasets_node.encodeNpy;
const datasets_node_encodeNpz: (arrays: Record<string, datasets_node.ArrayStream | readonly string[] | undefined>) => AsyncGenerator<Uint8Array> = datasets_node.encodeNpz;
const datasets_node_encodePng: (values: ArrayLike<number>, [height, width, channels]: datasets.ImageShape, alpha?: boolean) => Promise<Buffer> = datasets_node.encodePng;
interface datasets_node_LoadedImages { readonly images: datasets.ImageSet; readonly preparation: datasets_node.Preparation; readonly path?: string; readonly originals: readonly datasets.ImageShape[]; readonly skipped: readonly { readonly name: string; readonly reason: string; }[]; readonly notes: readonly string[]; }
const datasets_node_LoadedImages_returned = (x: datasets_node.LoadedImages): datasets_node_LoadedImages => x;
const datasets_node_LoadedImages_members = (x: keyof datasets_node_LoadedImages): keyof datasets_node.LoadedImages => x;
interface datasets_node_LoadOptions extends ReadOptions$3, FetchOptions$4 { size?: number | SizeChoice$5; range?: Range$6 | 'auto'; recipe?: datasets_node.Recipe; count?: number; seed?: random.Seed; like?: datasets_node.Preparation; onImage?: (count: number) => void; }
const datasets_node_LoadOptions_accepted = (x: datasets_node_LoadOptions): datasets_node.LoadOptions => x;
const datasets_node_LoadOptions_members = (x: keyof datasets_node_LoadOptions): keyof datasets_node.LoadOptions => x;
const datasets_node_loadImages: (data: string, options?: datasets_node.LoadOptions) => Promise<datasets_node.LoadedImages> = datasets_node.loadImages;
interface datasets_node_Preparation { readonly shape: datasets.ImageShape; readonly alpha: boolean; readonly source: { readonly shape: datasets.ImageShape; readonly type: string; }; readonly range?: Range$6; readonly rangeGiven?: boolean; readonly recipe?: datasets_node.Recipe; readonly key?: string; readonly layout?: string; }
const datasets_node_Preparation_accepted = (x: datasets_node_Preparation): datasets_node.Preparation => x;
const datasets_node_Preparation_members = (x: keyof datasets_node_Preparation): keyof datasets_node.Preparation => x;
const datasets_node_readArray: (path: string, ...keys: string[]) => Promise<datasets_node.StoredArray> = datasets_node.readArray;
interface datasets_node_StoredArray { readonly shape: readonly number[]; readonly values: Values$7 | readonly string[]; }
const datasets_node_StoredArray_returned = (x: datasets_node.StoredArray): datasets_node_StoredArray => x;
const datasets_node_StoredArray_members = (x: keyof datasets_node_StoredArray): keyof datasets_node.StoredArray => x;
type datasets_node_Recipe = (typeof RECIPES$8)[number];
const datasets_node_Recipe_accepted = (x: datasets_node_Recipe): datasets_node.Recipe => x;
type datasets_node_Split = (typeof SPLITS$9)[number];
const datasets_node_Split_accepted = (x: datasets_node_Split): datasets_node.Split => x;
interface gae_Stage extends groups.SubgroupOptions { kernel?: number; width?: number; }
const gae_Stage_accepted = (x: gae_Stage): gae.Stage => x;
const gae_Stage_members = (x: keyof gae_Stage): keyof gae.Stage => x;
const gae_ConvAutoencoder_modelName: string = gae.ConvAutoencoder.modelName;
const gae_ConvAutoencoder_config: Required<gae.ConvAutoencoderConfig> = gae.ConvAutoencoder.prototype.config;
const gae_ConvAutoencoder_group: groups.Group = gae.ConvAutoencoder.prototype.group;
const gae_ConvAutoencoder_parameters: train.Parameters = gae.ConvAutoencoder.prototype.parameters;
const gae_ConvAutoencoder_blueprint: train.Blueprint = gae.ConvAutoencoder.prototype.blueprint;
const gae_ConvAutoencoder: new (config: gae.ConvAutoencoderConfig) => gae.ConvAutoencoder = gae.ConvAutoencoder;
const gae_ConvAutoencoder_encode: (images: tf.Tensor) => Promise<{ code: tf.Tensor2D; }> = gae.ConvAutoencoder.prototype.encode;
const gae_ConvAutoencoder_decode: (given0: { code: tf.Tensor2D; }) => tf.Tensor4D = gae.ConvAutoencoder.prototype.decode;
const gae_ConvAutoencoder_reconstruct: (images: tf.Tensor) => Promise<tf.Tensor4D> = gae.ConvAutoencoder.prototype.reconstruct;
const gae_ConvAutoencoder_sample: (count: number, seed?: random.Seed) => tf.Tensor4D = gae.ConvAutoencoder.prototype.sample;
const gae_ConvAutoencoder_objective: (given0: train.Batch, random: random.Random) => train.Objective = gae.ConvAutoencoder.prototype.objective;
const gae_ConvAutoencoder_dispose: () => void = gae.ConvAutoencoder.prototype.dispose;
interface gae_ConvAutoencoderConfig { shape: gconv.ImageShape; group?: groups.WallpaperName; channels?: number; latents?: number; variational?: boolean; seed?: random.Seed; }
const gae_ConvAutoencoderConfig_accepted = (x: gae_ConvAutoencoderConfig): gae.ConvAutoencoderConfig => x;
const gae_ConvAutoencoderConfig_members = (x: keyof gae_ConvAutoencoderConfig): keyof gae.ConvAutoencoderConfig => x;
interface gae_Encoding { readonly invariant: tf.Tensor2D; readonly poses: readonly groups.Element[]; readonly symmetries?: subsampling.Frames['symmetries']; }
const gae_Encoding_accepted = (x: gae_Encoding): gae.Encoding => x;
const gae_Encoding_members = (x: keyof gae_Encoding): keyof gae.Encoding => x;
const gae_GroupAutoencoder_modelName: string = gae.GroupAutoencoder.modelName;
const gae_GroupAutoencoder_config: Required<gae.GroupAutoencoderConfig> = gae.GroupAutoencoder.prototype.config;
const gae_GroupAutoencoder_motions: subsampling.AnyGroup = gae.GroupAutoencoder.prototype.motions;
const gae_GroupAutoencoder_group: groups.Group = gae.GroupAutoencoder.prototype.group;
const gae_GroupAutoencoder_parameters: train.Parameters = gae.GroupAutoencoder.prototype.parameters;
const gae_GroupAutoencoder_blueprint: (train.Blueprint) | undefined = gae.GroupAutoencoder.prototype.blueprint;
const gae_GroupAutoencoder: new (config: gae.GroupAutoencoderConfig) => gae.GroupAutoencoder = gae.GroupAutoencoder;
const gae_GroupAutoencoder_locate: (images: tf.Tensor) => Promise<subsampling.Frames<subsampling.AnyGroup>> = gae.GroupAutoencoder.prototype.locate;
const gae_GroupAutoencoder_encode: (images: tf.Tensor) => Promise<gae.Encoding> = gae.GroupAutoencoder.prototype.encode;
const gae_GroupAutoencoder_decode: (given0: gae.Encoding) => tf.Tensor4D = gae.GroupAutoencoder.prototype.decode;
const gae_GroupAutoencoder_reconstruct: (images: tf.Tensor) => Promise<tf.Tensor4D> = gae.GroupAutoencoder.prototype.reconstruct;
const gae_GroupAutoencoder_sample: (poses: readonly groups.Element[], seed?: random.Seed) => tf.Tensor4D = gae.GroupAutoencoder.prototype.sample;
const gae_GroupAutoencoder_objective: (given0: train.Batch, random: random.Random) => Promise<train.Objective> = gae.GroupAutoencoder.prototype.objective;
const gae_GroupAutoencoder_dispose: () => void = gae.GroupAutoencoder.prototype.dispose;
interface gae_GroupAutoencoderConfig { shape: gconv.ImageShape; group?: groups.WallpaperName | 'e2'; preset?: 'fast' | 'paper'; trunk?: 'plain' | 'group'; pose?: 'moments' | 'phi' | subsampling.PoseFinder; ties?: 'least' | 'sample'; channels?: number; latents?: number; encoder?: readonly gae.Stage[]; decoder?: readonly gae.Stage[]; variational?: boolean; seed?: random.Seed; }
const gae_GroupAutoencoderConfig_accepted = (x: gae_GroupAutoencoderConfig): gae.GroupAutoencoderConfig => x;
const gae_GroupAutoencoderConfig_members = (x: keyof gae_GroupAutoencoderConfig): keyof gae.GroupAutoencoderConfig => x;
const gconv_InvariantClassifier_modelName: string = gconv.InvariantClassifier.modelName;
const gconv_InvariantClassifier_config: Required<gconv.InvariantClassifierConfig> = gconv.InvariantClassifier.prototype.config;
const gconv_InvariantClassifier_motions: subsampling.AnyGroup = gconv.InvariantClassifier.prototype.motions;
const gconv_InvariantClassifier_group: groups.Group = gconv.InvariantClassifier.prototype.group;
const gconv_InvariantClassifier_parameters: train.Parameters = gconv.InvariantClassifier.prototype.parameters;
const gconv_InvariantClassifier_blueprint: train.Blueprint = gconv.InvariantClassifier.prototype.blueprint;
const gconv_InvariantClassifier: new (config: gconv.InvariantClassifierConfig) => gconv.InvariantClassifier = gconv.InvariantClassifier;
const gconv_InvariantClassifier_predict: (images: tf.Tensor) => Promise<tf.Tensor2D> = gconv.InvariantClassifier.prototype.predict;
const gconv_InvariantClassifier_objective: (given0: train.Batch) => Promise<train.Objective> = gconv.InvariantClassifier.prototype.objective;
const gconv_InvariantClassifier_dispose: () => void = gconv.InvariantClassifier.prototype.dispose;
interface gconv_InvariantClassifierConfig { shape: gconv.ImageShape; classes: number; group?: groups.WallpaperName | 'e2'; channels?: number; seed?: random.Seed; }
const gconv_InvariantClassifierConfig_accepted = (x: gconv_InvariantClassifierConfig): gconv.InvariantClassifierConfig => x;
const gconv_InvariantClassifierConfig_members = (x: keyof gconv_InvariantClassifierConfig): keyof gconv.InvariantClassifierConfig => x;
interface gconv_ConvolveOptions { bias?: tf.Tensor; relu?: boolean; border?: subsampling.Border; exact?: boolean; inputGradient?: boolean; }
const gconv_ConvolveOptions_accepted = (x: gconv_ConvolveOptions): gconv.ConvolveOptions => x;
const gconv_ConvolveOptions_members = (x: keyof gconv_ConvolveOptions): keyof gconv.ConvolveOptions => x;
const gconv_convolve: (map: subsampling.FeatureMap, filter: tf.Tensor, options?: gconv.ResampleOptions) => subsampling.FeatureMap = gconv.convolve;
const gconv_lift: (images: tf.Tensor, filter: tf.Tensor, group: groups.Group, options?: gconv.ResampleOptions) => subsampling.FeatureMap = gconv.lift;
const gconv_project: (map: subsampling.FeatureMap, filter: tf.Tensor, options?: gconv.ConvolveOptions) => tf.Tensor = gconv.project;
interface gconv_ResampleOptions extends gconv.ConvolveOptions { to?: groups.Group; }
const gconv_ResampleOptions_accepted = (x: gconv_ResampleOptions): gconv.ResampleOptions => x;
const gconv_ResampleOptions_members = (x: keyof gconv_ResampleOptions): keyof gconv.ResampleOptions => x;
const gconv_GroupConvolution_weights: Weights$10 = gconv.GroupConvolution.prototype.weights;
const gconv_GroupConvolution: new (parameters: train.Parameters, name: string, options: gconv.LayerOptions) => gconv.GroupConvolution = gconv.GroupConvolution;
const gconv_GroupConvolution_apply: (map: subsampling.FeatureMap) => subsampling.FeatureMap = gconv.GroupConvolution.prototype.apply;
interface gconv_LayerOptions extends Omit<gconv.ResampleOptions, 'bias'> { group: groups.Group; inputs: number; outputs: number; kernel?: number | readonly number[]; initialScale?: number; }
const gconv_LayerOptions_accepted = (x: gconv_LayerOptions): gconv.LayerOptions => x;
const gconv_LayerOptions_members = (x: keyof gconv_LayerOptions): keyof gconv.LayerOptions => x;
const gconv_Lifting_weights: Weights$10 = gconv.Lifting.prototype.weights;
const gconv_Lifting: new (parameters: train.Parameters, name: string, options: gconv.LayerOptions) => gconv.Lifting = gconv.Lifting;
const gconv_Lifting_apply: (images: tf.Tensor) => subsampling.FeatureMap = gconv.Lifting.prototype.apply;
const gconv_Projection_weights: Weights$10 = gconv.Projection.prototype.weights;
const gconv_Projection: new (parameters: train.Parameters, name: string, options: Omit<gconv.LayerOptions, 'to'>) => gconv.Projection = gconv.Projection;
const gconv_Projection_apply: (map: subsampling.FeatureMap) => tf.Tensor = gconv.Projection.prototype.apply;
type gconv_ImageShape = readonly[number, number, number];
const gconv_ImageShape_accepted = (x: gconv_ImageShape): gconv.ImageShape => x;
const gconv_Normalisation_scale: tf.Variable = gconv.Normalisation.prototype.scale;
const gconv_Normalisation_offset: tf.Variable = gconv.Normalisation.prototype.offset;
const gconv_Normalisation: new (parameters: train.Parameters, name: string, options: gconv.NormalisationOptions) => gconv.Normalisation = gconv.Normalisation;
const gconv_Normalisation_apply: <T extends subsampling.Signal>(x: T) => subsampling.Like<T> = gconv.Normalisation.prototype.apply;
interface gconv_NormalisationOptions { channels: number; relu?: boolean; exact?: boolean; }
const gconv_NormalisationOptions_accepted = (x: gconv_NormalisationOptions): gconv.NormalisationOptions => x;
const gconv_NormalisationOptions_members = (x: keyof gconv_NormalisationOptions): keyof gconv.NormalisationOptions => x;
const gconv_cosetPool: (map: subsampling.FeatureMap, subgroup: groups.Group, pooling?: gconv.Pooling) => tf.Tensor = gconv.cosetPool;
const gconv_globalPool: (map: subsampling.FeatureMap, pooling?: gconv.Pooling) => tf.Tensor = gconv.globalPool;
const gconv_groupPool: (map: subsampling.FeatureMap, pooling?: gconv.Pooling) => tf.Tensor = gconv.groupPool;
type gconv_Pooling = 'max' | 'mean';
const gconv_Pooling_accepted = (x: gconv_Pooling): gconv.Pooling => x;
const gconv_poolToSubgroup: (map: subsampling.FeatureMap, subgroup: groups.Group, pooling?: gconv.Pooling) => subsampling.FeatureMap = gconv.poolToSubgroup;
const gconv_EquivariantUNet_modelName: string = gconv.EquivariantUNet.modelName;
const gconv_EquivariantUNet_config: Required<gconv.EquivariantUNetConfig> = gconv.EquivariantUNet.prototype.config;
const gconv_EquivariantUNet_group: groups.Group = gconv.EquivariantUNet.prototype.group;
const gconv_EquivariantUNet_parameters: train.Parameters = gconv.EquivariantUNet.prototype.parameters;
const gconv_EquivariantUNet_blueprint: train.Blueprint = gconv.EquivariantUNet.prototype.blueprint;
const gconv_EquivariantUNet: new (config: gconv.EquivariantUNetConfig) => gconv.EquivariantUNet = gconv.EquivariantUNet;
const gconv_EquivariantUNet_predict: (images: tf.Tensor) => Promise<tf.Tensor4D> = gconv.EquivariantUNet.prototype.predict;
const gconv_EquivariantUNet_objective: (given0: train.Batch) => Promise<train.Objective> = gconv.EquivariantUNet.prototype.objective;
const gconv_EquivariantUNet_dispose: () => void = gconv.EquivariantUNet.prototype.dispose;
interface gconv_EquivariantUNetConfig { shape: gconv.ImageShape; outputs: number; group?: groups.WallpaperName; channels?: number; depth?: number; seed?: random.Seed; }
const gconv_EquivariantUNetConfig_accepted = (x: gconv_EquivariantUNetConfig): gconv.EquivariantUNetConfig => x;
const gconv_EquivariantUNetConfig_members = (x: keyof gconv_EquivariantUNetConfig): keyof gconv.EquivariantUNetConfig => x;
const groups_act: <T extends groups.NumberArray>(group: groups.Group, g: groups.Element, values: T, domain?: groups.Domain) => T = groups.act;
type groups_Domain = 'grid' | 'group';
const groups_Domain_accepted = (x: groups_Domain): groups.Domain => x;
type groups_NumberArray = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
const groups_NumberArray_accepted = (x: groups_NumberArray): groups.NumberArray => x;
const groups_orbit: (group: groups.Group, point: readonly number[]) => number[][] = groups.orbit;
const groups_orbitLabels: (group: groups.Group, generators: readonly groups.Element[], domain?: groups.Domain) => Int32Array = groups.orbitLabels;
const groups_permutation: (group: groups.Group, g: groups.Element, domain?: groups.Domain) => Int32Array = groups.permutation;
interface groups_CanonicalForm { readonly pose: groups.Element; readonly symmetries: readonly groups.Element[]; }
const groups_CanonicalForm_returned = (x: groups.CanonicalForm): groups_CanonicalForm => x;
const groups_CanonicalForm_members = (x: keyof groups_CanonicalForm): keyof groups.CanonicalForm => x;
const groups_canonicalForm: (group: groups.Group, values: groups.NumberArray, domain?: groups.Domain) => groups.CanonicalForm = groups.canonicalForm;
const groups_stabiliser: (group: groups.Group, values: groups.NumberArray, domain?: groups.Domain) => groups.Element[] = groups.stabiliser;
type groups_GroupName = groups.WallpaperName | 'line' | 'lineMirror' | 'volume' | 'cube' | 'cubeMirror';
const groups_GroupName_accepted = (x: groups_GroupName): groups.GroupName => x;
const groups_groupNames: readonly groups.GroupName[] = groups.groupNames;
type groups_WallpaperName = 'p1' | 'p2' | 'pm' | 'cm' | 'pmm' | 'cmm' | 'p4' | 'p4m' | 'p3' | 'p3m1' | 'p31m' | 'p6' | 'p6m';
const groups_WallpaperName_accepted = (x: groups_WallpaperName): groups.WallpaperName => x;
const groups_Chain_groups: readonly groups.Group[] = groups.Chain.prototype.groups;
const groups_Chain: new (group: groups.Group, steps: readonly groups.SubgroupOptions[]) => groups.Chain = groups.Chain;
const groups_Chain_split: (g: groups.Element) => { cosets: groups.Element[]; rest: groups.Element; } = groups.Chain.prototype.split;
const groups_Chain_join: (cosets: readonly groups.Element[]) => groups.Element = groups.Chain.prototype.join;
interface groups_Element { readonly shift: readonly number[]; readonly matrix: groups.Matrix; }
const groups_Element_accepted = (x: groups_Element): groups.Element => x;
const groups_Element_members = (x: keyof groups_Element): keyof groups.Element => x;
interface groups_Motion { shift?: readonly number[]; rotate?: number; flip?: boolean; matrix?: groups.Matrix; }
const groups_Motion_accepted = (x: groups_Motion): groups.Motion => x;
const groups_Motion_members = (x: keyof groups_Motion): keyof groups.Motion => x;
const groups_Fibre_matrices: readonly groups.Matrix[] = groups.Fibre.prototype.matrices;
const groups_Fibre_order: number = groups.Fibre.prototype.order;
const groups_Fibre_table: readonly (readonly number[])[] = groups.Fibre.prototype.table;
const groups_Fibre_inverses: readonly number[] = groups.Fibre.prototype.inverses;
const groups_Fibre: new (dimension: number, generators: readonly groups.Matrix[]) => groups.Fibre = groups.Fibre;
const groups_Fibre_indexOf: (matrix: groups.Matrix) => number = groups.Fibre.prototype.indexOf;
const groups_Fibre_closure: (generators: readonly number[]) => number[] = groups.Fibre.prototype.closure;
const groups_Fibre_subgroups: () => number[][] = groups.Fibre.prototype.subgroups;
const groups_Fibre_conjugacyClasses: () => number[][] = groups.Fibre.prototype.conjugacyClasses;
type groups_FibreChoice = groups.GroupName | readonly groups.Matrix[];
const groups_FibreChoice_accepted = (x: groups_FibreChoice): groups.FibreChoice => x;
const groups_Group_grid: readonly number[] = groups.Group.prototype.grid;
const groups_Group_stride: readonly number[] = groups.Group.prototype.stride;
const groups_Group_shape: readonly number[] = groups.Group.prototype.shape;
const groups_Group_fibre: groups.Fibre = groups.Group.prototype.fibre;
const groups_Group_order: number = groups.Group.prototype.order;
const groups_Group_identity: groups.Element = groups.Group.prototype.identity;
const groups_Group_of: (choice: groups.FibreChoice, grid: readonly number[]) => groups.Group = groups.Group.of;
const groups_Group_name: string = groups.Group.prototype.name;
const groups_Group_toString: () => string = groups.Group.prototype.toString;
const groups_Group_element: (motion?: groups.Motion) => groups.Element = groups.Group.prototype.element;
const groups_Group_orientation: (g: groups.Element) => { rotate: number; flip: boolean; } = groups.Group.prototype.orientation;
const groups_Group_at: (index: number) => groups.Element = groups.Group.prototype.at;
const groups_Group_indexOf: (g: groups.Element) => number = groups.Group.prototype.indexOf;
const groups_Group_elements: () => IterableIterator<groups.Element> = groups.Group.prototype.elements;
const groups_Group_has: (g: groups.Element) => boolean = groups.Group.prototype.has;
const groups_Group_apply: (g: groups.Element, point: readonly number[]) => number[] = groups.Group.prototype.apply;
const groups_Group_mul: (...factors: groups.Element[]) => groups.Element = groups.Group.prototype.mul;
const groups_Group_inverse: (g: groups.Element) => groups.Element = groups.Group.prototype.inverse;
const groups_Group_subgroup: (given0?: groups.SubgroupOptions) => groups.Group = groups.Group.prototype.subgroup;
const groups_Group_contains: (other: groups.Group) => boolean = groups.Group.prototype.contains;
const groups_Group_equals: (other: groups.Group) => boolean = groups.Group.prototype.equals;
const groups_Group_split: (g: groups.Element) => { representative: groups.Element; rest: groups.Element; } = groups.Group.prototype.split;
const groups_Group_cosets: (subgroup: groups.Group) => groups.Element[] = groups.Group.prototype.cosets;
interface groups_SubgroupOptions { stride?: number | readonly number[]; fibre?: groups.FibreChoice; }
const groups_SubgroupOptions_accepted = (x: groups_SubgroupOptions): groups.SubgroupOptions => x;
const groups_SubgroupOptions_members = (x: keyof groups_SubgroupOptions): keyof groups.SubgroupOptions => x;
type groups_Matrix = readonly (readonly number[])[];
const groups_Matrix_accepted = (x: groups_Matrix): groups.Matrix => x;
const groups_e2: (grid: readonly number[]) => groups.PlaneGroup = groups.e2;
const groups_PlaneGroup_name: "e2" = groups.PlaneGroup.prototype.name;
const groups_PlaneGroup_shape: readonly number[] = groups.PlaneGroup.prototype.shape;
const groups_PlaneGroup_exact: groups.Group = groups.PlaneGroup.prototype.exact;
const groups_PlaneGroup_identity: groups.Element = groups.PlaneGroup.prototype.identity;
const groups_PlaneGroup: new (grid: readonly number[]) => groups.PlaneGroup = groups.PlaneGroup;
const groups_PlaneGroup_toString: () => string = groups.PlaneGroup.prototype.toString;
const groups_PlaneGroup_element: (given0?: groups.Motion) => groups.Element = groups.PlaneGroup.prototype.element;
const groups_PlaneGroup_has: (g: groups.Element) => boolean = groups.PlaneGroup.prototype.has;
const groups_PlaneGroup_mul: (...factors: groups.Element[]) => groups.Element = groups.PlaneGroup.prototype.mul;
const groups_PlaneGroup_orientation: (g: groups.Element) => { rotate: number; flip: boolean; } = groups.PlaneGroup.prototype.orientation;
const groups_PlaneGroup_split: (g: groups.Element) => { representative: groups.Element; rest: groups.Element; } = groups.PlaneGroup.prototype.split;
type groups_Representation = readonly groups.Matrix[];
const groups_Representation_returned = (x: groups.Representation): groups_Representation => x;
const groups_representations: (fibre: groups.Fibre) => groups.Representation[] = groups.representations;
const groups_p1: (grid: Grid$11) => groups.Group = groups.p1;
const groups_p2: (grid: Grid$11) => groups.Group = groups.p2;
const groups_pm: (grid: Grid$11) => groups.Group = groups.pm;
const groups_cm: (grid: Grid$11) => groups.Group = groups.cm;
const groups_pmm: (grid: Grid$11) => groups.Group = groups.pmm;
const groups_cmm: (grid: Grid$11) => groups.Group = groups.cmm;
const groups_p4: (grid: Grid$11) => groups.Group = groups.p4;
const groups_p4m: (grid: Grid$11) => groups.Group = groups.p4m;
const groups_p3: (grid: Grid$11) => groups.Group = groups.p3;
const groups_p3m1: (grid: Grid$11) => groups.Group = groups.p3m1;
const groups_p31m: (grid: Grid$11) => groups.Group = groups.p31m;
const groups_p6: (grid: Grid$11) => groups.Group = groups.p6;
const groups_p6m: (grid: Grid$11) => groups.Group = groups.p6m;
const groups_line: (grid: Grid$11) => groups.Group = groups.line;
const groups_lineMirror: (grid: Grid$11) => groups.Group = groups.lineMirror;
const groups_volume: (grid: Grid$11) => groups.Group = groups.volume;
const groups_cube: (grid: Grid$11) => groups.Group = groups.cube;
const groups_cubeMirror: (grid: Grid$11) => groups.Group = groups.cubeMirror;
interface markov_np_MarkovNeuralProcessConfig extends markov_np.NeuralProcessConfig { transitions?: number; flow?: 'spline' | 'linear'; bins?: number; }
const markov_np_MarkovNeuralProcessConfig_accepted = (x: markov_np_MarkovNeuralProcessConfig): markov_np.MarkovNeuralProcessConfig => x;
const markov_np_MarkovNeuralProcessConfig_members = (x: keyof markov_np_MarkovNeuralProcessConfig): keyof markov_np.MarkovNeuralProcessConfig => x;
interface markov_np_NeuralProcessConfig { inputs: number; outputs: number; encoder?: 'deep-set' | 'transformer'; width?: number; encoderWidth?: number; latents?: number; frequencies?: number; observed?: readonly[number, number]; seed?: random.Seed; }
const markov_np_NeuralProcessConfig_accepted = (x: markov_np_NeuralProcessConfig): markov_np.NeuralProcessConfig => x;
const markov_np_NeuralProcessConfig_members = (x: keyof markov_np_NeuralProcessConfig): keyof markov_np.NeuralProcessConfig => x;
type markov_np_Family = 'rbf' | 'matern' | 'periodic' | 'monotonic' | 'convex' | 'sde';
const markov_np_Family_accepted = (x: markov_np_Family): markov_np.Family => x;
interface markov_np_Functions extends train.Examples { readonly oracle?: markov_np.GaussianProcess; }
const markov_np_Functions_returned = (x: markov_np.Functions): markov_np_Functions => x;
const markov_np_Functions_members = (x: keyof markov_np_Functions): keyof markov_np.Functions => x;
const markov_np_randomFunctions: (family: markov_np.Family, options?: train.TaskOptions) => markov_np.Functions = markov_np.randomFunctions;
const markov_np_GaussianProcess_config: Required<markov_np.GaussianProcessConfig> = markov_np.GaussianProcess.prototype.config;
const markov_np_GaussianProcess: new (given0: markov_np.GaussianProcessConfig) => markov_np.GaussianProcess = markov_np.GaussianProcess;
const markov_np_GaussianProcess_predict: (observed: markov_np.LineObservations, query: Line$12) => { mean: number[]; deviation: number[]; } = markov_np.GaussianProcess.prototype.predict;
const markov_np_GaussianProcess_logLikelihood: (observed: markov_np.LineObservations, targets: markov_np.LineObservations) => number = markov_np.GaussianProcess.prototype.logLikelihood;
const markov_np_GaussianProcess_sample: (x: Line$12, given1?: { samples?: number; seed?: random.Seed; }) => Float32Array[] = markov_np.GaussianProcess.prototype.sample;
interface markov_np_GaussianProcessConfig { kernel: 'rbf' | 'matern' | 'periodic'; lengthScale: number; noise: number; period?: number; }
const markov_np_GaussianProcessConfig_accepted = (x: markov_np_GaussianProcessConfig): markov_np.GaussianProcessConfig => x;
const markov_np_GaussianProcessConfig_members = (x: keyof markov_np_GaussianProcessConfig): keyof markov_np.GaussianProcessConfig => x;
interface markov_np_LineObservations { readonly x: Line$12; readonly y: Line$12; }
const markov_np_LineObservations_accepted = (x: markov_np_LineObservations): markov_np.LineObservations => x;
const markov_np_LineObservations_members = (x: keyof markov_np_LineObservations): keyof markov_np.LineObservations => x;
interface markov_np_Images { readonly count: number; readonly shape: readonly number[]; image (index: number): Float32Array; }
const markov_np_Images_accepted = (x: markov_np_Images): markov_np.Images => x;
const markov_np_Images_members = (x: keyof markov_np_Images): keyof markov_np.Images => x;
const markov_np_imageFunctions: (images: markov_np.Images, options?: train.TaskOptions) => train.Examples = markov_np.imageFunctions;
const markov_np_pixelPlaces: ([height, width]: readonly number[]) => number[][] = markov_np.pixelPlaces;
interface markov_np_DrawOptions { samples?: number; seed?: random.Seed; }
const markov_np_DrawOptions_accepted = (x: markov_np_DrawOptions): markov_np.DrawOptions => x;
const markov_np_DrawOptions_members = (x: keyof markov_np_DrawOptions): keyof markov_np.DrawOptions => x;
const markov_np_MarkovNeuralProcess_modelName: string = markov_np.MarkovNeuralProcess.modelName;
const markov_np_MarkovNeuralProcess_config: Required<markov_np.MarkovNeuralProcessConfig> = markov_np.MarkovNeuralProcess.prototype.config;
const markov_np_MarkovNeuralProcess_parameters: train.Parameters = markov_np.MarkovNeuralProcess.prototype.parameters;
const markov_np_MarkovNeuralProcess_blueprint: train.Blueprint = markov_np.MarkovNeuralProcess.prototype.blueprint;
const markov_np_MarkovNeuralProcess: new (config: markov_np.MarkovNeuralProcessConfig) => markov_np.MarkovNeuralProcess = markov_np.MarkovNeuralProcess;
const markov_np_MarkovNeuralProcess_predict: (observed: train.Observations, query: train.Points, options?: markov_np.DrawOptions) => Promise<train.Prediction> = markov_np.MarkovNeuralProcess.prototype.predict;
const markov_np_MarkovNeuralProcess_sample: (observed: train.Observations, query: train.Points, options?: markov_np.SampleOptions) => Promise<tf.Tensor> = markov_np.MarkovNeuralProcess.prototype.sample;
const markov_np_MarkovNeuralProcess_logLikelihood: (observed: train.Observations, targets: train.Observations, options?: markov_np.DrawOptions) => Promise<number[]> = markov_np.MarkovNeuralProcess.prototype.logLikelihood;
const markov_np_MarkovNeuralProcess_objective: (batch: train.Batch, random: random.Random) => train.Objective = markov_np.MarkovNeuralProcess.prototype.objective;
const markov_np_MarkovNeuralProcess_dispose: () => void = markov_np.MarkovNeuralProcess.prototype.dispose;
const markov_np_neuralProcess: (config: markov_np.NeuralProcessConfig) => markov_np.MarkovNeuralProcess = markov_np.neuralProcess;
interface markov_np_SampleOptions extends markov_np.DrawOptions { noise?: boolean; }
const markov_np_SampleOptions_accepted = (x: markov_np_SampleOptions): markov_np.SampleOptions => x;
const markov_np_SampleOptions_members = (x: keyof markov_np_SampleOptions): keyof markov_np.SampleOptions => x;
interface markov_np_PlayOptions { delta: number; rounds?: number; roundsPerSample?: number; seed?: random.Seed; }
const markov_np_PlayOptions_accepted = (x: markov_np_PlayOptions): markov_np.PlayOptions => x;
const markov_np_PlayOptions_members = (x: keyof markov_np_PlayOptions): keyof markov_np.PlayOptions => x;
const markov_np_playWheel: (model: Pick<markov_np.MarkovNeuralProcess, 'sample'>, options: markov_np.PlayOptions) => Promise<markov_np.Regret> = markov_np.playWheel;
interface markov_np_Regret { readonly cumulative: number; readonly simple: number; }
const markov_np_Regret_returned = (x: markov_np.Regret): markov_np_Regret => x;
const markov_np_Regret_members = (x: keyof markov_np_Regret): keyof markov_np.Regret => x;
const markov_np_wheels: (options?: train.TaskOptions) => train.Examples = markov_np.wheels;
const metafun_MetaFunClassifier_modelName: string = metafun.MetaFunClassifier.modelName;
const metafun_MetaFunClassifier_config: Required<metafun.MetaFunClassifierConfig> = metafun.MetaFunClassifier.prototype.config;
const metafun_MetaFunClassifier_parameters: train.Parameters = metafun.MetaFunClassifier.prototype.parameters;
const metafun_MetaFunClassifier_blueprint: train.Blueprint = metafun.MetaFunClassifier.prototype.blueprint;
const metafun_MetaFunClassifier: new (config: metafun.MetaFunClassifierConfig) => metafun.MetaFunClassifier = metafun.MetaFunClassifier;
const metafun_MetaFunClassifier_predict: (observed: train.Observations, query: train.Points) => Promise<tf.Tensor> = metafun.MetaFunClassifier.prototype.predict;
const metafun_MetaFunClassifier_objective: (given0: train.Batch, random: random.Random) => Promise<train.Objective> = metafun.MetaFunClassifier.prototype.objective;
const metafun_MetaFunClassifier_dispose: () => void = metafun.MetaFunClassifier.prototype.dispose;
interface metafun_MetaFunClassifierConfig extends metafun.DescentConfig { decoder?: 'weights' | 'none'; dropout?: number; labelSmoothing?: number; }
const metafun_MetaFunClassifierConfig_accepted = (x: metafun_MetaFunClassifierConfig): metafun.MetaFunClassifierConfig => x;
const metafun_MetaFunClassifierConfig_members = (x: keyof metafun_MetaFunClassifierConfig): keyof metafun.MetaFunClassifierConfig => x;
interface metafun_DescentConfig { inputs: number; pooling?: PoolingKind$13; update?: 'learned' | 'gradient'; initial?: 'zero' | 'constant' | 'parametric'; iterations?: number; width?: number; layers?: number; stepSize?: number; seed?: random.Seed; }
const metafun_DescentConfig_accepted = (x: metafun_DescentConfig): metafun.DescentConfig => x;
const metafun_DescentConfig_members = (x: keyof metafun_DescentConfig): keyof metafun.DescentConfig => x;
const metafun_MetaFun_modelName: string = metafun.MetaFun.modelName;
const metafun_MetaFun_config: Required<metafun.MetaFunConfig> = metafun.MetaFun.prototype.config;
const metafun_MetaFun_parameters: train.Parameters = metafun.MetaFun.prototype.parameters;
const metafun_MetaFun_blueprint: train.Blueprint = metafun.MetaFun.prototype.blueprint;
const metafun_MetaFun: new (config: metafun.MetaFunConfig) => metafun.MetaFun = metafun.MetaFun;
const metafun_MetaFun_predict: (observed: train.Observations, query: train.Points) => Promise<train.Prediction> = metafun.MetaFun.prototype.predict;
const metafun_MetaFun_objective: (batch: train.Batch, random: random.Random) => train.Objective = metafun.MetaFun.prototype.objective;
const metafun_MetaFun_dispose: () => void = metafun.MetaFun.prototype.dispose;
interface metafun_MetaFunConfig extends metafun.DescentConfig { outputs: number; decoder?: 'joined' | 'weights' | 'none'; loss?: 'likelihood' | 'squared'; observed?: readonly[number, number]; }
const metafun_MetaFunConfig_accepted = (x: metafun_MetaFunConfig): metafun.MetaFunConfig => x;
const metafun_MetaFunConfig_members = (x: keyof metafun_MetaFunConfig): keyof metafun.MetaFunConfig => x;
interface metafun_EpisodeOptions { ways?: number; shots?: number; queries?: number; count?: number; seed?: random.Seed; }
const metafun_EpisodeOptions_accepted = (x: metafun_EpisodeOptions): metafun.EpisodeOptions => x;
const metafun_EpisodeOptions_members = (x: keyof metafun_EpisodeOptions): keyof metafun.EpisodeOptions => x;
const metafun_episodes: (features: { readonly shape: readonly number[]; readonly values: ArrayLike<number | string>; }, labels: ArrayLike<number | string>, options?: metafun.EpisodeOptions) => train.Examples = metafun.episodes;
const metafun_sinusoids: (options?: train.TaskOptions) => train.Examples = metafun.sinusoids;
const monet_ari: (truth: ArrayLike<number>, found: ArrayLike<number>) => number = monet.ari;
const monet_foregroundAri: (truth: ArrayLike<number>, found: ArrayLike<number>) => number = monet.foregroundAri;
interface monet_Component { input (images: tf.Tensor, logMasks: tf.Tensor): tf.Tensor; locate?: (inputs: tf.Tensor) => Promise<readonly groups.Element[]>; locateMasks?: (masks: Float32Array) => readonly groups.Element[]; encode (views: tf.Tensor): tf.Tensor; decode (codes: tf.Tensor): tf.Tensor; }
const monet_Component_accepted = (x: monet_Component): monet.Component => x;
const monet_Component_members = (x: keyof monet_Component): keyof monet.Component => x;
type monet_ComponentFactory = (parameters: train.Parameters, settings: monet.ComponentSettings) => monet.Component;
const monet_ComponentFactory_accepted = (x: monet_ComponentFactory): monet.ComponentFactory => x;
interface monet_ComponentSettings { readonly shape: gconv.ImageShape; readonly group: 'p1' | 'p4' | 'p4m'; readonly preset: 'fast' | 'paper'; readonly channels: number; readonly latents: number; }
const monet_ComponentSettings_accepted = (x: monet_ComponentSettings): monet.ComponentSettings => x;
const monet_ComponentSettings_members = (x: keyof monet_ComponentSettings): keyof monet.ComponentSettings => x;
interface monet_MonetConfig { shape: gconv.ImageShape; component?: 'gae' | 'broadcast' | monet.ComponentFactory; group?: 'p1' | 'p4' | 'p4m'; preset?: 'fast' | 'paper'; slots?: number; channels?: number; attentionChannels?: number; latents?: number; equivariant?: boolean; seed?: random.Seed; }
const monet_MonetConfig_accepted = (x: monet_MonetConfig): monet.MonetConfig => x;
const monet_MonetConfig_members = (x: keyof monet_MonetConfig): keyof monet.MonetConfig => x;
const monet_Monet_modelName: string = monet.Monet.modelName;
const monet_Monet_config: Required<monet.MonetConfig> = monet.Monet.prototype.config;
const monet_Monet_group: groups.Group = monet.Monet.prototype.group;
const monet_Monet_parameters: train.Parameters = monet.Monet.prototype.parameters;
const monet_Monet_blueprint: (train.Blueprint) | undefined = monet.Monet.prototype.blueprint;
const monet_Monet: new (config: monet.MonetConfig) => monet.Monet = monet.Monet;
const monet_Monet_segment: (images: tf.Tensor) => Promise<tf.Tensor3D> = monet.Monet.prototype.segment;
const monet_Monet_decompose: (images: tf.Tensor) => Promise<monet.Scenes> = monet.Monet.prototype.decompose;
const monet_Monet_edit: (scenes: monet.Scenes, poses: monet.Slots['poses']) => Promise<tf.Tensor4D> = monet.Monet.prototype.edit;
const monet_Monet_compose: (given0: monet.Slots) => tf.Tensor4D = monet.Monet.prototype.compose;
const monet_Monet_reconstruct: (images: tf.Tensor) => Promise<tf.Tensor4D> = monet.Monet.prototype.reconstruct;
const monet_Monet_objective: (given0: train.Batch, random: random.Random) => Promise<train.Objective> = monet.Monet.prototype.objective;
const monet_Monet_dispose: () => void = monet.Monet.prototype.dispose;
interface monet_Scenes extends monet.Slots { readonly poses: readonly (readonly groups.Element[])[]; readonly masks: tf.Tensor; readonly appearances: tf.Tensor; }
const monet_Scenes_accepted = (x: monet_Scenes): monet.Scenes => x;
const monet_Scenes_members = (x: keyof monet_Scenes): keyof monet.Scenes => x;
interface monet_Slots { readonly codes: tf.Tensor; readonly poses: readonly (readonly (groups.Element | null)[])[]; }
const monet_Slots_accepted = (x: monet_Slots): monet.Slots => x;
const monet_Slots_members = (x: keyof monet_Slots): keyof monet.Slots => x;
type random_Seed = number | string;
const random_Seed_accepted = (x: random_Seed): random.Seed => x;
const random_Random: new (seed: random.Seed) => random.Random = random.Random;
const random_Random_fork: (...labels: random.Seed[]) => random.Random = random.Random.prototype.fork;
const random_Random_uniform: (low?: number, high?: number) => number = random.Random.prototype.uniform;
const random_Random_fill: <T extends Float32Array | Float64Array>(values: T, low?: number, high?: number) => T = random.Random.prototype.fill;
const random_Random_integer: (count: number) => number = random.Random.prototype.integer;
const random_Random_normal: () => number = random.Random.prototype.normal;
const random_Random_permutation: (count: number) => Int32Array = random.Random.prototype.permutation;
const subsampling_centred: <G extends subsampling.AnyGroup>(frames: subsampling.Frames<G>) => subsampling.Frames<G> = subsampling.centred;
const subsampling_fromFrame: <T extends subsampling.Signal>(y: T, frames: subsampling.Frames<subsampling.AnyGroup>) => subsampling.Like<T> = subsampling.fromFrame;
const subsampling_toFrame: <T extends subsampling.Signal>(x: T, frames: subsampling.Frames<subsampling.AnyGroup>) => subsampling.Like<T> = subsampling.toFrame;
const subsampling_assertEquivariant: <T extends subsampling.Signal>(network: subsampling.Network<T>, x: T, group: groups.Group, given3?: subsampling.CheckOptions & { tolerance?: number; }) => Promise<void> = subsampling.assertEquivariant;
interface subsampling_CheckOptions { output?: 'invariant' | 'equivariant'; shifts?: number; seed?: random.Seed; }
const subsampling_CheckOptions_accepted = (x: subsampling_CheckOptions): subsampling.CheckOptions => x;
const subsampling_CheckOptions_members = (x: keyof subsampling_CheckOptions): keyof subsampling.CheckOptions => x;
interface subsampling_EquivarianceError { readonly absolute: number; readonly relative: number; readonly worst: groups.Element; readonly elements: number; }
const subsampling_EquivarianceError_returned = (x: subsampling.EquivarianceError): subsampling_EquivarianceError => x;
const subsampling_EquivarianceError_members = (x: keyof subsampling_EquivarianceError): keyof subsampling.EquivarianceError => x;
const subsampling_measureEquivariance: <T extends subsampling.Signal>(network: subsampling.Network<T>, x: T, group: groups.Group, options?: subsampling.CheckOptions) => Promise<subsampling.EquivarianceError> = subsampling.measureEquivariance;
type subsampling_Network<T extends subsampling.Signal> = (x: subsampling.Like<T>) => Output$14 | Promise<Output$14>;
const subsampling_Network_accepted = <T extends subsampling.Signal>(x: subsampling_Network<T>): subsampling.Network<T> => x;
const subsampling_blurPool: (images: tf.Tensor, stride?: number) => tf.Tensor = subsampling.blurPool;
const subsampling_polyphaseSample: (images: tf.Tensor, stride?: number) => tf.Tensor = subsampling.polyphaseSample;
interface subsampling_FeatureMap { readonly group: groups.Group; readonly values: tf.Tensor; }
const subsampling_FeatureMap_accepted = (x: subsampling_FeatureMap): subsampling.FeatureMap => x;
const subsampling_FeatureMap_members = (x: keyof subsampling_FeatureMap): keyof subsampling.FeatureMap => x;
const subsampling_featureMap: (group: groups.Group, values: tf.Tensor) => subsampling.FeatureMap = subsampling.featureMap;
type subsampling_Like<T extends subsampling.Signal> = T extends subsampling.FeatureMap? subsampling.FeatureMap: tf.Tensor;
const subsampling_Like_accepted = <T extends subsampling.Signal>(x: subsampling_Like<T>): subsampling.Like<T> => x;
const subsampling_move: <T extends subsampling.Signal>(group: groups.Group, g: groups.Element | readonly groups.Element[], x: T) => subsampling.Like<T> = subsampling.move;
type subsampling_Signal = tf.Tensor | subsampling.FeatureMap;
const subsampling_Signal_accepted = (x: subsampling_Signal): subsampling.Signal => x;
type subsampling_AnyGroup = groups.Group | groups.PlaneGroup;
const subsampling_AnyGroup_accepted = (x: subsampling_AnyGroup): subsampling.AnyGroup => x;
interface subsampling_FrameOptions { finder?: subsampling.PoseFinder; ties?: 'least' | { seed: random.Seed; }; }
const subsampling_FrameOptions_accepted = (x: subsampling_FrameOptions): subsampling.FrameOptions => x;
const subsampling_FrameOptions_members = (x: keyof subsampling_FrameOptions): keyof subsampling.FrameOptions => x;
interface subsampling_Frames<G extends subsampling.AnyGroup = groups.Group> { readonly group: G; readonly poses: readonly groups.Element[]; readonly symmetries?: readonly (readonly groups.Element[])[]; readonly isCentred?: boolean; }
const subsampling_Frames_accepted = <G extends subsampling.AnyGroup = groups.Group>(x: subsampling_Frames<G>): subsampling.Frames<G> => x;
const subsampling_Frames_members = <G extends subsampling.AnyGroup = groups.Group>(x: keyof subsampling_Frames<G>): keyof subsampling.Frames<G> => x;
const subsampling_findFrames: <G extends subsampling.AnyGroup>(x: subsampling.Signal, group: G, options?: subsampling.FrameOptions) => Promise<subsampling.Frames<G>> = subsampling.findFrames;
const subsampling_moments: (views: subsampling.Views) => number[][] = subsampling.moments;
const subsampling_padTo: (images: tf.Tensor, shape: readonly number[], border?: subsampling.Border) => tf.Tensor = subsampling.padTo;
const subsampling_phi: (map: subsampling.FeatureMap) => tf.Tensor = subsampling.phi;
const subsampling_salient: subsampling.PoseFinder = subsampling.salient;
const subsampling_byScore: (score: (values: tf.Tensor, group: groups.Group) => tf.Tensor) => subsampling.PoseFinder = subsampling.byScore;
type subsampling_PoseFinder = (views: subsampling.Views) => number[][] | Promise<number[][]>;
const subsampling_PoseFinder_accepted = (x: subsampling_PoseFinder): subsampling.PoseFinder => x;
const subsampling_strongest: (views: subsampling.Views) => number[][] = subsampling.strongest;
interface subsampling_Views { readonly group: groups.Group; readonly domain: groups.Domain; readonly shape: readonly number[]; readonly values: Float32Array; }
const subsampling_Views_accepted = (x: subsampling_Views): subsampling.Views => x;
const subsampling_Views_members = (x: keyof subsampling_Views): keyof subsampling.Views => x;
interface subsampling_Cosets { readonly group: groups.Group; readonly representatives: readonly groups.Element[]; }
const subsampling_Cosets_accepted = (x: subsampling_Cosets): subsampling.Cosets => x;
const subsampling_Cosets_members = (x: keyof subsampling_Cosets): keyof subsampling.Cosets => x;
const subsampling_moveSubsampled: (g: groups.Element | readonly groups.Element[], given1: subsampling.Subsampled) => subsampling.Subsampled = subsampling.moveSubsampled;
interface subsampling_Subsampled { readonly features: subsampling.FeatureMap; readonly cosets: subsampling.Cosets; }
const subsampling_Subsampled_accepted = (x: subsampling_Subsampled): subsampling.Subsampled => x;
const subsampling_Subsampled_members = (x: keyof subsampling_Subsampled): keyof subsampling.Subsampled => x;
const subsampling_subsample: (map: subsampling.FeatureMap, subgroup: groups.Group, poses?: readonly groups.Element[]) => subsampling.Subsampled & { readonly rest: readonly groups.Element[]; } = subsampling.subsample;
interface subsampling_UpsampleOptions { smooth?: number; }
const subsampling_UpsampleOptions_accepted = (x: subsampling_UpsampleOptions): subsampling.UpsampleOptions => x;
const subsampling_UpsampleOptions_members = (x: keyof subsampling_UpsampleOptions): keyof subsampling.UpsampleOptions => x;
const subsampling_upsample: (features: subsampling.FeatureMap, cosets: subsampling.Cosets, given2?: subsampling.UpsampleOptions) => subsampling.FeatureMap = subsampling.upsample;
type subsampling_Border = 'periodic' | 'zero' | 'reflect';
const subsampling_Border_accepted = (x: subsampling_Border): subsampling.Border => x;
interface subsampling_WrapOptions extends subsampling.FrameOptions { output: 'invariant' | 'equivariant'; average?: boolean; }
const subsampling_WrapOptions_accepted = (x: subsampling_WrapOptions): subsampling.WrapOptions => x;
const subsampling_WrapOptions_members = (x: keyof subsampling_WrapOptions): keyof subsampling.WrapOptions => x;
const subsampling_wrap: (network: (images: tf.Tensor) => tf.Tensor, motions: subsampling.AnyGroup, given2: subsampling.WrapOptions) => (images: tf.Tensor) => Promise<tf.Tensor> = subsampling.wrap;
const train_Dense_weight: tf.Variable = train.Dense.prototype.weight;
const train_Dense_bias: tf.Variable = train.Dense.prototype.bias;
const train_Dense: new (parameters: train.Parameters, name: string, given2: train.DenseOptions) => train.Dense = train.Dense;
const train_Dense_apply: (x: tf.Tensor) => tf.Tensor = train.Dense.prototype.apply;
interface train_DenseOptions { inputs: number; outputs: number; relu?: boolean; initialScale?: number; }
const train_DenseOptions_accepted = (x: train_DenseOptions): train.DenseOptions => x;
const train_DenseOptions_members = (x: keyof train_DenseOptions): keyof train.DenseOptions => x;
interface train_Examples { readonly count: number; batch (indices: readonly number[]): train.HostTensors; }
const train_Examples_accepted = (x: train_Examples): train.Examples => x;
const train_Examples_members = (x: keyof train_Examples): keyof train.Examples => x;
type train_TrainingData = train.Examples | tf.Tensor | Readonly<Record<string, tf.Tensor>>;
const train_TrainingData_accepted = (x: train_TrainingData): train.TrainingData => x;
interface train_FitOptions { steps: number; batchSize?: number; learningRate?: number | train.Schedule; optimiser?: train.OptimiserName; clipNorm?: number; seed?: random.Seed; threads?: train.Threads; onStep?: (progress: train.Progress) => unknown; signal?: AbortSignal; from?: train.Checkpoint; onCheckpoint?: (checkpoint: train.Checkpoint) => unknown; checkpointEvery?: number; }
const train_FitOptions_accepted = (x: train_FitOptions): train.FitOptions => x;
const train_FitOptions_members = (x: keyof train_FitOptions): keyof train.FitOptions => x;
const train_fit: (model: train.Trainable, data: train.TrainingData, options: train.FitOptions) => Promise<{ step: number; }> = train.fit;
interface train_Progress { readonly step: number; readonly steps: number; readonly loss: number; readonly learningRate: number; }
const train_Progress_accepted = (x: train_Progress): train.Progress => x;
const train_Progress_members = (x: keyof train_Progress): keyof train.Progress => x;
const train_registerGradients: () => void = train.registerGradients;
interface train_HostTensor { readonly shape: readonly number[]; readonly values: Float32Array | Int32Array; }
const train_HostTensor_accepted = (x: train_HostTensor): train.HostTensor => x;
const train_HostTensor_members = (x: keyof train_HostTensor): keyof train.HostTensor => x;
type train_HostTensors = Readonly<Record<string, train.HostTensor>>;
const train_HostTensors_accepted = (x: train_HostTensors): train.HostTensors => x;
const train_crossEntropy: (logits: tf.Tensor, labels: tf.Tensor) => tf.Scalar = train.crossEntropy;
const train_meanSquaredError: (prediction: tf.Tensor, target: tf.Tensor) => tf.Scalar = train.meanSquaredError;
type train_Batch = Readonly<Record<string, tf.Tensor>>;
const train_Batch_accepted = (x: train_Batch): train.Batch => x;
interface train_Blueprint { readonly module: string; readonly name: string; readonly config: object; }
const train_Blueprint_accepted = (x: train_Blueprint): train.Blueprint => x;
const train_Blueprint_members = (x: keyof train_Blueprint): keyof train.Blueprint => x;
type train_Objective = () => tf.Scalar;
const train_Objective_accepted = (x: train_Objective): train.Objective => x;
interface train_Trainable { readonly parameters: train.Parameters; readonly blueprint?: train.Blueprint; objective (batch: train.Batch, random: random.Random): train.Objective | Promise<train.Objective>; }
const train_Trainable_accepted = (x: train_Trainable): train.Trainable => x;
const train_Trainable_members = (x: keyof train_Trainable): keyof train.Trainable => x;
type train_OptimiserName = 'adam' | 'rmsprop';
const train_OptimiserName_accepted = (x: train_OptimiserName): train.OptimiserName => x;
const train_Parameters: new (seed?: random.Seed) => train.Parameters = train.Parameters;
const train_Parameters_variables: tf.Variable[] = train.Parameters.prototype.variables;
const train_Parameters_size: number = train.Parameters.prototype.size;
const train_Parameters_create: (name: string, shape: readonly number[], given2?: { mean?: number; deviation?: number; }) => tf.Variable = train.Parameters.prototype.create;
const train_Parameters_build: <T>(layers: () => T) => T = train.Parameters.prototype.build;
const train_Parameters_read: () => Promise<train.HostTensors> = train.Parameters.prototype.read;
const train_Parameters_assign: (weights: train.HostTensors) => void = train.Parameters.prototype.assign;
const train_Parameters_dispose: () => void = train.Parameters.prototype.dispose;
interface train_Observations { readonly x: train.Points; readonly y: train.Points; }
const train_Observations_accepted = (x: train_Observations): train.Observations => x;
const train_Observations_members = (x: keyof train_Observations): keyof train.Observations => x;
type train_Points = tf.Tensor | ArrayLike<number> | readonly (readonly number[])[];
const train_Points_accepted = (x: train_Points): train.Points => x;
interface train_Prediction { readonly mean: tf.Tensor; readonly deviation: tf.Tensor; }
const train_Prediction_returned = (x: train.Prediction): train_Prediction => x;
const train_Prediction_members = (x: keyof train_Prediction): keyof train.Prediction => x;
const train_fetchModel: (url: string | URL, onProgress?: (fraction: number) => void) => Promise<train.SavedModel> = train.fetchModel;
interface train_ModelClass<M extends train.Trainable = train.Trainable> { readonly modelName: string; new (config: never): M; }
const train_ModelClass_accepted = <M extends train.Trainable = train.Trainable>(x: train_ModelClass<M>): train.ModelClass<M> => x;
const train_ModelClass_members = <M extends train.Trainable = train.Trainable>(x: keyof train_ModelClass<M>): keyof train.ModelClass<M> => x;
interface train_ModelFiles { readonly config: string; readonly weights: Uint8Array; }
const train_ModelFiles_accepted = (x: train_ModelFiles): train.ModelFiles => x;
const train_ModelFiles_members = (x: keyof train_ModelFiles): keyof train.ModelFiles => x;
const train_parseModel: (given0: train.ModelFiles, folder?: string) => train.SavedModel = train.parseModel;
interface train_RunConfig { readonly format: number; readonly model: { readonly name: string; readonly config: object; }; readonly training?: Readonly<Record<string, unknown>>; readonly data?: Readonly<Record<string, unknown>>; }
const train_RunConfig_accepted = (x: train_RunConfig): train.RunConfig => x;
const train_RunConfig_members = (x: keyof train_RunConfig): keyof train.RunConfig => x;
const train_restore: <C extends train.ModelClass[]>(saved: train.SavedModel, ...classes: C) => InstanceType<C[number]> = train.restore;
interface train_SavedModel { readonly config: train.RunConfig; readonly weights: train.HostTensors; }
const train_SavedModel_accepted = (x: train_SavedModel): train.SavedModel => x;
const train_SavedModel_members = (x: keyof train_SavedModel): keyof train.SavedModel => x;
const train_serialiseModel: (model: train.Trainable) => Promise<train.ModelFiles> = train.serialiseModel;
type train_Schedule = (step: number, steps: number) => number;
const train_Schedule_accepted = (x: train_Schedule): train.Schedule => x;
const train_warmCosine: (peak: number, warmUp?: number) => train.Schedule = train.warmCosine;
interface train_TaskOptions { count?: number; points?: number; seed?: random.Seed; }
const train_TaskOptions_accepted = (x: train_TaskOptions): train.TaskOptions => x;
const train_TaskOptions_members = (x: keyof train_TaskOptions): keyof train.TaskOptions => x;
interface train_Threads { readonly count: number; start (model: train.Trainable, others: number): Promise<Team$15>; }
const train_Threads_accepted = (x: train_Threads): train.Threads => x;
const train_Threads_members = (x: keyof train_Threads): keyof train.Threads => x;
interface train_Checkpoint { readonly step: number; readonly weights: train.HostTensors; readonly optimiser: train.HostTensors; }
const train_Checkpoint_accepted = (x: train_Checkpoint): train.Checkpoint => x;
const train_Checkpoint_members = (x: keyof train_Checkpoint): keyof train.Checkpoint => x;
const train_node_fitRun: (folder: string, model: train.Trainable, examples: train.TrainingData, options: train_node.RunOptions) => Promise<{ step: number; }> = train_node.fitRun;
interface train_node_RunOptions extends Omit<train.FitOptions, 'from'> { existing?: 'refuse' | 'resume' | 'overwrite'; data?: Readonly<Record<string, unknown>>; }
const train_node_RunOptions_accepted = (x: train_node_RunOptions): train_node.RunOptions => x;
const train_node_RunOptions_members = (x: keyof train_node_RunOptions): keyof train_node.RunOptions => x;
interface train_node_Metric { readonly step: number; readonly loss: number; readonly learningRate: number; }
const train_node_Metric_returned = (x: train_node.Metric): train_node_Metric => x;
const train_node_Metric_members = (x: keyof train_node_Metric): keyof train_node.Metric => x;
const train_node_readConfig: (folder: string) => train.RunConfig = train_node.readConfig;
const train_node_readMetrics: (folder: string) => train_node.Metric[] = train_node.readMetrics;
const train_node_readModel: (folder: string) => train.SavedModel = train_node.readModel;
const train_node_saveModel: (folder: string, model: train.Trainable) => Promise<void> = train_node.saveModel;
const train_node_workerThreads: (count: number, setup: URL) => train.Threads = train_node.workerThreads;
const wasm_useWasm: (given0?: wasm.WasmOptions) => Promise<wasm.WasmStatus> = wasm.useWasm;
interface wasm_WasmOptions { fusedMultiplyAdd?: boolean; }
const wasm_WasmOptions_accepted = (x: wasm_WasmOptions): wasm.WasmOptions => x;
const wasm_WasmOptions_members = (x: keyof wasm_WasmOptions): keyof wasm.WasmOptions => x;
interface wasm_WasmStatus { readonly kernels: boolean; readonly fusedMultiplyAdd: boolean; readonly reason?: string; }
const wasm_WasmStatus_returned = (x: wasm.WasmStatus): wasm_WasmStatus => x;
const wasm_WasmStatus_members = (x: keyof wasm_WasmStatus): keyof wasm.WasmStatus => x;
const wasm_node_wasmThreads: (count?: number, options?: wasm.WasmOptions) => train.Threads = wasm_node.wasmThreads;
