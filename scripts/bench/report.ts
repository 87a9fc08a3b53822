export interface Options {
  /** Of each timed run. */
  seconds: number;
  rounds: number;
  /** Limits the comparison to the work whose name matches. */
  work: RegExp;
  /** How to run the executable. */
  command: string[];
  dir: string;
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
export const times = (value: number): string => `${value.toFixed(value < 3 ? 2 : 1)}x`;
export const milliseconds = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;

/** Prints the head of a Markdown table. Its rows follow as they are measured. */
export function table(...columns: string[]): void {
  console.log();
  row(...columns);
  row(...columns.map(() => "---"));
}

export function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}
