import * as analysis from '@gsub/analysis';
import * as datasets from '@gsub/datasets';
import * as datasets_node from '@gsub/datasets/node';
import * as embedding from '@gsub/embedding';
import * as gae from '@gsub/gae';
import * as gconv from '@gsub/gconv';
import * as groups from '@gsub/groups';
import * as markov_np from '@gsub/markov-np';
import * as metafun from '@gsub/metafun';
import * as monet from '@gsub/monet';
import * as random from '@gsub/random';
import * as report from '@gsub/report';
import * as runs from '@gsub/runs';
import * as subsampling from '@gsub/subsampling';
import * as train from '@gsub/train';
import * as train_node from '@gsub/train/node';
import * as wasm from '@gsub/wasm';
import * as wasm_node from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
interface Packed$0 { readonly rows: number; readonly largest: number; readonly base64: string; }
interface Column$1<T> { readonly shape: number[]; readonly values: T; }
type Shape$2 = SignalShape$38 | gconv.ImageShape | gconv.VolumeShape;
type Size$3 = readonly number[];
interface ReadOptions$4 { key?: string; layout?: string; volumes?: boolean; spacing?: Spacing$39; split?: datasets_node.Split; defaultSplit?: datasets_node.Split; labels?: string; labelColumn?: string; include?: readonly string[]; exclude?: readonly string[]; channelSuffixes?: readonly string[]; masks?: string; }
interface PrepareOptions$5 extends FindOptions$40 { size?: SizeChoice$41; keepSize?: boolean; range?: Range$42 | 'auto'; intensity?: (typeof INTENSITIES$43)[number]; raw?: boolean; selectChannels?: readonly number[]; findObjects?: boolean; keepEdges?: boolean; count?: number; like?: Preparation$10; onImage?: (count: number) => void; signal?: AbortSignal; }
interface FetchOptions$6 { cache?: string; mirror?: string; onDownload?: DownloadProgress$44; }
declare const RECIPES$7: readonly['colored-dsprites', 'colored-fashion-mnist', 'multi-dsprites', 'one-colour-dsprites', 'clevr', 'clevr6'];
declare const SPLITS$8: readonly['train', 'val', 'test'];
interface LoadedImages$9<S extends Shape$2 = Shape$2> { readonly images: datasets.ImageSet<S>; readonly preparation: Preparation$10<S>; readonly path?: string; readonly originals: readonly S[]; readonly skipped: readonly { readonly name: string; readonly reason: string; }[]; readonly notes: readonly string[]; }
interface Preparation$10<S extends Shape$2 = Shape$2> { readonly shape: S; readonly alpha: boolean; readonly source: { readonly shape: S; readonly type: string; readonly spacing?: Spacing$39; }; readonly spacing?: Spacing$39; readonly range?: Range$42; readonly rangeGiven?: boolean; readonly recipe?: datasets_node.Recipe; readonly key?: string; readonly layout?: string; readonly intensity?: Intensity$45; readonly scale?: number; readonly selectChannels?: readonly number[]; readonly channelSuffixes?: readonly string[]; readonly objects?: FindOptions$40 & { readonly from: 'masks' | 'found'; readonly keepEdges?: boolean; }; }
type Values$11 = Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;
type Chunk$12 = Float32Array | Float64Array | Int32Array | Uint8Array;
type Ignorable$13 = 'size' | 'brightness';
interface Block$14 { readonly centre: readonly number[]; readonly gains: readonly number[]; readonly deviations?: readonly number[]; readonly axes?: Packed$0; }
type ScaledImages$15 = subsampling.ImageList & { readonly columns?: { readonly scale?: ArrayLike<string | number>; }; };
interface Weights$16 { readonly filter: tf.Variable; readonly bias: tf.Variable; }
type Grid$17 = readonly number[];
type Line$18 = ArrayLike<number>;
type PoolingKind$19 = 'attention' | 'kernel' | 'input-kernel';
interface Equivariance$20 { readonly group: string; readonly elements: number; readonly errors: Readonly<Record<string, number>>; readonly promised: boolean; readonly exact: boolean; }
interface Scores$21 { mse?: number; accuracy?: number; foregroundAri?: number; }
interface Item$22 { readonly index: number; readonly name: string; }
interface OpenOptions$23 extends runs.Watch, Engine$28 {  }
declare const BACKENDS$24: readonly['wasm', 'cpu', 'tensorflow'];
type AnySet$25 = datasets.ImageSet<Shape$2>;
declare const OF_TRAINING$26: { out: number; size: number; keepSize: number; intensity: number; centred: number; steps: number; threads: number; resume: number; overwrite: number; backend: number; kernels: number; checkpointEvery: number; };
interface ShapingOptions$27 extends runs.DataOptions, ModelOptions$46 { size?: number | readonly number[]; keepSize?: boolean; intensity?: datasets_node.LoadOptions['intensity']; batchSize?: number; learningRate?: number; schedule?: 'cosine' | 'constant'; trainSize?: number; holdOut?: number | 'tenth'; }
interface Engine$28 { backend?: runs.BackendName; kernels?: 'wasm' | 'native'; }
interface EncodeOptions$29 extends WriteOptions$34 { threads?: number; }
interface NeighbourOptions$30 extends runs.JobOptions { to: runs.Data | number; top?: number; }
interface DuplicateOptions$31 extends runs.JobOptions { within?: number; }
interface ImageJob$32<T, More = unknown> { (data: runs.Data, options: Written$47 & More): Promise<runs.Result>; (data: runs.Data, options?: runs.JobOptions & More): Promise<T>; }
interface MoveOptions$33 { shift?: readonly number[]; rotate?: number; flip?: boolean; }
interface WriteOptions$34 extends runs.JobOptions { out?: string; }
type Output$35 = subsampling.Signal | subsampling.Subsampled;
interface Geometry$36 { readonly shape: Shape$2; readonly centred: boolean; readonly mix: readonly (readonly number[])[]; readonly grounds: readonly number[]; readonly noises: readonly number[]; readonly floors: readonly number[]; readonly radius: number; readonly reach: number; readonly spread?: number; }
interface Team$37 { gradients (weights: Float32Array, shards: readonly Shard$48[]): Promise<{ loss: number; gradient: Float32Array; }[]>; stop (): Promise<void>; }
type SignalShape$38 = readonly[number, number];
type Spacing$39 = readonly number[];
interface FindOptions$40 { findIn?: number; diameter?: number; polarity?: 'bright' | 'dark'; }
type SizeChoice$41 = number | Size$49 | 'own' | 'auto';
type Range$42 = readonly[number, number];
declare const INTENSITIES$43: readonly['auto', 'fitted', 'each', 'asinh'];
type DownloadProgress$44 = (file: string, received: number, total?: number) => void;
type Intensity$45 = Nominal$50 | { readonly rule: 'fitted'; readonly ranges: readonly Range$42[]; } | { readonly rule: 'asinh'; readonly ranges: readonly Range$42[]; readonly softenings: readonly number[]; } | { readonly rule: 'given'; readonly ranges: readonly Range$42[]; } | { readonly rule: 'each'; } | { readonly rule: 'raw'; };
interface ModelOptions$46 { model?: runs.ModelName; group?: groups.GroupName | groups.EuclideanName; preset?: 'fast' | 'paper'; pose?: gconv.PoseName; centred?: boolean; trunk?: 'plain' | 'group'; head?: 'plain' | 'colour'; channels?: number; latents?: number; slots?: number; hints?: boolean; recolour?: number; equivariant?: boolean; }
type Written$47 = runs.JobOptions & { out: string; };
interface Shard$48 { readonly examples: train.HostTensors; readonly share: number; readonly seed: random.Seed; }
type Size$49 = readonly number[];
interface Nominal$50 { readonly rule: 'nominal'; readonly white: number; readonly storage: Storage$51; }
type Storage$51 = 'picture' | 'bytes' | 'integers' | 'floats';
const analysis_assignClusters: (given0: analysis.Clusters, vectors: analysis.Vectors) => Int32Array = analysis.assignClusters;
interface analysis_Clusters { readonly count: number; readonly prototypes: Packed$0; readonly owners: readonly number[]; }
const analysis_Clusters_accepted = (x: analysis_Clusters): analysis.Clusters => x;
const analysis_Clusters_members = (x: keyof analysis_Clusters): keyof analysis.Clusters => x;
const analysis_findClusters: (vectors: analysis.Vectors, options?: { count?: number; seed?: random.Seed; }) => analysis.Clusters = analysis.findClusters;
const analysis_principalCoordinates: (vectors: analysis.Vectors, count: number) => number[][] = analysis.principalCoordinates;
const analysis_distance: (a: ArrayLike<number>, b: ArrayLike<number>) => number = analysis.distance;
interface analysis_Neighbour { readonly index: number; readonly distance: number; }
const analysis_Neighbour_returned = (x: analysis.Neighbour): analysis_Neighbour => x;
const analysis_Neighbour_members = (x: keyof analysis_Neighbour): keyof analysis.Neighbour => x;
const analysis_nearest: (vectors: analysis.Vectors, query: ArrayLike<number>, count: number) => analysis.Neighbour[] = analysis.nearest;
const analysis_typicalDistance: (vectors: analysis.Vectors) => number = analysis.typicalDistance;
const analysis_duplicateGroups: (vectors: analysis.Vectors, radius: number) => number[][] = analysis.duplicateGroups;
type analysis_Vectors = readonly ArrayLike<number>[] | { readonly shape: readonly number[]; readonly values: ArrayLike<number>; };
const analysis_Vectors_accepted = (x: analysis_Vectors): analysis.Vectors => x;
type datasets_ImageShape = readonly[number, number, number];
const datasets_ImageShape_accepted = (x: datasets_ImageShape): datasets.ImageShape => x;
type datasets_VolumeShape = readonly[number, number, number, number];
const datasets_VolumeShape_accepted = (x: datasets_VolumeShape): datasets.VolumeShape => x;
interface datasets_ImageArray { readonly shape: readonly number[]; readonly values: ArrayLike<number>; readonly names?: readonly string[]; readonly labels?: ArrayLike<string | number>; }
const datasets_ImageArray_accepted = (x: datasets_ImageArray): datasets.ImageArray => x;
const datasets_ImageArray_members = (x: keyof datasets_ImageArray): keyof datasets.ImageArray => x;
interface datasets_GeneratorOptions { count?: number; seed?: random.Seed; size?: number; }
const datasets_GeneratorOptions_accepted = (x: datasets_GeneratorOptions): datasets.GeneratorOptions => x;
const datasets_GeneratorOptions_members = (x: keyof datasets_GeneratorOptions): keyof datasets.GeneratorOptions => x;
const datasets_multiSprites: (options?: datasets.SceneOptions) => datasets.ImageSet = datasets.multiSprites;
interface datasets_SceneOptions extends datasets.GeneratorOptions { objects?: readonly[number, number]; }
const datasets_SceneOptions_accepted = (x: datasets_SceneOptions): datasets.SceneOptions => x;
const datasets_SceneOptions_members = (x: keyof datasets_SceneOptions): keyof datasets.SceneOptions => x;
const datasets_sprites: (options?: datasets.GeneratorOptions) => datasets.ImageSet = datasets.sprites;
type datasets_Columns = Readonly<Record<string, readonly string[] | readonly number[]>>;
const datasets_Columns_accepted = (x: datasets_Columns): datasets.Columns => x;
type datasets_ImageBatch = { images: Column$1<Float32Array>; } & Partial<Record<'labels' | 'segments', Column$1<Int32Array>>>;
const datasets_ImageBatch_returned = (x: datasets.ImageBatch): datasets_ImageBatch => x;
function datasets_ImageSet_count<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): number { return x.count; }
function datasets_ImageSet_shape<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): S { return x.shape; }
function datasets_ImageSet_labels<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (Int32Array) | undefined { return x.labels; }
function datasets_ImageSet_classes<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (readonly string[]) | undefined { return x.classes; }
function datasets_ImageSet_names<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (readonly string[]) | undefined { return x.names; }
function datasets_ImageSet_columns<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (datasets.Columns) | undefined { return x.columns; }
function datasets_ImageSet_segments<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): ((index: number) => Uint8Array) | undefined { return x.segments; }
const datasets_ImageSet: new <S extends Shape$2 = gconv.ImageShape>(source: datasets.ImageSource<S>) => datasets.ImageSet<S> = datasets.ImageSet;
function datasets_ImageSet_image<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (index: number) => Float32Array { return x.image; }
function datasets_ImageSet_batch<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (indices: readonly number[], spent?: { readonly[name: string]: { readonly values: ArrayLike<number>; }; }) => datasets.ImageBatch { return x.batch; }
function datasets_ImageSet_select<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (indices: ArrayLike<number>) => datasets.ImageSet<S> { return x.select; }
function datasets_ImageSet_with<S extends Shape$2 = gconv.ImageShape>(x: datasets.ImageSet<S>): (changes: Partial<datasets.ImageSource<S>>) => datasets.ImageSet<S> { return x.with; }
interface datasets_ImageSource<S extends Shape$2 = gconv.ImageShape> { readonly count: number; readonly shape: S; image (index: number): Float32Array; segments? (index: number): Uint8Array; readonly labels?: Int32Array; readonly classes?: readonly string[]; readonly names?: readonly string[]; readonly columns?: datasets.Columns; }
const datasets_ImageSource_accepted = <S extends Shape$2 = gconv.ImageShape>(x: datasets_ImageSource<S>): datasets.ImageSource<S> => x;
const datasets_ImageSource_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof datasets_ImageSource<S>): keyof datasets.ImageSource<S> => x;
interface datasets_MultiDSpritesOptions { count?: number; seed?: random.Seed; oneColour?: boolean; }
const datasets_MultiDSpritesOptions_accepted = (x: datasets_MultiDSpritesOptions): datasets.MultiDSpritesOptions => x;
const datasets_MultiDSpritesOptions_members = (x: keyof datasets_MultiDSpritesOptions): keyof datasets.MultiDSpritesOptions => x;
const datasets_multiDSprites: (grey: datasets.ImageSet, options?: datasets.MultiDSpritesOptions) => datasets.ImageSet = datasets.multiDSprites;
const datasets_coloredDSprites: (grey: datasets.ImageSet, seed?: random.Seed) => datasets.ImageSet = datasets.coloredDSprites;
const datasets_coloredFashionMnist: (grey: datasets.ImageSet, seed?: random.Seed) => datasets.ImageSet = datasets.coloredFashionMnist;
const datasets_fitImage: (values: ArrayLike<number>, shape: Shape$2, size: Size$3) => Float32Array = datasets.fitImage;
interface datasets_node_LoadOptions extends ReadOptions$4, PrepareOptions$5, FetchOptions$6 { recipe?: datasets_node.Recipe; seed?: random.Seed; }
const datasets_node_LoadOptions_accepted = (x: datasets_node_LoadOptions): datasets_node.LoadOptions => x;
const datasets_node_LoadOptions_members = (x: keyof datasets_node_LoadOptions): keyof datasets_node.LoadOptions => x;
type datasets_node_Recipe = (typeof RECIPES$7)[number];
const datasets_node_Recipe_accepted = (x: datasets_node_Recipe): datasets_node.Recipe => x;
type datasets_node_Split = (typeof SPLITS$8)[number];
const datasets_node_Split_accepted = (x: datasets_node_Split): datasets_node.Split => x;
const datasets_node_loadImages: (data: string, options: datasets_node.LoadOptions & ({ volumes: true; } | { like: Preparation$10<gconv.VolumeShape>; })) => Promise<LoadedImages$9<gconv.VolumeShape>> = datasets_node.loadImages;
const datasets_node_loadImages1: (data: string, options?: datasets_node.LoadOptions) => Promise<LoadedImages$9<gconv.ImageShape>> = datasets_node.loadImages;
const datasets_node_readArray: (path: string, ...keys: string[]) => Promise<datasets_node.StoredArray> = datasets_node.readArray;
interface datasets_node_StoredArray { readonly shape: readonly number[]; readonly values: Values$11 | readonly string[]; }
const datasets_node_StoredArray_returned = (x: datasets_node.StoredArray): datasets_node_StoredArray => x;
const datasets_node_StoredArray_members = (x: keyof datasets_node_StoredArray): keyof datasets_node.StoredArray => x;
interface datasets_node_ArrayStream { readonly shape: readonly number[]; readonly type: 'float32' | 'float64' | 'int32' | 'uint8'; readonly chunks: Iterable<Chunk$12> | AsyncIterable<Chunk$12>; }
const datasets_node_ArrayStream_accepted = (x: datasets_node_ArrayStream): datasets_node.ArrayStream => x;
const datasets_node_ArrayStream_members = (x: keyof datasets_node_ArrayStream): keyof datasets_node.ArrayStream => x;
const datasets_node_encodeNpy: (array: datasets_node.ArrayStream | readonly string[]) => AsyncGenerator<Uint8Array> = datasets_node.encodeNpy;
const datasets_node_encodeNpz: (arrays: Record<string, datasets_node.ArrayStream | readonly string[] | undefined>) => AsyncGenerator<Uint8Array> = datasets_node.encodeNpz;
const datasets_node_encodePng: (values: ArrayLike<number>, [height, width, channels]: gconv.ImageShape, alpha?: boolean) => Promise<Buffer> = datasets_node.encodePng;
interface datasets_node_LoadedImages<S extends Shape$2 = gconv.ImageShape> extends LoadedImages$9<S> {  }
const datasets_node_LoadedImages_returned = <S extends Shape$2 = gconv.ImageShape>(x: datasets_node.LoadedImages<S>): datasets_node_LoadedImages<S> => x;
const datasets_node_LoadedImages_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof datasets_node_LoadedImages<S>): keyof datasets_node.LoadedImages<S> => x;
interface datasets_node_Preparation<S extends Shape$2 = gconv.ImageShape> extends Preparation$10<S> {  }
const datasets_node_Preparation_returned = <S extends Shape$2 = gconv.ImageShape>(x: datasets_node.Preparation<S>): datasets_node_Preparation<S> => x;
const datasets_node_Preparation_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof datasets_node_Preparation<S>): keyof datasets_node.Preparation<S> => x;
const embedding_Embedder_length: number = embedding.Embedder.prototype.length;
const embedding_Embedder: new (templates: subsampling.Templates, embedding: embedding.Embedding) => embedding.Embedder = embedding.Embedder;
const embedding_Embedder_embed: (image: Float32Array, scale?: number) => { vector: Float32Array; confidence: number; size: number; } = embedding.Embedder.prototype.embed;
interface embedding_Embedding { readonly ignore: readonly Ignorable$13[]; readonly shape: Block$14; readonly texture: Block$14; readonly size: Block$14; }
const embedding_Embedding_accepted = (x: embedding_Embedding): embedding.Embedding => x;
const embedding_Embedding_members = (x: keyof embedding_Embedding): keyof embedding.Embedding => x;
interface embedding_EmbeddingOptions { ignore?: readonly Ignorable$13[]; seed?: random.Seed; onProgress?: (share: number) => void; signal?: AbortSignal; }
const embedding_EmbeddingOptions_accepted = (x: embedding_EmbeddingOptions): embedding.EmbeddingOptions => x;
const embedding_EmbeddingOptions_members = (x: keyof embedding_EmbeddingOptions): keyof embedding.EmbeddingOptions => x;
const embedding_learnEmbedding: (images: ScaledImages$15, templates: subsampling.Templates, options?: embedding.EmbeddingOptions) => Promise<embedding.Embedding> = embedding.learnEmbedding;
interface gae_Stage extends groups.SubgroupOptions { kernel?: number; width?: number; }
const gae_Stage_accepted = (x: gae_Stage): gae.Stage => x;
const gae_Stage_members = (x: keyof gae_Stage): keyof gae.Stage => x;
const gae_ConvAutoencoder_modelName: string = gae.ConvAutoencoder.modelName;
const gae_ConvAutoencoder_config: Required<gae.ConvAutoencoderConfig> = gae.ConvAutoencoder.prototype.config;
const gae_ConvAutoencoder_group: groups.Group = gae.ConvAutoencoder.prototype.group;
const gae_ConvAutoencoder_parameters: train.Parameters = gae.ConvAutoencoder.prototype.parameters;
const gae_ConvAutoencoder_blueprint: train.Blueprint = gae.ConvAutoencoder.prototype.blueprint;
const gae_ConvAutoencoder: new (config: gae.ConvAutoencoderConfig<Shape$2>) => gae.ConvAutoencoder = gae.ConvAutoencoder;
const gae_ConvAutoencoder_encode: (images: tf.Tensor) => Promise<{ code: tf.Tensor2D; }> = gae.ConvAutoencoder.prototype.encode;
const gae_ConvAutoencoder_decode: (given0: { code: tf.Tensor2D; }) => tf.Tensor4D = gae.ConvAutoencoder.prototype.decode;
const gae_ConvAutoencoder_reconstruct: (images: tf.Tensor) => Promise<tf.Tensor4D> = gae.ConvAutoencoder.prototype.reconstruct;
const gae_ConvAutoencoder_sample: (count: number, seed?: random.Seed) => tf.Tensor4D = gae.ConvAutoencoder.prototype.sample;
const gae_ConvAutoencoder_objective: (given0: train.Batch, random: random.Random) => train.Objective = gae.ConvAutoencoder.prototype.objective;
const gae_ConvAutoencoder_dispose: () => void = gae.ConvAutoencoder.prototype.dispose;
interface gae_ConvAutoencoderConfig<S extends Shape$2 = gconv.ImageShape> { shape: S; group?: groups.GroupName; channels?: number; latents?: number; head?: 'plain' | 'colour'; variational?: boolean; seed?: random.Seed; }
const gae_ConvAutoencoderConfig_accepted = <S extends Shape$2 = gconv.ImageShape>(x: gae_ConvAutoencoderConfig<S>): gae.ConvAutoencoderConfig<S> => x;
const gae_ConvAutoencoderConfig_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof gae_ConvAutoencoderConfig<S>): keyof gae.ConvAutoencoderConfig<S> => x;
interface gae_Encoding { readonly invariant: tf.Tensor2D; readonly poses: readonly groups.Element[]; readonly symmetries?: subsampling.Frames['symmetries']; readonly confidence?: readonly number[]; }
const gae_Encoding_accepted = (x: gae_Encoding): gae.Encoding => x;
const gae_Encoding_members = (x: keyof gae_Encoding): keyof gae.Encoding => x;
const gae_GroupAutoencoder_modelName: string = gae.GroupAutoencoder.modelName;
const gae_GroupAutoencoder_config: Required<gae.GroupAutoencoderConfig> = gae.GroupAutoencoder.prototype.config;
const gae_GroupAutoencoder_motions: subsampling.AnyGroup = gae.GroupAutoencoder.prototype.motions;
const gae_GroupAutoencoder_group: groups.Group = gae.GroupAutoencoder.prototype.group;
const gae_GroupAutoencoder_parameters: train.Parameters = gae.GroupAutoencoder.prototype.parameters;
const gae_GroupAutoencoder_blueprint: (train.Blueprint) | undefined = gae.GroupAutoencoder.prototype.blueprint;
const gae_GroupAutoencoder: new (config: gae.GroupAutoencoderConfig<Shape$2>) => gae.GroupAutoencoder = gae.GroupAutoencoder;
const gae_GroupAutoencoder_locate: (images: tf.Tensor) => Promise<subsampling.Frames<subsampling.AnyGroup>> = gae.GroupAutoencoder.prototype.locate;
const gae_GroupAutoencoder_encode: (images: tf.Tensor) => Promise<gae.Encoding> = gae.GroupAutoencoder.prototype.encode;
const gae_GroupAutoencoder_decode: (given0: gae.Encoding) => tf.Tensor4D = gae.GroupAutoencoder.prototype.decode;
const gae_GroupAutoencoder_reconstruct: (images: tf.Tensor) => Promise<tf.Tensor4D> = gae.GroupAutoencoder.prototype.reconstruct;
const gae_GroupAutoencoder_sample: (poses: readonly groups.Element[], seed?: random.Seed) => tf.Tensor4D = gae.GroupAutoencoder.prototype.sample;
const gae_GroupAutoencoder_objective: (given0: train.Batch, random: random.Random) => Promise<train.Objective> = gae.GroupAutoencoder.prototype.objective;
const gae_GroupAutoencoder_dispose: () => void = gae.GroupAutoencoder.prototype.dispose;
interface gae_GroupAutoencoderConfig<S extends Shape$2 = gconv.ImageShape> { shape: S; group?: groups.GroupName | groups.EuclideanName; preset?: 'fast' | 'paper'; trunk?: 'plain' | 'group'; pose?: gconv.PoseName | subsampling.PoseFinder; templates?: subsampling.Templates | null; ties?: 'least' | 'sample'; channels?: number; latents?: number; encoder?: readonly gae.Stage[]; decoder?: readonly gae.Stage[]; variational?: boolean; seed?: random.Seed; }
const gae_GroupAutoencoderConfig_accepted = <S extends Shape$2 = gconv.ImageShape>(x: gae_GroupAutoencoderConfig<S>): gae.GroupAutoencoderConfig<S> => x;
const gae_GroupAutoencoderConfig_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof gae_GroupAutoencoderConfig<S>): keyof gae.GroupAutoencoderConfig<S> => x;
type gconv_ImageShape = readonly[number, number, number];
const gconv_ImageShape_accepted = (x: gconv_ImageShape): gconv.ImageShape => x;
type gconv_VolumeShape = readonly[number, number, number, number];
const gconv_VolumeShape_accepted = (x: gconv_VolumeShape): gconv.VolumeShape => x;
const gconv_GroupConvolution_weights: Weights$16 = gconv.GroupConvolution.prototype.weights;
const gconv_GroupConvolution: new (parameters: train.Parameters, name: string, options: gconv.LayerOptions) => gconv.GroupConvolution = gconv.GroupConvolution;
const gconv_GroupConvolution_apply: (map: subsampling.FeatureMap) => subsampling.FeatureMap = gconv.GroupConvolution.prototype.apply;
interface gconv_LayerOptions extends Omit<gconv.ResampleOptions, 'bias'> { group: groups.Group; inputs: number; outputs: number; kernel?: number | readonly number[]; initialScale?: number; }
const gconv_LayerOptions_accepted = (x: gconv_LayerOptions): gconv.LayerOptions => x;
const gconv_LayerOptions_members = (x: keyof gconv_LayerOptions): keyof gconv.LayerOptions => x;
const gconv_Lifting_weights: Weights$16 = gconv.Lifting.prototype.weights;
const gconv_Lifting: new (parameters: train.Parameters, name: string, options: gconv.LayerOptions) => gconv.Lifting = gconv.Lifting;
const gconv_Lifting_apply: (images: tf.Tensor) => subsampling.FeatureMap = gconv.Lifting.prototype.apply;
const gconv_Projection_weights: Weights$16 = gconv.Projection.prototype.weights;
const gconv_Projection: new (parameters: train.Parameters, name: string, options: Omit<gconv.LayerOptions, 'to'>) => gconv.Projection = gconv.Projection;
const gconv_Projection_apply: (map: subsampling.FeatureMap) => tf.Tensor = gconv.Projection.prototype.apply;
const gconv_Normalisation_scale: tf.Variable = gconv.Normalisation.prototype.scale;
const gconv_Normalisation_offset: tf.Variable = gconv.Normalisation.prototype.offset;
const gconv_Normalisation: new (parameters: train.Parameters, name: string, options: gconv.NormalisationOptions) => gconv.Normalisation = gconv.Normalisation;
const gconv_Normalisation_apply: <T extends subsampling.Signal>(x: T) => subsampling.Like<T> = gconv.Normalisation.prototype.apply;
interface gconv_NormalisationOptions { channels: number; relu?: boolean; exact?: boolean; }
const gconv_NormalisationOptions_accepted = (x: gconv_NormalisationOptions): gconv.NormalisationOptions => x;
const gconv_NormalisationOptions_members = (x: keyof gconv_NormalisationOptions): keyof gconv.NormalisationOptions => x;
const gconv_InvariantClassifier_modelName: string = gconv.InvariantClassifier.modelName;
const gconv_InvariantClassifier_config: Required<gconv.InvariantClassifierConfig> = gconv.InvariantClassifier.prototype.config;
const gconv_InvariantClassifier_motions: subsampling.AnyGroup = gconv.InvariantClassifier.prototype.motions;
const gconv_InvariantClassifier_group: groups.Group = gconv.InvariantClassifier.prototype.group;
const gconv_InvariantClassifier_parameters: train.Parameters = gconv.InvariantClassifier.prototype.parameters;
const gconv_InvariantClassifier_blueprint: train.Blueprint = gconv.InvariantClassifier.prototype.blueprint;
const gconv_InvariantClassifier: new (config: gconv.InvariantClassifierConfig<Shape$2>) => gconv.InvariantClassifier = gconv.InvariantClassifier;
const gconv_InvariantClassifier_predict: (images: tf.Tensor) => Promise<tf.Tensor2D> = gconv.InvariantClassifier.prototype.predict;
const gconv_InvariantClassifier_objective: (given0: train.Batch) => Promise<train.Objective> = gconv.InvariantClassifier.prototype.objective;
const gconv_InvariantClassifier_dispose: () => void = gconv.InvariantClassifier.prototype.dispose;
interface gconv_InvariantClassifierConfig<S extends Shape$2 = gconv.ImageShape> { shape: S; classes: number; group?: groups.GroupName | groups.EuclideanName; pose?: gconv.PoseName | subsampling.PoseFinder; templates?: subsampling.Templates | null; channels?: number; seed?: random.Seed; }
const gconv_InvariantClassifierConfig_accepted = <S extends Shape$2 = gconv.ImageShape>(x: gconv_InvariantClassifierConfig<S>): gconv.InvariantClassifierConfig<S> => x;
const gconv_InvariantClassifierConfig_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof gconv_InvariantClassifierConfig<S>): keyof gconv.InvariantClassifierConfig<S> => x;
type gconv_PoseName = 'moments' | 'strongest' | 'phi' | 'templates';
const gconv_PoseName_accepted = (x: gconv_PoseName): gconv.PoseName => x;
const gconv_EquivariantUNet_modelName: string = gconv.EquivariantUNet.modelName;
const gconv_EquivariantUNet_config: Required<gconv.EquivariantUNetConfig> = gconv.EquivariantUNet.prototype.config;
const gconv_EquivariantUNet_group: groups.Group = gconv.EquivariantUNet.prototype.group;
const gconv_EquivariantUNet_parameters: train.Parameters = gconv.EquivariantUNet.prototype.parameters;
const gconv_EquivariantUNet_blueprint: train.Blueprint = gconv.EquivariantUNet.prototype.blueprint;
const gconv_EquivariantUNet: new (config: gconv.EquivariantUNetConfig<Shape$2>) => gconv.EquivariantUNet = gconv.EquivariantUNet;
const gconv_EquivariantUNet_predict: (images: tf.Tensor) => Promise<tf.Tensor4D> = gconv.EquivariantUNet.prototype.predict;
const gconv_EquivariantUNet_objective: (given0: train.Batch) => Promise<train.Objective> = gconv.EquivariantUNet.prototype.objective;
const gconv_EquivariantUNet_dispose: () => void = gconv.EquivariantUNet.prototype.dispose;
interface gconv_EquivariantUNetConfig<S extends Shape$2 = gconv.ImageShape> { shape: S; outputs: number; group?: groups.GroupName; pose?: gconv.PoseName | subsampling.PoseFinder; trunk?: 'plain' | 'group'; channels?: number; depth?: number; seed?: random.Seed; }
const gconv_EquivariantUNetConfig_accepted = <S extends Shape$2 = gconv.ImageShape>(x: gconv_EquivariantUNetConfig<S>): gconv.EquivariantUNetConfig<S> => x;
const gconv_EquivariantUNetConfig_members = <S extends Shape$2 = gconv.ImageShape>(x: keyof gconv_EquivariantUNetConfig<S>): keyof gconv.EquivariantUNetConfig<S> => x;
interface gconv_ConvolveOptions { bias?: tf.Tensor; relu?: boolean; border?: subsampling.Border; exact?: boolean; inputGradient?: boolean; }
const gconv_ConvolveOptions_accepted = (x: gconv_ConvolveOptions): gconv.ConvolveOptions => x;
const gconv_ConvolveOptions_members = (x: keyof gconv_ConvolveOptions): keyof gconv.ConvolveOptions => x;
const gconv_convolve: (map: subsampling.FeatureMap, filter: tf.Tensor, options?: gconv.ResampleOptions) => subsampling.FeatureMap = gconv.convolve;
const gconv_lift: (images: tf.Tensor, filter: tf.Tensor, group: groups.Group, options?: gconv.ResampleOptions) => subsampling.FeatureMap = gconv.lift;
const gconv_project: (map: subsampling.FeatureMap, filter: tf.Tensor, options?: gconv.ConvolveOptions) => tf.Tensor = gconv.project;
interface gconv_ResampleOptions extends gconv.ConvolveOptions { to?: groups.Group; }
const gconv_ResampleOptions_accepted = (x: gconv_ResampleOptions): gconv.ResampleOptions => x;
const gconv_ResampleOptions_members = (x: keyof gconv_ResampleOptions): keyof gconv.ResampleOptions => x;
const gconv_cosetPool: (map: subsampling.FeatureMap, subgroup: groups.Group, pooling?: gconv.Pooling) => tf.Tensor = gconv.cosetPool;
const gconv_globalPool: (map: subsampling.FeatureMap, pooling?: gconv.Pooling) => tf.Tensor = gconv.globalPool;
const gconv_groupPool: (map: subsampling.FeatureMap, pooling?: gconv.Pooling) => tf.Tensor = gconv.groupPool;
type gconv_Pooling = 'max' | 'mean';
const gconv_Pooling_accepted = (x: gconv_Pooling): gconv.Pooling => x;
const gconv_poolToSubgroup: (map: subsampling.FeatureMap, subgroup: groups.Group, pooling?: gconv.Pooling) => subsampling.FeatureMap = gconv.poolToSubgroup;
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
function groups_EuclideanGroup_name<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): Name { return x.name; }
function groups_EuclideanGroup_shape<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): readonly number[] { return x.shape; }
function groups_EuclideanGroup_exact<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): groups.Group { return x.exact; }
function groups_EuclideanGroup_identity<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): groups.Element { return x.identity; }
const groups_EuclideanGroup: new <Name extends groups.EuclideanName = groups.EuclideanName>(grid: readonly number[], name?: Name) => groups.EuclideanGroup<Name> = groups.EuclideanGroup;
function groups_EuclideanGroup_toString<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): () => string { return x.toString; }
function groups_EuclideanGroup_element<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): (motion?: groups.Motion) => groups.Element { return x.element; }
function groups_EuclideanGroup_has<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): (g: groups.Element) => boolean { return x.has; }
function groups_EuclideanGroup_mul<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): (...factors: groups.Element[]) => groups.Element { return x.mul; }
function groups_EuclideanGroup_orientation<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): (g: groups.Element) => { rotate: number; flip: boolean; } { return x.orientation; }
function groups_EuclideanGroup_split<Name extends groups.EuclideanName = groups.EuclideanName>(x: groups.EuclideanGroup<Name>): (g: groups.Element) => { representative: groups.Element; rest: groups.Element; } { return x.split; }
type groups_EuclideanName = 'e2' | 'se2' | 'e3' | 'se3';
const groups_EuclideanName_accepted = (x: groups_EuclideanName): groups.EuclideanName => x;
const groups_e2: (grid: readonly number[]) => groups.PlaneGroup = groups.e2;
const groups_e3: (grid: readonly number[]) => groups.EuclideanGroup<'e3'> = groups.e3;
const groups_PlaneGroup: typeof groups.EuclideanGroup = groups.PlaneGroup;
type groups_PlaneGroup = groups.EuclideanGroup<'e2'>;
const groups_PlaneGroup_returned = (x: groups.PlaneGroup): groups_PlaneGroup => x;
const groups_se2: (grid: readonly number[]) => groups.EuclideanGroup<'se2'> = groups.se2;
const groups_se3: (grid: readonly number[]) => groups.EuclideanGroup<'se3'> = groups.se3;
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
const groups_Group_subgroup: (options?: groups.SubgroupOptions) => groups.Group = groups.Group.prototype.subgroup;
const groups_Group_contains: (other: groups.Group) => boolean = groups.Group.prototype.contains;
const groups_Group_equals: (other: groups.Group) => boolean = groups.Group.prototype.equals;
const groups_Group_split: (g: groups.Element) => { representative: groups.Element; rest: groups.Element; } = groups.Group.prototype.split;
const groups_Group_cosets: (subgroup: groups.Group) => groups.Element[] = groups.Group.prototype.cosets;
interface groups_SubgroupOptions { stride?: number | readonly number[]; fibre?: groups.FibreChoice; }
const groups_SubgroupOptions_accepted = (x: groups_SubgroupOptions): groups.SubgroupOptions => x;
const groups_SubgroupOptions_members = (x: keyof groups_SubgroupOptions): keyof groups.SubgroupOptions => x;
type groups_Matrix = readonly (readonly number[])[];
const groups_Matrix_accepted = (x: groups_Matrix): groups.Matrix => x;
interface groups_Attitude { readonly quaternion: readonly number[]; readonly flip: boolean; }
const groups_Attitude_returned = (x: groups.Attitude): groups_Attitude => x;
const groups_Attitude_members = (x: keyof groups_Attitude): keyof groups.Attitude => x;
const groups_fromQuaternion: (quaternion: readonly number[], flip?: boolean) => groups.Matrix = groups.fromQuaternion;
const groups_toQuaternion: (matrix: groups.Matrix) => groups.Attitude = groups.toQuaternion;
type groups_Representation = readonly groups.Matrix[];
const groups_Representation_returned = (x: groups.Representation): groups_Representation => x;
const groups_representations: (fibre: groups.Fibre) => groups.Representation[] = groups.representations;
const groups_p1: (grid: Grid$17) => groups.Group = groups.p1;
const groups_p2: (grid: Grid$17) => groups.Group = groups.p2;
const groups_pm: (grid: Grid$17) => groups.Group = groups.pm;
const groups_cm: (grid: Grid$17) => groups.Group = groups.cm;
const groups_pmm: (grid: Grid$17) => groups.Group = groups.pmm;
const groups_cmm: (grid: Grid$17) => groups.Group = groups.cmm;
const groups_p4: (grid: Grid$17) => groups.Group = groups.p4;
const groups_p4m: (grid: Grid$17) => groups.Group = groups.p4m;
const groups_p3: (grid: Grid$17) => groups.Group = groups.p3;
const groups_p3m1: (grid: Grid$17) => groups.Group = groups.p3m1;
const groups_p31m: (grid: Grid$17) => groups.Group = groups.p31m;
const groups_p6: (grid: Grid$17) => groups.Group = groups.p6;
const groups_p6m: (grid: Grid$17) => groups.Group = groups.p6m;
const groups_line: (grid: Grid$17) => groups.Group = groups.line;
const groups_lineMirror: (grid: Grid$17) => groups.Group = groups.lineMirror;
const groups_volume: (grid: Grid$17) => groups.Group = groups.volume;
const groups_cube: (grid: Grid$17) => groups.Group = groups.cube;
const groups_cubeMirror: (grid: Grid$17) => groups.Group = groups.cubeMirror;
interface markov_np_MarkovNeuralProcessConfig extends markov_np.NeuralProcessConfig { transitions?: number; flow?: 'spline' | 'linear'; bins?: number; }
const markov_np_MarkovNeuralProcessConfig_accepted = (x: markov_np_MarkovNeuralProcessConfig): markov_np.MarkovNeuralProcessConfig => x;
const markov_np_MarkovNeuralProcessConfig_members = (x: keyof markov_np_MarkovNeuralProcessConfig): keyof markov_np.MarkovNeuralProcessConfig => x;
interface markov_np_NeuralProcessConfig { inputs: number; outputs: number; preset?: 'fast' | 'paper'; encoder?: 'deep-set' | 'transformer'; width?: number; encoderWidth?: number; latents?: number; frequencies?: number; frequencyScale?: number; observed?: readonly[number, number]; seed?: random.Seed; }
const markov_np_NeuralProcessConfig_accepted = (x: markov_np_NeuralProcessConfig): markov_np.NeuralProcessConfig => x;
const markov_np_NeuralProcessConfig_members = (x: keyof markov_np_NeuralProcessConfig): keyof markov_np.NeuralProcessConfig => x;
type markov_np_Family = 'rbf' | 'matern' | 'periodic' | 'monotonic' | 'convex' | 'sde';
const markov_np_Family_accepted = (x: markov_np_Family): markov_np.Family => x;
interface markov_np_FamilyOptions extends train.TaskOptions { noise?: number; }
const markov_np_FamilyOptions_accepted = (x: markov_np_FamilyOptions): markov_np.FamilyOptions => x;
const markov_np_FamilyOptions_members = (x: keyof markov_np_FamilyOptions): keyof markov_np.FamilyOptions => x;
interface markov_np_Functions extends train.Examples { readonly oracle?: markov_np.GaussianProcess; }
const markov_np_Functions_returned = (x: markov_np.Functions): markov_np_Functions => x;
const markov_np_Functions_members = (x: keyof markov_np_Functions): keyof markov_np.Functions => x;
const markov_np_randomFunctions: (family: markov_np.Family, options?: markov_np.FamilyOptions) => markov_np.Functions = markov_np.randomFunctions;
const markov_np_GaussianProcess_config: Required<markov_np.GaussianProcessConfig> = markov_np.GaussianProcess.prototype.config;
const markov_np_GaussianProcess: new (config: markov_np.GaussianProcessConfig) => markov_np.GaussianProcess = markov_np.GaussianProcess;
const markov_np_GaussianProcess_predict: (observed: markov_np.LineObservations, query: Line$18) => { mean: number[]; deviation: number[]; } = markov_np.GaussianProcess.prototype.predict;
const markov_np_GaussianProcess_logLikelihood: (observed: markov_np.LineObservations, targets: markov_np.LineObservations) => number = markov_np.GaussianProcess.prototype.logLikelihood;
const markov_np_GaussianProcess_sample: (x: Line$18, options?: { samples?: number; seed?: random.Seed; }) => Float32Array[] = markov_np.GaussianProcess.prototype.sample;
const markov_np_GaussianProcess_covariance: (gap: number) => number = markov_np.GaussianProcess.prototype.covariance;
interface markov_np_GaussianProcessConfig { kernel: 'rbf' | 'matern' | 'periodic'; lengthScale: number; noise: number; period?: number; }
const markov_np_GaussianProcessConfig_accepted = (x: markov_np_GaussianProcessConfig): markov_np.GaussianProcessConfig => x;
const markov_np_GaussianProcessConfig_members = (x: keyof markov_np_GaussianProcessConfig): keyof markov_np.GaussianProcessConfig => x;
interface markov_np_LineObservations { readonly x: Line$18; readonly y: Line$18; }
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
interface markov_np_SampleOptions extends markov_np.DrawOptions { noise?: boolean; transitions?: number; }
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
const metafun_MetaFunClassifier_predict: (observed: train.Observations, query: train.Points, options?: metafun.PredictOptions) => Promise<tf.Tensor> = metafun.MetaFunClassifier.prototype.predict;
const metafun_MetaFunClassifier_objective: (given0: train.Batch, random: random.Random) => Promise<train.Objective> = metafun.MetaFunClassifier.prototype.objective;
const metafun_MetaFunClassifier_dispose: () => void = metafun.MetaFunClassifier.prototype.dispose;
interface metafun_MetaFunClassifierConfig extends metafun.DescentConfig { decoder?: 'weights' | 'none'; dropout?: number; labelSmoothing?: number; orthogonalityPenalty?: number; l2Penalty?: number; }
const metafun_MetaFunClassifierConfig_accepted = (x: metafun_MetaFunClassifierConfig): metafun.MetaFunClassifierConfig => x;
const metafun_MetaFunClassifierConfig_members = (x: keyof metafun_MetaFunClassifierConfig): keyof metafun.MetaFunClassifierConfig => x;
interface metafun_DescentConfig { inputs: number; pooling?: PoolingKind$19; update?: 'learned' | 'gradient'; initial?: 'zero' | 'constant' | 'parametric'; iterations?: number; width?: number; layers?: number; keys?: readonly number[]; stepSize?: number; seed?: random.Seed; }
const metafun_DescentConfig_accepted = (x: metafun_DescentConfig): metafun.DescentConfig => x;
const metafun_DescentConfig_members = (x: keyof metafun_DescentConfig): keyof metafun.DescentConfig => x;
interface metafun_PredictOptions { iterations?: number; }
const metafun_PredictOptions_accepted = (x: metafun_PredictOptions): metafun.PredictOptions => x;
const metafun_PredictOptions_members = (x: keyof metafun_PredictOptions): keyof metafun.PredictOptions => x;
const metafun_MetaFun_modelName: string = metafun.MetaFun.modelName;
const metafun_MetaFun_config: Required<metafun.MetaFunConfig> = metafun.MetaFun.prototype.config;
const metafun_MetaFun_parameters: train.Parameters = metafun.MetaFun.prototype.parameters;
const metafun_MetaFun_blueprint: train.Blueprint = metafun.MetaFun.prototype.blueprint;
const metafun_MetaFun: new (config: metafun.MetaFunConfig) => metafun.MetaFun = metafun.MetaFun;
const metafun_MetaFun_predict: (observed: train.Observations, query: train.Points, options?: metafun.PredictOptions) => Promise<train.Prediction> = metafun.MetaFun.prototype.predict;
const metafun_MetaFun_objective: (batch: train.Batch, random: random.Random) => train.Objective = metafun.MetaFun.prototype.objective;
const metafun_MetaFun_dispose: () => void = metafun.MetaFun.prototype.dispose;
interface metafun_MetaFunConfig extends metafun.DescentConfig { outputs: number; decoder?: 'joined' | 'weights' | 'none'; predictor?: readonly number[]; loss?: 'likelihood' | 'squared'; observed?: readonly[number, number]; }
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
interface monet_ComponentSettings { readonly shape: gconv.ImageShape; readonly group: 'p1' | 'p4' | 'p4m'; readonly preset: 'fast' | 'paper'; readonly channels: number; readonly latents: number; readonly head?: 'plain' | 'colour'; }
const monet_ComponentSettings_accepted = (x: monet_ComponentSettings): monet.ComponentSettings => x;
const monet_ComponentSettings_members = (x: keyof monet_ComponentSettings): keyof monet.ComponentSettings => x;
interface monet_MonetConfig { shape: gconv.ImageShape; component?: 'gae' | 'broadcast' | monet.ComponentFactory; group?: 'p1' | 'p4' | 'p4m'; preset?: 'fast' | 'paper'; slots?: number; channels?: number; attentionChannels?: number; hints?: boolean; recolour?: number; latents?: number; head?: 'plain' | 'colour'; equivariant?: boolean; pose?: Exclude<gconv.PoseName, 'phi'> | subsampling.PoseFinder; seed?: random.Seed; }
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
interface report_Loss { readonly step: number; readonly loss: number; }
const report_Loss_accepted = (x: report_Loss): report.Loss => x;
const report_Loss_members = (x: keyof report_Loss): keyof report.Loss => x;
interface report_Picture { readonly shape: readonly number[]; readonly values: ArrayLike<number>; readonly title?: string; readonly alpha?: boolean; }
const report_Picture_accepted = (x: report_Picture): report.Picture => x;
const report_Picture_members = (x: keyof report_Picture): keyof report.Picture => x;
type report_Cell = report.Picture | string | number | undefined;
const report_Cell_accepted = (x: report_Cell): report.Cell => x;
interface report_Report { readonly title: string; readonly text?: string; readonly sections: readonly report.Section[]; }
const report_Report_accepted = (x: report_Report): report.Report => x;
const report_Report_members = (x: keyof report_Report): keyof report.Report => x;
const report_renderReport: (report: report.Report) => string = report.renderReport;
interface report_Section { readonly title: string; readonly text?: string; readonly rows?: readonly (readonly report.Cell[])[]; readonly columns?: readonly report.Cell[]; readonly map?: readonly report.Placed[]; readonly losses?: Readonly<Record<string, readonly report.Loss[]>>; }
const report_Section_accepted = (x: report_Section): report.Section => x;
const report_Section_members = (x: keyof report_Section): keyof report.Section => x;
interface report_Placed extends report.Picture { readonly at: readonly number[]; }
const report_Placed_accepted = (x: report_Placed): report.Placed => x;
const report_Placed_members = (x: keyof report_Placed): keyof report.Placed => x;
interface runs_Exploration extends runs.Codes { readonly embedding: Float32Array; readonly dimensions: number; readonly pose: Float32Array; readonly confidence: Float32Array; readonly size: Float32Array; readonly cluster: Int32Array; readonly clusters: number; readonly map: Float32Array; readonly outlier: Float32Array; readonly predicted?: Int32Array; readonly probability?: Float32Array; readonly html: string; readonly files: train.ModelFiles; }
const runs_Exploration_returned = (x: runs.Exploration): runs_Exploration => x;
const runs_Exploration_members = (x: keyof runs_Exploration): keyof runs.Exploration => x;
const runs_explore: (data: runs.Data, options?: runs.ExploreOptions) => Promise<runs.Exploration> = runs.explore;
interface runs_Check extends runs.Result, Equivariance$20 {  }
const runs_Check_accepted = (x: runs_Check): runs.Check => x;
const runs_Check_members = (x: keyof runs_Check): keyof runs.Check => x;
interface runs_Codes extends runs.Result { readonly latents: number; readonly invariant: Float32Array; readonly pose?: Float32Array; readonly confidence?: Float32Array; readonly embedding?: Float32Array; readonly dimensions?: number; readonly cluster?: Int32Array; readonly size?: Float32Array; readonly labels?: Int32Array; readonly classes?: readonly string[]; }
const runs_Codes_accepted = (x: runs_Codes): runs.Codes => x;
const runs_Codes_members = (x: keyof runs_Codes): keyof runs.Codes => x;
interface runs_Evaluation extends runs.Result, Scores$21 { readonly errors?: readonly number[]; }
const runs_Evaluation_accepted = (x: runs_Evaluation): runs.Evaluation => x;
const runs_Evaluation_members = (x: keyof runs_Evaluation): keyof runs.Evaluation => x;
interface runs_Images extends runs.Result { readonly shape: readonly number[]; readonly values: Float32Array; }
const runs_Images_accepted = (x: runs_Images): runs.Images => x;
const runs_Images_members = (x: keyof runs_Images): keyof runs.Images => x;
interface runs_Segments extends runs.Result { readonly shape: readonly number[]; readonly values: Uint8Array; }
const runs_Segments_accepted = (x: runs_Segments): runs.Segments => x;
const runs_Segments_members = (x: keyof runs_Segments): keyof runs.Segments => x;
interface runs_Predictions extends runs.Result { readonly classes: readonly string[]; readonly predicted: Int32Array; readonly probabilities: Float32Array; }
const runs_Predictions_accepted = (x: runs_Predictions): runs.Predictions => x;
const runs_Predictions_members = (x: keyof runs_Predictions): keyof runs.Predictions => x;
interface runs_Duplicates extends runs.Result { readonly groups: readonly (readonly Item$22[])[]; }
const runs_Duplicates_accepted = (x: runs_Duplicates): runs.Duplicates => x;
const runs_Duplicates_members = (x: keyof runs_Duplicates): keyof runs.Duplicates => x;
interface runs_Neighbours extends runs.Result { readonly neighbours: readonly (Item$22 & { readonly distance: number; })[]; }
const runs_Neighbours_accepted = (x: runs_Neighbours): runs.Neighbours => x;
const runs_Neighbours_members = (x: keyof runs_Neighbours): keyof runs.Neighbours => x;
interface runs_Result { readonly count: number; readonly names?: readonly string[]; readonly columns?: datasets.Columns; readonly notes: readonly string[]; readonly skipped: readonly { readonly name: string; readonly reason: string; }[]; }
const runs_Result_accepted = (x: runs_Result): runs.Result => x;
const runs_Result_members = (x: keyof runs_Result): keyof runs.Result => x;
type runs_JobName = 'encode' | 'neighbours' | 'duplicates' | 'reconstruct' | 'align' | 'segment' | 'predict' | 'maps' | 'evaluate' | 'check' | 'report';
const runs_JobName_accepted = (x: runs_JobName): runs.JobName => x;
const runs_openRun: (source: runs.RunSource, options?: OpenOptions$23) => Promise<runs.Run> = runs.openRun;
type runs_RunSource = string | URL | Iterable<File> | train.ModelFiles | train.SavedModel;
const runs_RunSource_accepted = (x: runs_RunSource): runs.RunSource => x;
type runs_BackendName = (typeof BACKENDS$24)[number];
const runs_BackendName_accepted = (x: runs_BackendName): runs.BackendName => x;
type runs_Data = string | AnySet$25 | datasets.ImageArray;
const runs_Data_accepted = (x: runs_Data): runs.Data => x;
type runs_DataOptions = Omit<datasets_node.LoadOptions, 'like' | 'size' | 'keepSize' | 'intensity' | 'raw' | 'defaultSplit' | 'onImage' | 'onDownload' | 'signal'>;
const runs_DataOptions_accepted = (x: runs_DataOptions): runs.DataOptions => x;
interface runs_JobOptions extends runs.DataOptions, runs.Watch {  }
const runs_JobOptions_accepted = (x: runs_JobOptions): runs.JobOptions => x;
const runs_JobOptions_members = (x: keyof runs_JobOptions): keyof runs.JobOptions => x;
interface runs_Progress { readonly stage: string; readonly done: number; readonly total?: number; readonly detail?: string; }
const runs_Progress_accepted = (x: runs_Progress): runs.Progress => x;
const runs_Progress_members = (x: keyof runs_Progress): keyof runs.Progress => x;
interface runs_Watch { onProgress?: (progress: runs.Progress) => void; onNote?: (note: string) => void; signal?: AbortSignal; }
const runs_Watch_accepted = (x: runs_Watch): runs.Watch => x;
const runs_Watch_members = (x: keyof runs_Watch): keyof runs.Watch => x;
interface runs_ExploreOptions extends runs.DataOptions, runs.Watch, Pick<runs.TrainOptions, keyof typeof OF_TRAINING$26> { group?: runs.TrainOptions['group']; clusters?: number; table?: string; ignore?: readonly ('size' | 'brightness')[]; }
const runs_ExploreOptions_accepted = (x: runs_ExploreOptions): runs.ExploreOptions => x;
const runs_ExploreOptions_members = (x: keyof runs_ExploreOptions): keyof runs.ExploreOptions => x;
type runs_ModelName = 'gae' | 'vgae' | 'convae' | 'gconvae' | 'vae' | 'monet' | 'monet-gae' | 'classifier' | 'unet';
const runs_ModelName_accepted = (x: runs_ModelName): runs.ModelName => x;
interface runs_TrainOptions extends ShapingOptions$27, runs.Watch, Engine$28 { out?: string; steps?: number; threads?: number; checkpointEvery?: number; resume?: boolean; overwrite?: boolean; onStep?: (step: { step: number; steps: number; loss: number; run: runs.Run; }) => unknown; }
const runs_TrainOptions_accepted = (x: runs_TrainOptions): runs.TrainOptions => x;
const runs_TrainOptions_members = (x: keyof runs_TrainOptions): keyof runs.TrainOptions => x;
interface runs_Run { readonly title: string; readonly shape: Shape$2; readonly jobs: readonly runs.JobName[]; readonly model: train.Trainable; encode (data: runs.Data, options?: EncodeOptions$29): Promise<runs.Codes>; neighbours (data: runs.Data, options: NeighbourOptions$30): Promise<runs.Neighbours>; duplicates (data: runs.Data, options?: DuplicateOptions$31): Promise<runs.Duplicates>; readonly reconstruct: ImageJob$32<runs.Images, MoveOptions$33>; readonly align: ImageJob$32<runs.Images>; readonly segment: ImageJob$32<runs.Segments>; readonly maps: ImageJob$32<runs.Images>; predict (data: runs.Data, options?: WriteOptions$34): Promise<runs.Predictions>; evaluate (data: runs.Data, options?: runs.JobOptions): Promise<runs.Evaluation>; check (data: runs.Data, options?: runs.JobOptions): Promise<runs.Check>; report (data: runs.Data, options?: WriteOptions$34): Promise<runs.Result & { readonly html: string; }>; dispose (): void; }
const runs_Run_accepted = (x: runs_Run): runs.Run => x;
const runs_Run_members = (x: keyof runs_Run): keyof runs.Run => x;
interface runs_Training extends runs.Result { readonly title: string; readonly finished: boolean; readonly step: number; readonly steps: number; readonly resumedFrom: number; readonly seconds: number; readonly loss: number; readonly heldOut?: Scores$21 & { readonly count: number; }; readonly report?: string; readonly files: train.ModelFiles; }
const runs_Training_returned = (x: runs.Training): runs_Training => x;
const runs_Training_members = (x: keyof runs_Training): keyof runs.Training => x;
const runs_train: (data: runs.Data, options?: runs.TrainOptions) => Promise<runs.Training> = runs.train;
const subsampling_assertEquivariant: <T extends subsampling.Signal>(network: subsampling.Network<T>, x: T, group: groups.Group, options?: subsampling.CheckOptions & { tolerance?: number; }) => Promise<void> = subsampling.assertEquivariant;
interface subsampling_CheckOptions { output?: 'invariant' | 'equivariant'; shifts?: number; centred?: boolean; seed?: random.Seed; }
const subsampling_CheckOptions_accepted = (x: subsampling_CheckOptions): subsampling.CheckOptions => x;
const subsampling_CheckOptions_members = (x: keyof subsampling_CheckOptions): keyof subsampling.CheckOptions => x;
interface subsampling_EquivarianceError { readonly absolute: number; readonly relative: number; readonly worst: groups.Element; readonly elements: number; }
const subsampling_EquivarianceError_returned = (x: subsampling.EquivarianceError): subsampling_EquivarianceError => x;
const subsampling_EquivarianceError_members = (x: keyof subsampling_EquivarianceError): keyof subsampling.EquivarianceError => x;
const subsampling_measureEquivariance: <T extends subsampling.Signal>(network: subsampling.Network<T>, x: T, group: groups.Group, options?: subsampling.CheckOptions) => Promise<subsampling.EquivarianceError> = subsampling.measureEquivariance;
type subsampling_Network<T extends subsampling.Signal> = (x: subsampling.Like<T>) => Output$35 | Promise<Output$35>;
const subsampling_Network_accepted = <T extends subsampling.Signal>(x: subsampling_Network<T>): subsampling.Network<T> => x;
interface subsampling_FeatureMap { readonly group: groups.Group; readonly values: tf.Tensor; }
const subsampling_FeatureMap_accepted = (x: subsampling_FeatureMap): subsampling.FeatureMap => x;
const subsampling_FeatureMap_members = (x: keyof subsampling_FeatureMap): keyof subsampling.FeatureMap => x;
const subsampling_featureMap: (group: groups.Group, values: tf.Tensor) => subsampling.FeatureMap = subsampling.featureMap;
type subsampling_Like<T extends subsampling.Signal> = T extends subsampling.FeatureMap? subsampling.FeatureMap: tf.Tensor;
const subsampling_Like_accepted = <T extends subsampling.Signal>(x: subsampling_Like<T>): subsampling.Like<T> => x;
const subsampling_move: <T extends subsampling.Signal>(group: groups.Group, g: groups.Element | readonly groups.Element[], x: T) => subsampling.Like<T> = subsampling.move;
type subsampling_Signal = tf.Tensor | subsampling.FeatureMap;
const subsampling_Signal_accepted = (x: subsampling_Signal): subsampling.Signal => x;
type subsampling_FinderName = 'moments' | 'strongest' | 'salient';
const subsampling_FinderName_accepted = (x: subsampling_FinderName): subsampling.FinderName => x;
const subsampling_moments: ((views: subsampling.Views) => number[][]) & subsampling.PoseFinder = subsampling.moments;
const subsampling_phi: (map: subsampling.FeatureMap) => tf.Tensor = subsampling.phi;
const subsampling_salient: subsampling.PoseFinder = subsampling.salient;
const subsampling_byScore: (score: (values: tf.Tensor, group: groups.Group) => tf.Tensor) => subsampling.PoseFinder = subsampling.byScore;
type subsampling_PoseFinder = ((views: subsampling.Views) => number[][] | Promise<number[][]>) & { readonly anyAngle?: (views: subsampling.Views) => groups.Element[] | Promise<groups.Element[]>; readonly confidence?: (views: subsampling.Views) => number[]; readonly centred?: boolean; };
const subsampling_PoseFinder_accepted = (x: subsampling_PoseFinder): subsampling.PoseFinder => x;
const subsampling_strongest: (views: subsampling.Views) => number[][] = subsampling.strongest;
interface subsampling_Views { readonly group: groups.Group; readonly domain: groups.Domain; readonly shape: readonly number[]; readonly values: Float32Array; }
const subsampling_Views_accepted = (x: subsampling_Views): subsampling.Views => x;
const subsampling_Views_members = (x: keyof subsampling_Views): keyof subsampling.Views => x;
const subsampling_byTemplates: (templates: subsampling.Templates) => subsampling.PoseFinder = subsampling.byTemplates;
const subsampling_learnTemplates: (images: subsampling.ImageList, options?: subsampling.TemplateOptions) => Promise<subsampling.Templates> = subsampling.learnTemplates;
interface subsampling_TemplateOptions { group?: string; centred?: boolean; ignoreSize?: boolean; seed?: random.Seed; onProgress?: (share: number) => void; signal?: AbortSignal; }
const subsampling_TemplateOptions_accepted = (x: subsampling_TemplateOptions): subsampling.TemplateOptions => x;
const subsampling_TemplateOptions_members = (x: keyof subsampling_TemplateOptions): keyof subsampling.TemplateOptions => x;
interface subsampling_ImageList { readonly count: number; readonly shape: Shape$2; image (index: number): Float32Array; }
const subsampling_ImageList_accepted = (x: subsampling_ImageList): subsampling.ImageList => x;
const subsampling_ImageList_members = (x: keyof subsampling_ImageList): keyof subsampling.ImageList => x;
interface subsampling_Templates extends Geometry$36 { readonly group: string; readonly valueShare: number; readonly spectra: Packed$0; }
const subsampling_Templates_accepted = (x: subsampling_Templates): subsampling.Templates => x;
const subsampling_Templates_members = (x: keyof subsampling_Templates): keyof subsampling.Templates => x;
const subsampling_centred: <G extends subsampling.AnyGroup>(frames: subsampling.Frames<G>) => subsampling.Frames<G> = subsampling.centred;
const subsampling_fromFrame: <T extends subsampling.Signal>(y: T, frames: subsampling.Frames<subsampling.AnyGroup>) => subsampling.Like<T> = subsampling.fromFrame;
const subsampling_toFrame: <T extends subsampling.Signal>(x: T, frames: subsampling.Frames<subsampling.AnyGroup>) => subsampling.Like<T> = subsampling.toFrame;
interface subsampling_FrameOptions { finder?: subsampling.FinderName | subsampling.PoseFinder; ties?: 'least' | { seed: random.Seed; }; }
const subsampling_FrameOptions_accepted = (x: subsampling_FrameOptions): subsampling.FrameOptions => x;
const subsampling_FrameOptions_members = (x: keyof subsampling_FrameOptions): keyof subsampling.FrameOptions => x;
const subsampling_findFrames: <G extends subsampling.AnyGroup>(x: subsampling.Signal, group: G, options?: subsampling.FrameOptions) => Promise<subsampling.Frames<G>> = subsampling.findFrames;
type subsampling_AnyGroup = groups.Group | groups.EuclideanGroup;
const subsampling_AnyGroup_accepted = (x: subsampling_AnyGroup): subsampling.AnyGroup => x;
interface subsampling_Frames<G extends subsampling.AnyGroup = groups.Group> { readonly group: G; readonly poses: readonly groups.Element[]; readonly symmetries?: readonly (readonly groups.Element[])[]; readonly confidence?: readonly number[]; readonly isCentred?: boolean; }
const subsampling_Frames_accepted = <G extends subsampling.AnyGroup = groups.Group>(x: subsampling_Frames<G>): subsampling.Frames<G> => x;
const subsampling_Frames_members = <G extends subsampling.AnyGroup = groups.Group>(x: keyof subsampling_Frames<G>): keyof subsampling.Frames<G> => x;
interface subsampling_WrapOptions extends subsampling.FrameOptions { output: 'invariant' | 'equivariant'; average?: boolean; }
const subsampling_WrapOptions_accepted = (x: subsampling_WrapOptions): subsampling.WrapOptions => x;
const subsampling_WrapOptions_members = (x: keyof subsampling_WrapOptions): keyof subsampling.WrapOptions => x;
const subsampling_wrap: (network: (images: tf.Tensor) => tf.Tensor, motions: subsampling.AnyGroup, options: subsampling.WrapOptions) => (images: tf.Tensor) => Promise<tf.Tensor> = subsampling.wrap;
const subsampling_blurPool: (images: tf.Tensor, stride?: number) => tf.Tensor = subsampling.blurPool;
const subsampling_polyphaseSample: (images: tf.Tensor, stride?: number) => tf.Tensor = subsampling.polyphaseSample;
const subsampling_padTo: (images: tf.Tensor, shape: readonly number[], border?: subsampling.Border) => tf.Tensor = subsampling.padTo;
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
const subsampling_upsample: (features: subsampling.FeatureMap, cosets: subsampling.Cosets, options?: subsampling.UpsampleOptions) => subsampling.FeatureMap = subsampling.upsample;
type subsampling_Border = 'periodic' | 'zero' | 'reflect';
const subsampling_Border_accepted = (x: subsampling_Border): subsampling.Border => x;
interface train_Examples { readonly count: number; batch (indices: readonly number[], spent?: train.HostTensors): train.HostTensors; }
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
const train_Dense_weight: tf.Variable = train.Dense.prototype.weight;
const train_Dense_bias: tf.Variable = train.Dense.prototype.bias;
const train_Dense: new (parameters: train.Parameters, name: string, options: train.DenseOptions) => train.Dense = train.Dense;
const train_Dense_apply: (x: tf.Tensor) => tf.Tensor = train.Dense.prototype.apply;
interface train_DenseOptions { inputs: number; outputs: number; relu?: boolean; initialScale?: number; }
const train_DenseOptions_accepted = (x: train_DenseOptions): train.DenseOptions => x;
const train_DenseOptions_members = (x: keyof train_DenseOptions): keyof train.DenseOptions => x;
const train_crossEntropy: (logits: tf.Tensor, labels: tf.Tensor) => tf.Scalar = train.crossEntropy;
const train_meanSquaredError: (prediction: tf.Tensor, target: tf.Tensor) => tf.Scalar = train.meanSquaredError;
interface train_Observations { readonly x: train.Points; readonly y: train.Points; }
const train_Observations_accepted = (x: train_Observations): train.Observations => x;
const train_Observations_members = (x: keyof train_Observations): keyof train.Observations => x;
type train_Points = tf.Tensor | ArrayLike<number> | readonly (readonly number[])[];
const train_Points_accepted = (x: train_Points): train.Points => x;
interface train_Prediction { readonly mean: tf.Tensor; readonly deviation: tf.Tensor; }
const train_Prediction_returned = (x: train.Prediction): train_Prediction => x;
const train_Prediction_members = (x: keyof train_Prediction): keyof train.Prediction => x;
interface train_TaskOptions { count?: number; points?: number; seed?: random.Seed; }
const train_TaskOptions_accepted = (x: train_TaskOptions): train.TaskOptions => x;
const train_TaskOptions_members = (x: keyof train_TaskOptions): keyof train.TaskOptions => x;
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
const train_Parameters_create: (name: string, shape: readonly number[], options?: { mean?: number; deviation?: number; }) => tf.Variable = train.Parameters.prototype.create;
const train_Parameters_build: <T>(layers: () => T) => T = train.Parameters.prototype.build;
const train_Parameters_read: () => Promise<train.HostTensors> = train.Parameters.prototype.read;
const train_Parameters_assign: (weights: train.HostTensors) => void = train.Parameters.prototype.assign;
const train_Parameters_dispose: () => void = train.Parameters.prototype.dispose;
const train_fetchModel: (url: string | URL, onProgress?: (fraction: number) => void, signal?: AbortSignal) => Promise<train.SavedModel> = train.fetchModel;
interface train_ModelClass<M extends train.Trainable = train.Trainable> { readonly modelName: string; new (config: never): M; }
const train_ModelClass_accepted = <M extends train.Trainable = train.Trainable>(x: train_ModelClass<M>): train.ModelClass<M> => x;
const train_ModelClass_members = <M extends train.Trainable = train.Trainable>(x: keyof train_ModelClass<M>): keyof train.ModelClass<M> => x;
interface train_ModelFiles { readonly config: string; readonly weights: Uint8Array; }
const train_ModelFiles_accepted = (x: train_ModelFiles): train.ModelFiles => x;
const train_ModelFiles_members = (x: keyof train_ModelFiles): keyof train.ModelFiles => x;
const train_parseModel: (files: train.ModelFiles, folder?: string) => train.SavedModel = train.parseModel;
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
interface train_Threads { readonly count: number; start (model: train.Trainable, others: number): Promise<Team$37>; }
const train_Threads_accepted = (x: train_Threads): train.Threads => x;
const train_Threads_members = (x: keyof train_Threads): keyof train.Threads => x;
interface train_Checkpoint { readonly step: number; readonly weights: train.HostTensors; readonly optimiser: train.HostTensors; }
const train_Checkpoint_accepted = (x: train_Checkpoint): train.Checkpoint => x;
const train_Checkpoint_members = (x: keyof train_Checkpoint): keyof train.Checkpoint => x;
const train_node_fitRun: (folder: string, model: train.Trainable, examples: train.TrainingData, options: train_node.RunOptions) => Promise<{ step: number; }> = train_node.fitRun;
interface train_node_RunOptions extends Omit<train.FitOptions, 'from'> { existing?: 'refuse' | 'resume' | 'overwrite'; format?: 1 | 2; data?: Readonly<Record<string, unknown>>; }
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
const wasm_useWasm: (options?: wasm.WasmOptions) => Promise<wasm.WasmStatus> = wasm.useWasm;
interface wasm_WasmOptions { fusedMultiplyAdd?: boolean; kernels?: 'wasm' | 'native'; }
const wasm_WasmOptions_accepted = (x: wasm_WasmOptions): wasm.WasmOptions => x;
const wasm_WasmOptions_members = (x: keyof wasm_WasmOptions): keyof wasm.WasmOptions => x;
interface wasm_WasmStatus { readonly kernels: boolean; readonly fusedMultiplyAdd: boolean; readonly native?: string; readonly whyNotNative?: string; readonly reason?: string; }
const wasm_WasmStatus_returned = (x: wasm.WasmStatus): wasm_WasmStatus => x;
const wasm_WasmStatus_members = (x: keyof wasm_WasmStatus): keyof wasm.WasmStatus => x;
const wasm_node_wasmThreads: (count?: number, options?: wasm.WasmOptions) => train.Threads = wasm_node.wasmThreads;
