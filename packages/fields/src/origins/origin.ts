/** Where an image comes from. Each part is missing where nothing says it. */
export interface Origin {
  readonly plate?: string;
  /** Always in this spelling: B02. */
  readonly well?: string;
  /** The field of view within the well. */
  readonly site?: string;
  readonly channel?: string;
  /** The slice of a z-stack. */
  readonly plane?: string;
  readonly time?: string;
  /** The `{label}` of a name pattern. */
  readonly label?: string;
  /** A name pattern's other parts. */
  readonly more?: Readonly<Record<string, string>>;
}

/** The parts that tell fields apart, from the coarsest. */
export const PLACES = ['plate', 'well', 'site', 'plane', 'time'] as const;

/** What one file's name says. */
export interface ParsedName {
  readonly origin: Origin;
  /** The name without what differs between the channels of one image. */
  readonly ofAllChannels?: string;
  /** The same, without its plane too. */
  readonly ofAllPlanes?: string;
  readonly isThumbnail?: boolean;
  /** The wells that it could mean, where it is not clear which. */
  readonly rivalWells?: readonly string[];
}

/** An image as a table or a mask may name it. */
export interface Subject {
  readonly name: string;
  /** The files that it was joined from. */
  readonly aliases?: readonly string[];
  readonly origin?: Origin;
  readonly rivalWells?: readonly string[];
}
