/** Where pictures go. A file is named without its folder. */
export interface Pictures {
  wants(file: string): boolean;
  save(file: string, content: string | Uint8Array): void;
}
